import type { FieldDefinition } from '../../catalogue';

/** Where a value lies: under a key of a jsonb document, or, for an item of a list, at its top. */
export class ValueAt {
  constructor(
    private readonly document: string,
    private readonly field?: FieldDefinition,
  ) {}

  // Field names come from the catalogue, never from a request. As literals they let expression indexes match.
  get json(): string {
    return this.field ? `(${this.document} -> '${this.field.name}')` : this.document;
  }

  /** As stored: see filter-document.ts. */
  get text(): string {
    return this.field ? `(${this.document} ->> '${this.field.name}')` : `(${this.document} #>> '{}')`;
  }

  get folded(): string {
    return `lower(split_part(${this.text}, chr(1), -1) COLLATE "C")`;
  }

  get number(): string {
    return `${this.json}::float8`;
  }

  /** For comparing. It is how jsonb holds a number, whereas a float is made by way of text. */
  get decimal(): string {
    return `${this.json}::numeric`;
  }
}

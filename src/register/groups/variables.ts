import { ELEMENT_KINDS, fieldsOf, type ElementKind, type FieldDefinition } from '../../catalogue';

/** A scalar that elements can be grouped by or measured on, however deep it lies in their fields. */
export interface Variable {
  /** A parameter's own name, or for a part of a compound value both names: loadCapabilitySpeed. */
  readonly name: string;
  readonly field: FieldDefinition;
  /** The fields that lead to it, itself last. */
  readonly path: readonly FieldDefinition[];
  /** In a list of sections: the path starts at each of a section's tracks. */
  readonly ofTracks: boolean;
}

export const MEMBER_STATE = 'memberState';
export const SOURCE = 'source';

function variablesIn(
  fields: readonly FieldDefinition[],
  ofTracks: boolean,
  above: readonly FieldDefinition[] = [],
): Variable[] {
  return fields.flatMap((field) => {
    const path = [...above, field];
    if (field.members) return variablesIn(field.members, ofTracks, path);
    const capitalised = field.name[0]!.toUpperCase() + field.name.slice(1);
    return { name: field.definition ? field.name : above.at(-1)!.name + capitalised, field, path, ofTracks };
  });
}

function variablesWhere(
  accepts: (field: FieldDefinition) => boolean,
): Readonly<Record<ElementKind, ReadonlyMap<string, Variable>>> {
  const entries = ELEMENT_KINDS.map((kind) => {
    const borrowed = kind === 'SECTION_OF_LINE' ? variablesIn(fieldsOf('SECTION_TRACK'), true) : [];
    const all = [...variablesIn(fieldsOf(kind), false), ...borrowed].filter(({ field }) => accepts(field));
    return [kind, new Map(all.map((variable) => [variable.name, variable]))];
  });
  return Object.fromEntries(entries);
}

/** By kind and name. A manager's code is text only because no list holds them all. */
export const DIMENSIONS = variablesWhere(
  ({ type, name }) => ['code', 'boolean', 'integer'].includes(type) || name === 'infrastructureManager',
);

export const NUMERIC_FIELDS = variablesWhere(({ type }) => type === 'integer' || type === 'decimal');

export function hasLength(kind: ElementKind): boolean {
  return kind === 'SECTION_OF_LINE' || kind === 'SECTION_TRACK';
}

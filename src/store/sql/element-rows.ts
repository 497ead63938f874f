import { ELEMENT_KINDS, type ElementKind } from '../../catalogue';
import type { VersionRecord } from '../../register/model';
import type { Part } from '../../register/source-port';
import { compareText } from '../../register/text';
import type { Statement } from './statement';

/** `until` of a row that is still current. */
export const OPEN_ENDED = 2147483647;

export function kindNumber(kind: ElementKind): number {
  return ELEMENT_KINDS.indexOf(kind);
}

export const ALL_KINDS = `ARRAY[${ELEMENT_KINDS.map(kindNumber).join(', ')}]::smallint[]`;

export function aliveAt(row: string, revision: string): string {
  return `${row}.since <= ${revision} AND ${revision} < ${row}.until`;
}

/** Ids below a prefix form one range of the primary key: "0" is the character after "/". */
export function below(row: string, prefix: string): string {
  return `${row}.id > (${prefix} || '/') AND ${row}.id < (${prefix} || '0')`;
}

export function parentId(row: string): string {
  return `left(${row}.id, ${row}.parent_length)`;
}

/** A table `part(index, source, revision)` of the parts. */
export function partsTable(statement: Statement, parts: readonly Part[]): string {
  const indexes = statement.bind([...parts.keys()], 'int[]');
  const sources = statement.bind(
    parts.map(({ version }) => version.source),
    'text[]',
  );
  const revisions = statement.bind(
    parts.map(({ version }) => version.revision),
    'int[]',
  );
  return `unnest(${indexes}, ${sources}, ${revisions}) AS part(index, source, revision)`;
}

/** One version for each of several sources, as conditions on element rows. */
export class PinnedVersions {
  private bound: { sources: string; revisions: string } | undefined;

  constructor(
    private readonly statement: Statement,
    private readonly versions: readonly VersionRecord[],
  ) {}

  get revisions(): string {
    return this.parameters().revisions;
  }

  /** The index of the row's version. */
  partOf(row: string): string {
    return `(array_position(${this.parameters().sources}, ${row}.source) - 1)`;
  }

  /** One opaque test: taken apart, the planner would expect a ninth of the rows and stop using ordered scans. */
  holds(row: string): string {
    const { sources, revisions } = this.parameters();
    const revision = `(${revisions})[array_position(${sources}, ${row}.source)]`;
    // Most rows are still current, and need their source looked up only once.
    return `COALESCE(${row}.since <= ${revision} AND (${row}.until = ${OPEN_ENDED} OR ${revision} < ${row}.until), false)`;
  }

  /** The same, and bounds that keep an index scan to these sources. */
  scan(row: string, kind: ElementKind): string {
    const prefixes = this.versions.map(({ source }) => `${source}/`).sort(compareText);
    const first = this.statement.bind(prefixes[0], 'text');
    const last = this.statement.bind(prefixes.at(-1)?.replace(/\/$/, '0'), 'text');
    return `${row}.kind = ${kindNumber(kind)} AND ${row}.id > ${first} AND ${row}.id < ${last} AND ${this.holds(row)}`;
  }

  private parameters(): { sources: string; revisions: string } {
    return (this.bound ??= {
      sources: this.statement.bind(
        this.versions.map(({ source }) => source),
        'text[]',
      ),
      revisions: `${this.statement.bind(
        this.versions.map(({ revision }) => revision),
        'int[]',
      )}`,
    });
  }
}

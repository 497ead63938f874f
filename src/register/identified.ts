import { append } from '../append';
import { readDate, readTags, type FieldValues } from '../catalogue';
import type { LocatedElement } from './dataset';
import { pathOf, repeatPath } from './identity';

/** An element of a file with its identity. */
export interface IdentifiedElement {
  readonly element: LocatedElement;
  /** Its id without the source, which is known only once the whole file is read. */
  readonly path: string;
  readonly fields: FieldValues;
  readonly parent: IdentifiedElement | null;
  readonly children: readonly IdentifiedElement[];
}

/**
 * Gives points and sections their paths as they stream past. Repeats of a key rank by validity start, which
 * only the whole file settles: they are numbered in file order, and `corrected` says when that was wrong.
 */
export class Identifier {
  private readonly starts = new Map<string, string[]>();

  constructor(private readonly ranks?: ReadonlyMap<string, readonly number[]>) {}

  identify(root: LocatedElement): IdentifiedElement {
    const fields = readTags(root.kind, root.tags);
    const path = pathOf(root.kind, fields, null);
    const seen = append(this.starts, path, startOf(root));
    return withChildren(root, repeatPath(path, this.ranks?.get(path)?.[seen - 1] ?? seen), fields, null);
  }

  /** An identifier for reading the file again, where file order gave the wrong ranks. */
  corrected(): Identifier | null {
    if (this.ranks) return null;
    const wrong = new Map<string, number[]>();
    for (const [path, starts] of this.starts) {
      const ranks = ranksOf(starts);
      if (ranks.some((rank, index) => rank !== index + 1)) wrong.set(path, ranks);
    }
    return wrong.size > 0 ? new Identifier(wrong) : null;
  }
}

function withChildren(
  element: LocatedElement,
  path: string,
  fields: FieldValues,
  parent: IdentifiedElement | null,
): IdentifiedElement {
  const children: IdentifiedElement[] = [];
  const identified = { element, path, fields, parent, children };
  if (element.children.length === 0) return identified;

  const starts = new Map<string, string[]>();
  const keyed = element.children.map((child) => {
    const fields = readTags(child.kind, child.tags);
    const key = pathOf(child.kind, fields, path);
    return { child, fields, key, seen: append(starts, key, startOf(child)) };
  });
  const ranks = new Map<string, number[]>();
  for (const [key, dates] of starts) if (dates.length > 1) ranks.set(key, ranksOf(dates));
  for (const { child, fields, key, seen } of keyed) {
    children.push(withChildren(child, repeatPath(key, ranks.get(key)?.[seen - 1] ?? 1), fields, identified));
  }
  return identified;
}

/** No start date means "since always", so it sorts first. */
function startOf({ validity }: LocatedElement): string {
  return (validity.start && readDate(validity.start)) || '';
}

function ranksOf(starts: readonly string[]): number[] {
  const ranks: number[] = [];
  starts
    .map((start, index) => ({ start, index }))
    .sort((a, b) => (a.start === b.start ? 0 : a.start < b.start ? -1 : 1))
    .forEach(({ index }, place) => (ranks[index] = place + 1));
  return ranks;
}

import type { ElementKind } from '../../catalogue';
import type { VersionRecord } from '../../register/model';
import type { RunSql } from '../../store/operations/implementation';

/** Something that is built once for each version, about its elements of one kind. A row is a place in their id order. */
export interface VersionIndex<T extends object = object> {
  readonly key: string;
  readonly kind: ElementKind;
  build(site: BuildingSite): Promise<T>;
  weigh(built: T): number;
}

export interface BuildingSite {
  readonly version: VersionRecord;
  readonly sql: RunSql;
  /** Another index of the same version, built first if need be. */
  get<T extends object>(index: VersionIndex<T>): Promise<T>;
}

/** One version, with the indexes that a plan needs. */
export interface Table {
  readonly version: VersionRecord;
  readonly built: readonly object[];
}

/** Collects the indexes that one question needs. */
export class Plan {
  readonly indexes: VersionIndex[] = [];

  /** Gives the way to this index in any table of the plan. */
  need<T extends object>(index: VersionIndex<T>): (table: Table) => T {
    let place = this.indexes.findIndex(({ key }) => key === index.key);
    if (place < 0) place = this.indexes.push(index) - 1;
    return ({ built }) => built[place] as T;
  }
}

/** The first of `length` places at which `isPast` holds, given that it then holds to the end. */
export function firstPlace(length: number, isPast: (place: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

import { RegisterError } from '../errors';
import { MOST_GROUPS, type GroupRow } from '../operations/groups';

export function tooManyGroups(): RegisterError {
  return new RegisterError(
    'QUERY_TOO_LARGE',
    `The grouping makes more than ${MOST_GROUPS.toLocaleString('en')} groups. Use fewer dimensions, or narrow the list with \`where\`.`,
    { limit: 'groups', maximum: MOST_GROUPS },
  );
}

/** Lengths are published to the metre, so this takes away only what the order of adding put in. */
export function rounded(sum: number): number {
  return Math.abs(sum) < 1e9 ? Math.round(sum * 1e6) / 1e6 : sum;
}

/** Adds up rows with equal keys: a source's profiles into its groups, and the sources' groups into one answer. */
export class Tally {
  private readonly byKey = new Map<string, GroupRow>();

  add({ key, count, lengthKm, values }: GroupRow): void {
    const name = JSON.stringify(key);
    const total = this.byKey.get(name);
    if (!total) {
      if (this.byKey.size === MOST_GROUPS) throw tooManyGroups();
      this.byKey.set(name, { key, count, lengthKm, ...(values && { values: { ...values } }) });
      return;
    }
    total.count += count;
    total.lengthKm += lengthKm;
    if (!total.values || !values) return;
    total.values.min = Math.min(total.values.min, values.min);
    total.values.max = Math.max(total.values.max, values.max);
    total.values.sum += values.sum;
    total.values.sumByLength += values.sumByLength;
  }

  get rows(): GroupRow[] {
    return [...this.byKey.values()];
  }
}

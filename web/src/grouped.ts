/** Map.groupBy, which the browsers of many offices still lack. */
export function grouped<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function sum<T>(items: readonly T[], amountOf: (item: T) => number | null | undefined): number {
  return items.reduce((total, item) => total + (amountOf(item) ?? 0), 0);
}

import { InvalidArgumentError } from 'commander';

const MILLISECONDS = new Map(Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 }));

/** Milliseconds, from a duration such as 500ms, 5s, 30m, 1.5h or 7d. */
export function parseDuration(value: string): number {
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(value.trim().toLowerCase()) ?? [];
  const milliseconds = Math.round(Number(count) * (MILLISECONDS.get(unit) ?? NaN));
  if (milliseconds > 0) return milliseconds;
  throw new InvalidArgumentError('Give a duration with its unit, such as 500ms, 5s, 30m, 6h or 1d.');
}

/** In the largest unit that divides it. */
export function formatDuration(milliseconds: number): string {
  const [unit, size] = [...MILLISECONDS].find(([, each]) => milliseconds % each === 0)!;
  return `${milliseconds / size}${unit}`;
}

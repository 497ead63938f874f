import type { PublicationDate } from './network';

const DAY_MS = 24 * 3600 * 1000;
const YEAR_MS = 365 * DAY_MS;

const morningOf = (day: string): number => Date.parse(`${day}T09:00:00Z`);

/** The time of each date. On a machine whose clock is behind, the fixed days move back, to stay before the others. */
export function publicationTimes(dates: readonly PublicationDate[], now: Date): Date[] {
  const today = morningOf(now.toISOString().slice(0, 10));
  const fixed = dates.filter((date) => typeof date === 'string');
  const recent = dates.filter((date) => typeof date !== 'string');
  const latestAllowed = today - (Math.max(0, ...recent.map(({ daysAgo }) => daysAgo)) + 1) * DAY_MS;
  const yearsBehind = Math.max(0, Math.ceil((Math.max(...fixed.map(morningOf)) - latestAllowed) / YEAR_MS));
  return dates.map(
    (date) =>
      new Date(
        typeof date === 'string' ? morningOf(date) - yearsBehind * YEAR_MS : today - date.daysAgo * DAY_MS,
      ),
  );
}

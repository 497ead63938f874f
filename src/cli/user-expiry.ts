import { InvalidArgumentError } from 'commander';

/** A moment, a lifetime in milliseconds, or none. */
export type Expiry = Date | number | 'never';

const UNITS: Readonly<Record<string, number>> = {
  s: 1,
  m: 60,
  h: 3600,
  d: 86_400,
  w: 604_800,
  y: 31_536_000,
};
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/i;

export function parseExpiry(value: string): Expiry {
  if (value.toLowerCase() === 'never') return 'never';
  const [, count, unit] = /^([1-9]\d{0,3}) ?([smhdwy])$/.exec(value) ?? [];
  if (unit) return Number(count) * UNITS[unit]! * 1000;
  const day = MOMENT.exec(value)?.[1];
  const moment = new Date(value.toUpperCase().replace(' ', 'T'));
  // Date reads 30 February as a day in March.
  if (day && !Number.isNaN(moment.getTime()) && new Date(day).toISOString().startsWith(day)) return moment;
  throw new InvalidArgumentError(
    'Give a lifetime (30m, 12h, 90d, 1y), a date (2030-01-31), a time with its zone (2030-01-31T12:00Z) or never.',
  );
}

/** A lifetime counts from now. */
export function expiryFrom(expiry: Expiry | undefined): Date | null | undefined {
  if (expiry === 'never') return null;
  return typeof expiry === 'number' ? new Date(Date.now() + expiry) : expiry;
}

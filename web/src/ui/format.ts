const LOCALE = 'en-GB';
const DAY = { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' } as const;

export function formatNumber(value: number, maximumFractionDigits = 0): string {
  return value.toLocaleString(LOCALE, { maximumFractionDigits });
}

/** The space does not break, so a unit never starts a line. Empty without a value. */
export function withUnit(value: number | null | undefined, unit: string, fractionDigits = 0): string {
  return value == null ? '' : `${formatNumber(value, fractionDigits)}\u00a0${unit}`;
}

export function formatKm(km: number | null | undefined): string {
  return km == null ? 'unknown length' : withUnit(km, 'km', km < 1 ? 3 : km < 100 ? 1 : 0);
}

/** Never rounds a little to none, or nearly all to all. */
export function formatShare(part: number, whole: number): string {
  const percent = whole > 0 ? Math.round((100 * part) / whole) : 0;
  if (percent === 0 && part > 0) return '<1%';
  return percent === 100 && part < whole ? '>99%' : `${percent}%`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** "A is", or "A, B and C are". */
export function namedAsSubject(names: readonly string[]): string {
  return `${new Intl.ListFormat(LOCALE).format(names)} ${names.length === 1 ? 'is' : 'are'}`;
}

export function formatDay(time: string): string {
  return Number.isNaN(Date.parse(time)) ? time : new Date(time).toLocaleDateString(LOCALE, DAY);
}

export function formatTime(time: string): string {
  return `${new Date(time).toLocaleString(LOCALE, { ...DAY, hour: '2-digit', minute: '2-digit' })} UTC`;
}

export const daysSince = (time: string): number =>
  Math.max(0, Math.floor((Date.now() - Date.parse(time)) / 86_400_000));

export function formatAge(time: string): string {
  const days = daysSince(time);
  if (days === 0) return 'under a day ago';
  if (days < 90) return `${counted(days, 'day')} ago`;
  return days < 730
    ? `${counted(Math.floor(days / 30.4), 'month')} ago`
    : `${counted(Math.floor(days / 365.25), 'year')} ago`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** NOT_YET_AVAILABLE, missing-value and validityStart, as a person would write them. */
export function inWords(name: string): string {
  return capitalised(name.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ').toLowerCase());
}

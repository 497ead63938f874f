import { useParameters } from './address';

export interface AsOf {
  /** The day that the address asks for, if any. */
  readonly date: string | null;
  /** The API's `at`: the end of that day in UTC. */
  readonly at: { readonly time: string } | null;
}

export function useAsOf(): AsOf {
  const date = useParameters().get('date');
  return { date, at: date ? { time: `${date}T23:59:59.999Z` } : null };
}

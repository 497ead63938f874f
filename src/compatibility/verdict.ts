/** From best to worst. */
export const VERDICTS = ['COMPATIBLE', 'CONDITIONAL', 'UNKNOWN', 'INCOMPATIBLE'] as const;
export type Verdict = (typeof VERDICTS)[number];

export type Side = 'TRAIN' | 'TRACK';

export function severityOf(verdict: Verdict): number {
  return VERDICTS.indexOf(verdict);
}

export function worstVerdict(a: Verdict, b: Verdict): Verdict {
  return severityOf(b) > severityOf(a) ? b : a;
}

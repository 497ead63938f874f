import { Check } from '../check';
import type { Judgement } from '../judgement';
import { MILLIMETRES_PER_KM } from '../network/network';
import type { RuleDescription } from '../rule';
import { RULES } from '../rulebook';
import { severityOf, VERDICTS, type Verdict } from '../verdict';
import type { Leg } from './leg';

/** Checks of one rule that say the same. */
export interface Cause {
  readonly check: Check;
  readonly legs: readonly Leg[];
  readonly lengthKm: number;
}

export function lengthKmOf(legs: readonly Leg[]): number {
  return legs.reduce((sum, leg) => sum + leg.millimetres, 0) / MILLIMETRES_PER_KM;
}

/** All the legs on which one rule came to one verdict. */
export class SummaryLine {
  readonly legs: Leg[] = [];
  private found?: Cause[];

  constructor(
    readonly rule: RuleDescription,
    readonly verdict: Verdict,
  ) {}

  get lengthKm(): number {
    return lengthKmOf(this.legs);
  }

  get message(): string {
    if (this.verdict === 'COMPATIBLE') return 'Nothing stands against the train.';
    const { causes } = this;
    const others = causes.length - 1;
    const more = others > 0 ? ` (And ${others} other ${others > 1 ? 'cases' : 'case'} of this rule.)` : '';
    return causes[0]!.check.message + more;
  }

  /** The lowest speed first, then the longest stretch. */
  get causes(): readonly Cause[] {
    return (this.found ??= this.findCauses());
  }

  private findCauses(): Cause[] {
    const place = RULES.indexOf(this.rule);
    const byJudgement = new Map<Judgement, Leg[]>();
    const byWording = new Map<string, { check: Check; legs: Leg[] }>();
    for (const leg of this.legs) {
      for (const judgement of leg.judgementsOf(place, this.verdict)) {
        let legs = byJudgement.get(judgement);
        if (!legs) {
          const check = new Check(this.rule, judgement, this.verdict);
          if (!byWording.has(check.message)) byWording.set(check.message, { check, legs: [] });
          byJudgement.set(judgement, (legs = byWording.get(check.message)!.legs));
        }
        if (legs.at(-1) !== leg) legs.push(leg);
      }
    }
    const speedOf = ({ check }: Cause): number => check.speed ?? Number.MAX_VALUE;
    return [...byWording.values()]
      .map(({ check, legs }) => ({ check, legs, lengthKm: lengthKmOf(legs) }))
      .sort((a, b) => speedOf(a) - speedOf(b) || b.lengthKm - a.lengthKm);
  }
}

/** The worst verdict first, then in the order of the rules. */
export function summarise(legs: readonly Leg[]): SummaryLine[] {
  const lines = new Array<SummaryLine | undefined>(VERDICTS.length * RULES.length);
  let leg: Leg;
  const add = (rule: number, _: Judgement, verdict: Verdict): void => {
    const rank = VERDICTS.length - 1 - (verdict === 'COMPATIBLE' ? 0 : severityOf(verdict));
    const { legs: own } = (lines[rank * RULES.length + rule] ??= new SummaryLine(RULES[rule]!, verdict));
    if (own.length === 0 || own[own.length - 1] !== leg) own.push(leg);
  };
  for (leg of legs) leg.forEachCheck(add);
  return lines.filter((line) => line !== undefined);
}

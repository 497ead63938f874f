import { Check } from '../check';
import type { Judgement } from '../judgement';
import { MILLIMETRES_PER_KM } from '../network/network';
import type { RuleDescription } from '../rule';
import { RULES } from '../rulebook';
import type { Assessment } from '../search/assessment';
import { severityOf, VERDICTS, type Verdict } from '../verdict';
import type { Leg } from './leg';

/** Checks of one rule that say the same. */
export interface Cause {
  readonly check: Check;
  /** What any of the legs asks for. */
  readonly required: readonly string[];
  readonly legs: readonly Leg[];
  readonly lengthKm: number;
}

export function lengthKmOf(legs: readonly Leg[]): number {
  return legs.reduce((sum, leg) => sum + leg.millimetres, 0) / MILLIMETRES_PER_KM;
}

/** All the legs on which one rule came to one verdict. */
export class SummaryLine {
  private foundLegs?: readonly Leg[];
  private found?: Cause[];

  constructor(
    readonly rule: RuleDescription,
    readonly verdict: Verdict,
    readonly lengthKm: number,
    private readonly findLegs: () => readonly Leg[],
    private readonly judgementsOn: (leg: Leg) => readonly Judgement[],
  ) {}

  get legs(): readonly Leg[] {
    return (this.foundLegs ??= this.findLegs());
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
    const byJudgement = new Map<Judgement, Leg[]>();
    const byWording = new Map<string, { check: Check; legs: Leg[]; required: Set<string> }>();
    for (const leg of this.legs) {
      for (const judgement of this.judgementsOn(leg)) {
        let legs = byJudgement.get(judgement);
        if (!legs) {
          const check = new Check(this.rule, judgement, this.verdict);
          if (!byWording.has(check.message))
            byWording.set(check.message, { check, legs: [], required: new Set() });
          const cause = byWording.get(check.message)!;
          for (const demand of check.required) cause.required.add(demand);
          byJudgement.set(judgement, (legs = cause.legs));
        }
        if (legs.at(-1) !== leg) legs.push(leg);
      }
    }
    const speedOf = ({ check }: Cause): number => check.speed ?? Number.MAX_VALUE;
    return [...byWording.values()]
      .map(({ check, legs, required }) => ({
        check,
        legs,
        required: [...required],
        lengthKm: lengthKmOf(legs),
      }))
      .sort((a, b) => speedOf(a) - speedOf(b) || b.lengthKm - a.lengthKm);
  }
}

function linesOfTrackRule(assessment: Assessment, legs: readonly Leg[], rule: number): SummaryLine[] {
  // By severity; -1 until a leg has it, since a leg may have no length.
  const millimetres = [-1, -1, -1, -1];
  for (const leg of legs) {
    const severity = assessment.severityAt(leg.profile, rule);
    if (severity >= 0) millimetres[severity] = Math.max(0, millimetres[severity]!) + leg.millimetres;
  }
  const lines: SummaryLine[] = [];
  millimetres.forEach((length, severity) => {
    if (length < 0) return;
    const findLegs = (): Leg[] =>
      legs.filter(({ profile }) => assessment.severityAt(profile, rule) === severity);
    const judgementsOn = ({ profile }: Leg): Judgement[] => [assessment.judgementAt(profile, rule)!];
    lines.push(
      new SummaryLine(RULES[rule]!, VERDICTS[severity]!, length / MILLIMETRES_PER_KM, findLegs, judgementsOn),
    );
  });
  return lines;
}

function linesOfRouteChecks(allLegs: readonly Leg[]): SummaryLine[] {
  const candidates = allLegs.filter(({ routeChecks }) => routeChecks.length > 0);
  const lines: SummaryLine[] = [];
  for (const { rule, verdict, unchecked } of candidates.flatMap(({ routeChecks }) => routeChecks)) {
    const isSame = (other: Check | SummaryLine): boolean => other.rule === rule && other.verdict === verdict;
    if (unchecked || lines.some(isSame)) continue;
    const legs = candidates.filter(({ routeChecks }) => routeChecks.some(isSame));
    const judgementsOn = ({ routeChecks }: Leg): Judgement[] =>
      routeChecks.filter(isSame).map((check) => check.judgement);
    lines.push(new SummaryLine(rule, verdict, lengthKmOf(legs), () => legs, judgementsOn));
  }
  return lines;
}

/** The worst verdict first, then in the order of the rules. */
export function summarise(assessment: Assessment, legs: readonly Leg[]): SummaryLine[] {
  const lines = assessment.checkedRules.flatMap((rule) => linesOfTrackRule(assessment, legs, rule));
  return [...lines, ...linesOfRouteChecks(legs)].sort(
    (a, b) => severityOf(b.verdict) - severityOf(a.verdict),
  );
}

import type { SourceUnavailableError } from '../../register/errors';
import type { RegisterView } from '../../register/view';
import type { GraphPoint } from '../network/source-graph';
import type { RuleDescription } from '../rule';
import { RULES } from '../rulebook';
import type { Assessment } from '../search/assessment';
import { worstVerdict, type Verdict } from '../verdict';
import type { Leg } from './leg';
import { notesOn } from './notes';
import type { RouteQuestion } from './question';
import { lengthKmOf, summarise, type SummaryLine } from './summary';

export type RouteOutcome = 'FOUND' | 'NO_COMPATIBLE_ROUTE' | 'NOT_CONNECTED' | 'SOURCE_UNAVAILABLE';

/** The answer to one question. All but its legs is worked out when it is first read. */
export class Route {
  private lines?: SummaryLine[];

  constructor(
    readonly view: RegisterView,
    readonly question: RouteQuestion,
    private readonly assessment: Assessment,
    /** `from`, each `via` and `to`; null for one that the snapshot lacks. */
    readonly stops: readonly (GraphPoint | null)[],
    readonly outcome: RouteOutcome,
    /** Null where there is no connection to show. */
    private readonly path: readonly Leg[] | null,
    readonly failures: readonly SourceUnavailableError[],
  ) {}

  get revision(): number {
    return this.view.snapshot.revision;
  }

  get legs(): readonly Leg[] {
    return this.path ?? [];
  }

  get verdict(): Verdict | null {
    if (!this.path || !this.question.train) return null;
    if (this.path.length === 0) return 'UNKNOWN';
    return this.path.reduce<Verdict>((worst, leg) => worstVerdict(worst, leg.verdict!), 'COMPATIBLE');
  }

  get lengthKm(): number | null {
    return this.path && lengthKmOf(this.path);
  }

  /** At the permitted speeds throughout, without stops, starting or braking. */
  get runningMinutes(): number | null {
    const hours = this.legs.reduce((sum, leg) => sum + leg.lengthKm / leg.runningSpeed, 0);
    return this.path && Math.round(hours * 600) / 10;
  }

  /** The rules that bear on the route and that the train gave no data for. */
  get unchecked(): RuleDescription[] {
    const { assessment, legs } = this;
    const onTracks = assessment.uncheckedRules
      .filter((rule) => legs.some(({ profile }) => assessment.hasBearing(profile, rule)))
      .map((rule) => RULES[rule]!);
    const atStops = legs[0]?.routeChecks.filter((check) => check.unchecked).map(({ rule }) => rule) ?? [];
    return [...new Set([...onTracks, ...atStops])];
  }

  get summary(): readonly SummaryLine[] {
    return (this.lines ??= summarise(this.assessment, this.legs));
  }

  get notes(): string[] {
    return notesOn(this);
  }

  /** Equal for two answers with the same path, verdicts and restrictions. */
  get fingerprint(): string {
    const legs = this.legs.map((leg) => [
      [
        leg.section.id,
        leg.to.uopid,
        leg.track?.id,
        leg.millimetres,
        leg.permittedSpeed,
        leg.againstNormalDirection,
      ],
      leg
        .checks()
        .filter((check) => !check.unchecked && check.verdict !== 'COMPATIBLE')
        .map((check) => [check.rule.name, check.verdict, check.message]),
    ]);
    return JSON.stringify([this.outcome, legs]);
  }
}

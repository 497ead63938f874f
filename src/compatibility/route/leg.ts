import type { RegisterView } from '../../register/view';
import { Check } from '../check';
import { unknown, type Judgement } from '../judgement';
import { MILLIMETRES_PER_KM } from '../network/network';
import type { GraphPoint, GraphSection, GraphTrack } from '../network/source-graph';
import { NOTHING_CHECKED, notStated, RULES, TRACK_RULES } from '../rulebook';
import type { Assessment, Grade } from '../search/assessment';
import type { TrackChoice } from '../search/track-choice';
import { worstVerdict, type Verdict } from '../verdict';

const NOTHING_ON_LINK = unknown(null, () => ({
  message: 'A link section need not publish parameters, and this one gives none that the train states.',
}));
const NOTHING_STATED = unknown('TRAIN', () => ({
  message: 'The train states nothing that a rule compares here.',
}));

/** One section of a route, on the track that suits the train best. */
export class Leg {
  readonly from: GraphPoint;
  readonly to: GraphPoint;
  readonly section: GraphSection;
  readonly track: GraphTrack | null;
  readonly millimetres: number;
  readonly againstNormalDirection: boolean;
  readonly runningSpeed: number;
  readonly profile: number;
  /** The checks that come from its place in the route: stops and changes of gauge. */
  readonly routeChecks: Check[] = [];
  private readonly assessment: Assessment;
  private readonly grade: Grade;

  constructor(
    /** Where its elements are read from. */
    readonly view: RegisterView,
    choice: TrackChoice,
    arc: number,
    /** Counts from 0. */
    readonly index: number,
  ) {
    const { network } = choice;
    const track = choice.bestTrack(arc);
    this.from = network.points[network.tailOf(arc)]!;
    this.to = network.points[network.heads[arc]!]!;
    this.section = network.sections[arc >> 1]!;
    this.track = network.tracks[track]!;
    this.millimetres = network.lengths[arc >> 1]!;
    this.againstNormalDirection = choice.isAgainstDirection(track, arc);
    this.runningSpeed = choice.runningSpeed(track);
    this.profile = network.trackProfiles[track]!;
    this.assessment = choice.assessment;
    this.grade = this.assessment.gradeOf(this.profile);
  }

  get lengthKm(): number {
    return this.millimetres / MILLIMETRES_PER_KM;
  }

  /** Null where the track's own speed is not known: the other limits alone would promise too much. */
  get permittedSpeed(): number | null {
    return this.grade.lineSpeedKnown ? this.grade.speed : null;
  }

  get verdict(): Verdict | null {
    if (!this.assessment.train) return null;
    let { verdict } = this.grade;
    for (const check of this.routeChecks)
      if (!check.unchecked) verdict = worstVerdict(verdict, check.verdict);
    return verdict;
  }

  /** The checks that make up the verdict, then those that the train gave no data for. */
  checks(): Check[] {
    const { assessment, profile } = this;
    if (!assessment.train) return [];
    const checks: Check[] = [];
    this.forEachCheck((rule, judgement, verdict) => checks.push(new Check(RULES[rule]!, judgement, verdict)));
    for (const index of assessment.uncheckedRules) {
      const rule = RULES[index]!;
      if (assessment.hasBearing(profile, index))
        checks.push(new Check(rule, notStated(rule), 'UNKNOWN', true));
    }
    return [...checks, ...this.routeChecks.filter((check) => check.unchecked)];
  }

  /** What one rule, by its place in RULES, said here with this verdict. A leg may have two stops. */
  judgementsOf(rule: number, verdict: Verdict): Judgement[] {
    if (rule < TRACK_RULES.length) return [this.assessment.judgementAt(this.profile, rule)!];
    const found: Judgement[] = [];
    this.forEachCheck((each, judgement, own) => each === rule && own === verdict && found.push(judgement));
    return found;
  }

  /** Visits the checks that make up the verdict without building them. `rule` is a place in RULES. */
  forEachCheck(visit: (rule: number, judgement: Judgement, verdict: Verdict) => void): void {
    const { assessment, profile } = this;
    if (!assessment.train) return;
    for (const rule of assessment.checkedRules) {
      const judgement = assessment.judgementAt(profile, rule);
      if (judgement) visit(rule, judgement, assessment.verdictAt(profile, judgement));
    }
    for (const { rule, judgement, verdict, unchecked } of this.routeChecks) {
      if (!unchecked) visit(RULES.indexOf(rule), judgement, verdict);
    }
    if (!this.grade.checked) {
      visit(
        RULES.indexOf(NOTHING_CHECKED),
        this.section.isLink ? NOTHING_ON_LINK : NOTHING_STATED,
        'UNKNOWN',
      );
    }
  }
}

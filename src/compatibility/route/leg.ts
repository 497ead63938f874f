import type { RegisterView } from '../../register/view';
import { Check, uncheckedCheck } from '../check';
import { unknown } from '../judgement';
import { MILLIMETRES_PER_KM } from '../network/network';
import type { GraphPoint, GraphSection, GraphTrack } from '../network/source-graph';
import { NOTHING_CHECKED, RULES } from '../rulebook';
import type { Assessment, Grade } from '../search/assessment';
import { runningSpeedOf, type TrackChoice } from '../search/track-choice';
import { VERDICTS, worstVerdict, type Verdict } from '../verdict';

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
  readonly profile: number;
  /** Checks beside those of its track, such as of a stop or a change of gauge. */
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
    this.profile = network.trackProfiles[track]!;
    this.assessment = choice.assessment;
    this.grade = this.assessment.gradeOf(this.profile);
    if (this.assessment.train && !this.grade.checked) {
      this.routeChecks.push(
        new Check(NOTHING_CHECKED, this.section.isLink ? NOTHING_ON_LINK : NOTHING_STATED),
      );
    }
  }

  get lengthKm(): number {
    return this.millimetres / MILLIMETRES_PER_KM;
  }

  get runningSpeed(): number {
    return runningSpeedOf(this.grade);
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
    const checked = assessment.checkedRules.flatMap((rule) => {
      const judgement = assessment.judgementAt(profile, rule);
      return judgement
        ? new Check(RULES[rule]!, judgement, VERDICTS[assessment.severityAt(profile, rule)])
        : [];
    });
    const unchecked = assessment.uncheckedRules
      .filter((rule) => assessment.hasBearing(profile, rule))
      .map((rule) => uncheckedCheck(RULES[rule]!));
    const own = this.routeChecks;
    return [
      ...checked,
      ...own.filter((check) => !check.unchecked),
      ...unchecked,
      ...own.filter((check) => check.unchecked),
    ];
  }
}

import type { Judgement } from '../judgement';
import type { Network } from '../network/network';
import { standingOf, TRACK_RULES } from '../rulebook';
import type { Train } from '../train/train';
import { severityOf, VERDICTS, type Verdict } from '../verdict';

export type UnknownPolicy = 'ALLOW' | 'AVOID';

/** What all the rules together say about one profile. */
export interface Grade {
  readonly verdict: Verdict;
  readonly severity: number;
  /** Whether any rule had data from the train to work with. */
  readonly checked: boolean;
  /** The lowest of the train's speed, the track's if it is known, and what each rule allows. */
  readonly speed: number;
  readonly lineSpeedKnown: boolean;
}

const WIDTH = TRACK_RULES.length;
const [UNSEEN, OPEN, CLOSED] = [0, 1, 2];
const [CONDITIONAL, UNKNOWN] = [severityOf('CONDITIONAL'), severityOf('UNKNOWN')];

/** One train against one network. Each distinct fact is judged once, and only when it is first met. */
export class Assessment {
  /** Places in TRACK_RULES. */
  readonly checkedRules: number[] = [];
  readonly uncheckedRules: number[] = [];
  private readonly judgements: (Judgement | undefined)[];
  private readonly factStates: Uint8Array;
  private readonly profileStates: Uint8Array;
  private readonly grades = new Map<number, Grade>();

  /** Without a train, nothing is judged and every track is open. */
  constructor(
    readonly network: Network,
    readonly train: Train | null,
    private readonly policy: UnknownPolicy = 'ALLOW',
  ) {
    TRACK_RULES.forEach((rule, index) => {
      const standing = standingOf(rule, train ?? {});
      if (standing === 'UNCHECKED') this.uncheckedRules.push(index);
      else if (standing === 'CHECKED' && train) this.checkedRules.push(index);
    });
    this.judgements = new Array(network.facts.length);
    this.factStates = new Uint8Array(network.facts.length);
    this.factStates[0] = OPEN;
    this.profileStates = new Uint8Array(network.lineSpeeds.length);
  }

  /** Whether a search may use tracks of this profile. */
  admits(profile: number): boolean {
    let state = this.profileStates[profile]!;
    if (state === UNSEEN) {
      const { checkedRules, factStates } = this;
      const { profiles } = this.network;
      state = OPEN;
      for (let index = 0; index < checkedRules.length && state === OPEN; index++) {
        const rule = checkedRules[index]!;
        const fact = profiles[profile * WIDTH + rule]!;
        if (factStates[fact] === UNSEEN) this.judge(rule, fact);
        state = factStates[fact]!;
      }
      this.profileStates[profile] = state;
    }
    return state === OPEN;
  }

  hasBearing(profile: number, rule: number): boolean {
    return this.network.profiles[profile * WIDTH + rule] !== 0;
  }

  /** For one of `checkedRules`. Undefined where the rule has no bearing. */
  judgementAt(profile: number, rule: number): Judgement | undefined {
    const fact = this.network.profiles[profile * WIDTH + rule]!;
    return fact === 0 ? undefined : (this.judgements[fact] ?? this.judge(rule, fact));
  }

  /** A rule's speed is a condition only where the train could otherwise go faster. */
  verdictAt(profile: number, { verdict, speed }: Judgement): Verdict {
    return verdict === 'COMPATIBLE' && speed < this.freeSpeedAt(profile) ? 'CONDITIONAL' : verdict;
  }

  gradeOf(profile: number): Grade {
    let grade = this.grades.get(profile);
    if (!grade) this.grades.set(profile, (grade = this.newGrade(profile)));
    return grade;
  }

  private newGrade(profile: number): Grade {
    const freeSpeed = this.freeSpeedAt(profile);
    let severity = 0;
    let speed = freeSpeed;
    let checked = false;
    for (const rule of this.checkedRules) {
      const judgement = this.judgementAt(profile, rule);
      if (!judgement) continue;
      checked ||= TRACK_RULES[rule]!.needs.length > 0;
      if (judgement.verdict !== 'COMPATIBLE') severity = Math.max(severity, severityOf(judgement.verdict));
      if (judgement.speed < speed) speed = judgement.speed;
    }
    if (speed < freeSpeed) severity = Math.max(severity, CONDITIONAL);
    if (!checked) severity = Math.max(severity, UNKNOWN);
    return {
      verdict: VERDICTS[severity]!,
      severity,
      checked,
      speed,
      lineSpeedKnown: this.network.lineSpeeds[profile]! > 0,
    };
  }

  private freeSpeedAt(profile: number): number {
    return Math.min(this.train?.maximumSpeed ?? Infinity, this.network.lineSpeeds[profile] || Infinity);
  }

  private judge(rule: number, fact: number): Judgement {
    const judgement = TRACK_RULES[rule]!.judge(this.train!, this.network.facts[fact]);
    const closed =
      judgement.verdict === 'INCOMPATIBLE' || (this.policy === 'AVOID' && judgement.missing === 'TRACK');
    this.factStates[fact] = closed ? CLOSED : OPEN;
    return (this.judgements[fact] = judgement);
  }
}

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
const CONDITIONAL = severityOf('CONDITIONAL');
const UNKNOWN = severityOf('UNKNOWN');

// A judgement in one byte, 0 before it is made. The flags of a profile's judgements add up by OR.
const SEVERITY_BITS = 0b1111;
const LIMITS_SPEED = 0b1_0000;
const CLOSES_TRACK = 0b10_0000;
const USES_TRAIN_DATA = 0b100_0000;
const NO_BEARING = 0b1000_0000;

const severityIn = (flags: number): number => 31 - Math.clz32(flags & SEVERITY_BITS);

/** One train against one network. Each distinct fact is judged once, and only when it is first met. */
export class Assessment {
  /** Places in TRACK_RULES. */
  readonly checkedRules: number[] = [];
  readonly uncheckedRules: number[] = [];
  private readonly judgements: (Judgement | undefined)[];
  private readonly factFlags: Uint8Array;
  private readonly profileFlags: Uint8Array;
  private readonly grades = new Map<number, Grade>();
  /** The rules that have limited the speed somewhere so far. */
  private readonly slowingRules: number[] = [];
  private readonly maximumSpeed: number;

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
    this.maximumSpeed = train?.maximumSpeed ?? Infinity;
    this.judgements = new Array(network.facts.length);
    this.factFlags = new Uint8Array(network.facts.length);
    this.factFlags[0] = NO_BEARING;
    this.profileFlags = new Uint8Array(network.lineSpeeds.length);
  }

  /** Whether a search may use tracks of this profile. */
  admits(profile: number): boolean {
    return !(this.flagsOf(profile) & CLOSES_TRACK);
  }

  hasBearing(profile: number, rule: number): boolean {
    return this.network.profiles[profile * WIDTH + rule] !== 0;
  }

  /** For one of `checkedRules`. Undefined where the rule has no bearing. */
  judgementAt(profile: number, rule: number): Judgement | undefined {
    this.flagsOf(profile);
    return this.judgements[this.network.profiles[profile * WIDTH + rule]!];
  }

  /** Of a graded profile; -1 where the rule has no bearing. A speed is a condition only if it slows the train. */
  severityAt(profile: number, rule: number): number {
    const fact = this.network.profiles[profile * WIDTH + rule]!;
    const flags = this.factFlags[fact]!;
    const slows = flags & LIMITS_SPEED && this.judgements[fact]!.speed < this.freeSpeedAt(profile);
    return severityIn(slows ? flags | (1 << CONDITIONAL) : flags);
  }

  /** Divides graded profiles into runs on which a rule says the same. Where it has no bearing, there is none. */
  forEachRun(
    rule: number,
    profiles: readonly number[],
    visit: (start: number, end: number, judgement: Judgement, severity: number) => void,
  ): void {
    const facts = this.network.profiles;
    for (let start = 0, end = 1; start < profiles.length; start = end++) {
      const fact = facts[profiles[start]! * WIDTH + rule]!;
      const severity = this.severityAt(profiles[start]!, rule);
      const varies = this.factFlags[fact]! & LIMITS_SPEED;
      while (
        end < profiles.length &&
        facts[profiles[end]! * WIDTH + rule] === fact &&
        (!varies || this.severityAt(profiles[end]!, rule) === severity)
      )
        end++;
      if (fact !== 0) visit(start, end, this.judgements[fact]!, severity);
    }
  }

  gradeOf(profile: number): Grade {
    let grade = this.grades.get(profile);
    if (!grade) this.grades.set(profile, (grade = this.newGrade(profile)));
    return grade;
  }

  private newGrade(profile: number): Grade {
    const { slowingRules, factFlags, network } = this;
    const flags = this.flagsOf(profile);
    const freeSpeed = this.freeSpeedAt(profile);
    let speed = freeSpeed;
    for (let index = 0; flags & LIMITS_SPEED && index < slowingRules.length; index++) {
      const fact = network.profiles[profile * WIDTH + slowingRules[index]!]!;
      if (factFlags[fact]! & LIMITS_SPEED) speed = Math.min(speed, this.judgements[fact]!.speed);
    }
    const checked = (flags & USES_TRAIN_DATA) !== 0;
    const severity = Math.max(severityIn(flags), speed < freeSpeed ? CONDITIONAL : 0, checked ? 0 : UNKNOWN);
    return {
      verdict: VERDICTS[severity]!,
      severity,
      checked,
      speed,
      lineSpeedKnown: network.lineSpeeds[profile]! > 0,
    };
  }

  private flagsOf(profile: number): number {
    let flags = this.profileFlags[profile]!;
    if (flags !== 0) return flags;
    const { checkedRules, factFlags } = this;
    const { profiles } = this.network;
    flags = NO_BEARING;
    for (let index = 0; index < checkedRules.length; index++) {
      const fact = profiles[profile * WIDTH + checkedRules[index]!]!;
      flags |= factFlags[fact] || this.judge(checkedRules[index]!, fact);
    }
    return (this.profileFlags[profile] = flags);
  }

  private freeSpeedAt(profile: number): number {
    return Math.min(this.maximumSpeed, this.network.lineSpeeds[profile] || Infinity);
  }

  private judge(index: number, fact: number): number {
    const rule = TRACK_RULES[index]!;
    const { verdict, missing, speed } = (this.judgements[fact] = rule.judge(
      this.train!,
      this.network.facts[fact],
    ));
    if (speed < Infinity && !this.slowingRules.includes(index)) this.slowingRules.push(index);
    const closes = verdict === 'INCOMPATIBLE' || (this.policy === 'AVOID' && missing === 'TRACK');
    return (this.factFlags[fact] =
      (1 << severityOf(verdict)) |
      (speed < Infinity ? LIMITS_SPEED : 0) |
      (closes ? CLOSES_TRACK : 0) |
      (rule.needs.length > 0 ? USES_TRAIN_DATA : 0));
  }
}

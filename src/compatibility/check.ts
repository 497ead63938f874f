import { unknown, type Evidence, type Judgement } from './judgement';
import type { RuleDescription } from './rule';
import type { Side, Verdict } from './verdict';

/** One rule's answer on one leg. Its evidence is worded when first read. */
export class Check {
  private evidence?: Evidence;

  constructor(
    readonly rule: RuleDescription,
    readonly judgement: Judgement,
    readonly verdict: Verdict = judgement.verdict,
    /** The train gave no data for the rule, so the check has no part in the verdict. */
    readonly unchecked = false,
  ) {}

  get missing(): Side | null {
    return this.judgement.missing;
  }

  /** The km/h that the rule allows, where it sets a limit. */
  get speed(): number | null {
    return this.judgement.speed === Infinity ? null : this.judgement.speed;
  }

  get message(): string {
    return this.explained.message;
  }

  get required(): readonly string[] {
    return this.explained.required ?? [];
  }

  get offered(): readonly string[] {
    return this.explained.offered ?? [];
  }

  private get explained(): Evidence {
    return (this.evidence ??= this.judgement.explain());
  }
}

export function uncheckedCheck(rule: RuleDescription): Check {
  const { needs, needsInWords = needs.join(' or ') } = rule;
  const notStated = unknown('TRAIN', () => ({
    message: `Not checked: the train does not state ${needsInWords}.`,
  }));
  return new Check(rule, notStated, 'UNKNOWN', true);
}

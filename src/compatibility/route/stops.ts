import { SourceUnavailableError } from '../../register/errors';
import type { RegisterView } from '../../register/view';
import { Check, uncheckedCheck } from '../check';
import { unknown } from '../judgement';
import type { GraphPoint } from '../network/source-graph';
import { stopFacts } from '../network/stop-facts';
import { standingOf } from '../rulebook';
import { STOP_RULES } from '../rules';
import type { Train } from '../train/train';

/** The checks at a point where the train stops. */
export async function checkStop(
  view: RegisterView,
  point: GraphPoint,
  train: Train,
  validOn: string | null,
): Promise<{ checks: Check[]; failure?: SourceUnavailableError }> {
  const rulesThatAre = (standing: string): typeof STOP_RULES =>
    STOP_RULES.filter((rule) => standingOf(rule, train) === standing);
  const rules = rulesThatAre('CHECKED');
  const unchecked = rulesThatAre('UNCHECKED').map(uncheckedCheck);
  if (rules.length === 0) return { checks: unchecked };
  try {
    const factsFor = await stopFacts(view, point, validOn);
    return {
      checks: [...rules.map((rule) => new Check(rule, rule.judge(train, factsFor(rule)))), ...unchecked],
    };
  } catch (failure) {
    if (!(failure instanceof SourceUnavailableError)) throw failure;
    const silent = unknown('TRACK', () => ({ message: `The source of ${point.name} did not answer.` }));
    return { checks: [...rules.map((rule) => new Check(rule, silent)), ...unchecked], failure };
  }
}

import {
  anyOf,
  compatible,
  conditional,
  includesCode,
  incompatible,
  labelsOf,
  lacking,
  nothingImposed,
} from '../judgement';
import type { Code } from '../../catalogue';
import { installed, type Alternatives } from '../published';
import type { Rule } from '../rule';

interface Detection {
  readonly kinds: Alternatives;
  readonly specificChecks: Alternatives;
  readonly documents: readonly string[];
}

/** Each system on the track must see the train, so these are not alternatives. */
export const trainDetection: Rule<Detection> = {
  name: 'train-detection',
  title: 'Train detection',
  parameters: ['trainDetectionSystemType', 'trainDetectionSystemSpecificCheck'],
  needs: ['trainDetectionSystems'],
  read({ track }) {
    const member = (name: string, subject: string): Alternatives =>
      installed(track.alternatives('trainDetectionSystems', subject, name));
    const checks = member('trainDetectionSystemSpecificCheck', 'need for specific checks of train detection');
    const documents = track
      .sets('trainDetectionSystems')
      .flatMap((system) => system.texts('trainDetectionSystemSpecificCheckDocument'));
    return {
      kinds: member('trainDetectionSystemType', 'type of train detection'),
      // The parameters of 2014 lack this one.
      specificChecks: checks.gap?.reason === 'ABSENT' ? { codes: [], gap: null } : checks,
      documents: [...new Set(documents)],
    };
  },
  judge({ trainDetectionSystems: own }, { kinds, specificChecks, documents }) {
    const say = (message: string) => () => ({
      message,
      required: labelsOf(kinds.codes),
      offered: labelsOf(own),
    });
    const unapproved = kinds.codes.filter((kind: Code) => !includesCode(own, kind));
    if (unapproved.length > 0)
      return incompatible(say(`The train is not approved for detection by ${anyOf(unapproved)}.`));
    if (kinds.gap) return lacking(kinds.gap, () => labelsOf(own));
    if (kinds.codes.length === 0) return nothingImposed('The track has no train detection.');
    if (specificChecks.codes.length > 0) {
      const procedure = documents.join(', ') || "the manager's procedure";
      return conditional(
        say(`A specific check is needed for ${anyOf(specificChecks.codes)}, by ${procedure}.`),
      );
    }
    if (specificChecks.gap) return lacking(specificChecks.gap, () => labelsOf(own));
    return compatible(say("The train is approved for the track's detection."));
  },
};

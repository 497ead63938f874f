import { judgeCompatibilityType } from '../comparisons/compatibility-type';
import { protectionSystemsOf } from '../comparisons/protection-systems';
import { amended, nothingImposed, shareCode } from '../judgement';
import type { Alternatives } from '../published';
import type { Rule } from '../rule';
import type { Train } from '../train/train';
import { classBRadioOf, gsmROf } from './radio';

function radioCompatibility(
  use: 'voice' | 'data',
  fallback: (train: Train, classB: Alternatives) => boolean,
): Rule<{ types: Alternatives | null; classB: Alternatives }> {
  const parameter = `${use}RadioCompatible`;
  const field = `${use}RadioCompatibilities` as const;
  return {
    name: `${use}-radio-compatibility`,
    title: `GSM-R ${use} compatibility`,
    parameters: [parameter],
    needs: [field],
    concerns: (train) => train.gsmR ?? !train.legacyRadioSystems,
    read({ track }) {
      const { codes, gap } = gsmROf(track);
      return {
        types:
          codes.length > 0 || gap ? track.alternatives(parameter, `${use} radio compatibility type`) : null,
        classB: use === 'voice' ? classBRadioOf(track) : protectionSystemsOf(track).classB,
      };
    },
    judge(train, { types, classB }) {
      if (!types) return nothingImposed('The track has no GSM-R.');
      const judgement = judgeCompatibilityType(`${use} radio compatibility`, train[field]!, types);
      return judgement.verdict === 'INCOMPATIBLE' && fallback(train, classB)
        ? amended(judgement, 'CONDITIONAL', 'It must use the class B system here.')
        : judgement;
    },
  };
}

export const voiceRadioCompatibility = radioCompatibility('voice', (train, classB) =>
  shareCode(train.legacyRadioSystems, classB.codes),
);

/** Data radio serves ETCS alone, so a train under class B protection can do without it. */
export const dataRadioCompatibility = radioCompatibility('data', (train, classB) =>
  shareCode(train.protectionLegacySystems, classB.codes),
);

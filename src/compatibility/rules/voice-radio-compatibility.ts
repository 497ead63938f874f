import { judgeCompatibilityType } from '../comparisons/compatibility-type';
import { amended, nothingImposed, shareCode } from '../judgement';
import type { Alternatives } from '../published';
import type { Rule } from '../rule';
import { classBRadioOf, gsmROf } from './radio';

export const voiceRadioCompatibility: Rule<{ types: Alternatives | null; classB: Alternatives }> = {
  name: 'voice-radio-compatibility',
  title: 'GSM-R voice compatibility',
  parameters: ['voiceRadioCompatible'],
  needs: ['voiceRadioCompatibilities'],
  concerns: (train) => train.gsmR ?? !train.legacyRadioSystems,
  read({ track }) {
    const { codes, gap } = gsmROf(track);
    const types = track.alternatives('voiceRadioCompatible', 'voice radio compatibility type');
    return { types: codes.length > 0 || gap ? types : null, classB: classBRadioOf(track) };
  },
  judge(train, { types, classB }) {
    if (!types) return nothingImposed('The track has no GSM-R.');
    const judgement = judgeCompatibilityType(
      'voice radio compatibility',
      train.voiceRadioCompatibilities!,
      types,
    );
    return judgement.verdict === 'INCOMPATIBLE' && shareCode(train.legacyRadioSystems, classB.codes)
      ? amended(judgement, 'CONDITIONAL', 'It must use the class B radio here.')
      : judgement;
  },
};

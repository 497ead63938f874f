import type { Code } from '../../catalogue';
import { amended, includesCode, nothingImposed, shareCode, type Judgement } from '../judgement';
import { installed, type Alternatives, type Gap, type Published } from '../published';
import type { Rule } from '../rule';
import type { Train } from '../train/train';

// Levels 0 and NTC put no ETCS protection on the track.
const PROTECTING_LEVELS = ['20', '30', '40'];
const NTC = '60';

export interface ProtectionSystems {
  readonly etcs: Alternatives;
  readonly classB: Alternatives;
}

export function protectionSystemsOf(track: Published): ProtectionSystems {
  const levels = installed(track.alternatives('etcs', 'ETCS level', 'etcsLevelType'));
  const classB = installed(track.alternatives('protectionLegacySystem', 'class B protection system'));
  // The parameters of 2014 say only whether there is a class B system, not which.
  const noneIn2014 =
    classB.gap?.reason === 'ABSENT' && track.anyTrue('hasOtherTrainProtection', '') === false;
  const stated = noneIn2014 ? { codes: [], gap: null } : classB;
  // Level NTC means running under a class B system, so there is one even where none is named.
  const unnamed = !stated.gap && stated.codes.length === 0 && levels.codes.some(({ code }) => code === NTC);
  return {
    etcs: { ...levels, codes: levels.codes.filter(({ code }) => PROTECTING_LEVELS.includes(code)) },
    classB: unnamed
      ? { codes: [], gap: { reason: 'ABSENT', subject: 'class B system behind level NTC' } }
      : stated,
  };
}

export function commonSystems(train: Train, { etcs, classB }: ProtectionSystems): Code[] {
  return [
    ...etcs.codes.filter((level) => includesCode(train.etcsLevels, level)),
    ...classB.codes.filter((system) => includesCode(train.protectionLegacySystems, system)),
  ];
}

/** What keeps us from saying that train and track have no system in common, or that the track has none. */
export function openQuestion(train: Train, { etcs, classB }: ProtectionSystems): Gap | null {
  if (etcs.codes.length + classB.codes.length === 0) return classB.gap ?? etcs.gap;
  return (
    (train.etcsLevels?.length ? etcs.gap : null) ??
    (train.protectionLegacySystems?.length ? classB.gap : null)
  );
}

export function mayHaveEtcs({ etcsLevels, protectionLegacySystems }: Train): boolean {
  return etcsLevels ? etcsLevels.length > 0 : !protectionLegacySystems;
}

const ETCS_NOT_USED = nothingImposed('The train does not run under ETCS here.');

/** Makes a rule hold only where the train runs under ETCS. */
export function underEtcs<Facts>(rule: Rule<Facts>): Rule<ProtectionSystems & { facts: Facts | null }> {
  return {
    ...rule,
    concerns: mayHaveEtcs,
    read(site) {
      const systems = protectionSystemsOf(site.track);
      const mayHave = systems.etcs.codes.length > 0 || systems.etcs.gap;
      return { ...systems, facts: mayHave ? rule.read(site) : null };
    },
    judge(train, { etcs, classB, facts }) {
      if (facts === null || (train.etcsLevels && !etcs.gap && !shareCode(train.etcsLevels, etcs.codes))) {
        return ETCS_NOT_USED;
      }
      const judgement: Judgement = rule.judge(train, facts);
      if (judgement.verdict !== 'INCOMPATIBLE') return judgement;
      if (shareCode(train.protectionLegacySystems, classB.codes)) {
        return amended(judgement, 'CONDITIONAL', 'It must run under the class B system here.');
      }
      return classB.gap && train.protectionLegacySystems?.length
        ? amended(judgement, 'UNKNOWN', 'A class B system may serve instead, but the register does not say.')
        : judgement;
    },
  };
}

import type { Code } from '../../catalogue';
import { underEtcs } from '../comparisons/protection-systems';
import {
  bestOf,
  compatible,
  incompatible,
  includesCode,
  labelOf,
  labelsOf,
  lacking,
  unknown,
  worstOf,
  type Judgement,
} from '../judgement';
import { isGap, type Datum } from '../published';

// The releases of baseline 3 work with one another. What came before baseline 2 works only with itself.
const GENERATION = new Map([
  ['20', 2],
  ['30', 3],
  ['40', 3],
  ['50', 3],
]);
const SYSTEM_VERSION_1 = ['10', '11'];

interface Baselines {
  readonly levels: readonly { level: Code | null; baselines: Datum<readonly Code[]> }[];
  /** A baseline 3 trackside that speaks system version 1 admits baseline 2 trains. */
  readonly speaksVersion1: boolean;
}

function judgeBaseline(own: Code, baseline: Code, speaksVersion1: boolean): Judgement {
  const say = (message: string) => () => ({
    message,
    required: labelsOf([baseline]),
    offered: labelsOf([own]),
  });
  const [ownGeneration, generation] = [GENERATION.get(own.code), GENERATION.get(baseline.code)];
  if (own.code !== baseline.code && (!ownGeneration || !generation)) {
    return unknown(null, say(`No order is defined between ${labelOf(own)} and ${labelOf(baseline)}.`));
  }
  return own.code === baseline.code || ownGeneration! >= generation! || speaksVersion1
    ? compatible(say("The train's ETCS works with the track's baseline."))
    : incompatible(say(`The train's ETCS is older than the track's ${labelOf(baseline)}.`));
}

export const etcsBaseline = underEtcs<Baselines>({
  name: 'etcs-baseline',
  title: 'ETCS baseline',
  parameters: ['etcsBaseline', 'etcsMVersion'],
  needs: ['etcsBaseline'],
  read({ track }) {
    const versions = track.codes('etcsMVersion', 'ETCS system version');
    return {
      levels: track.sets('etcs').map((set) => ({
        level: set.code('etcsLevelType'),
        baselines: set.codes('etcsBaseline', 'ETCS baseline'),
      })),
      speaksVersion1: !isGap(versions) && versions.every(({ code }) => SYSTEM_VERSION_1.includes(code)),
    };
  },
  judge({ etcsLevels, etcsBaseline: own }, { levels, speaksVersion1 }) {
    const usable = levels.filter(({ level }) => level && (!etcsLevels || includesCode(etcsLevels, level)));
    if (usable.length === 0) {
      return unknown('TRACK', () => ({
        message: 'The register gives no ETCS level for a baseline to belong to.',
      }));
    }
    return bestOf(
      usable.map(({ baselines }) =>
        isGap(baselines)
          ? lacking(baselines, () => labelsOf([own!]))
          : worstOf(baselines.map((baseline) => judgeBaseline(own!, baseline, speaksVersion1))),
      ),
    );
  },
});

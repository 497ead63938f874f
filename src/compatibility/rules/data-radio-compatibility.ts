import { judgeCompatibilityType } from '../comparisons/compatibility-type';
import { underEtcs } from '../comparisons/protection-systems';
import type { Alternatives } from '../published';

/** Data radio serves ETCS alone. */
export const dataRadioCompatibility = underEtcs<Alternatives>({
  name: 'data-radio-compatibility',
  title: 'GSM-R data compatibility',
  parameters: ['dataRadioCompatible'],
  needs: ['dataRadioCompatibilities'],
  read: ({ track }) => track.alternatives('dataRadioCompatible', 'data radio compatibility type'),
  judge: (train, types) =>
    judgeCompatibilityType('data radio compatibility', train.dataRadioCompatibilities!, types),
});

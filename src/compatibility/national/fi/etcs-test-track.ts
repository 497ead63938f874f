import { mayHaveEtcs } from '../../comparisons/protection-systems';
import { conditional } from '../../judgement';
import { jt, type FinnishRule } from './finnish-rule';
import { isOnLine, touches } from './places';

// Line 221 from Kouvola as far as Kymi; line 222 branches off it to Hamina.
const BETWEEN_KOUVOLA_AND_KYMI = ['FI99960', 'FI00536', 'FI01358', 'FI00530', 'FI00535', 'FI00837'];

export const etcsTestTrack: FinnishRule = {
  name: 'fi-etcs-test-track',
  title: 'Finland: ETCS test track',
  clause: jt('17.4'),
  parameters: [],
  needs: ['etcsLevels'],
  concerns: mayHaveEtcs,
  read: ({ place }) => isOnLine(place, '222') || touches(place, BETWEEN_KOUVOLA_AND_KYMI) || null,
  judge: () =>
    conditional(() => ({
      message:
        'On the test track from Kouvola to Kymi and Hamina, the ETCS level switch must be set to block ETCS.',
      required: ['ETCS blocked'],
      offered: ['ETCS'],
    })),
};

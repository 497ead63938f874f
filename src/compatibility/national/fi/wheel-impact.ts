import { compatible, conditional } from '../../judgement';
import { everywhere, jt, type FinnishRule } from './finnish-rule';

/** Above so many kN: the speed, and what must be done. */
const LEVELS = [
  [450, 50, '50 km/h at most, until the vehicle is taken out of the train.'],
  [400, 50, '50 km/h at most, and the wheelset must be repaired before the next loading.'],
  [
    350,
    Infinity,
    'The wheelset must be repaired before the next loading. After a second alarm, 50 km/h at most.',
  ],
  [250, Infinity, 'The wheelset must be repaired at the next workshop at the latest.'],
] as const;

export const wheelImpact: FinnishRule = {
  name: 'fi-wheel-impact',
  title: 'Finland: wheel impact forces',
  clause: jt('8.12.1'),
  parameters: [],
  needs: ['wheelImpactForce'],
  read: everywhere,
  judge({ wheelImpactForce: force = 0 }) {
    const say = (message: string) => () => ({
      message,
      required: ['at most 250 kN'],
      offered: [`${force} kN`],
    });
    const level = LEVELS.find(([threshold]) => force > threshold);
    return level
      ? conditional(say(level[2]), level[1])
      : compatible(say('This force does not restrict the train.'));
  },
};

import { compatible, incompatible } from '../../judgement';
import { everywhere, jt, type FinnishRule } from './finnish-rule';

/** The least braked weight percentage for each speed. */
// prettier-ignore
const SPEEDS = [
  [14, 50], [18, 60], [22, 65], [25, 70], [30, 75], [36, 80], [43, 85], [52, 90], [55, 100], [85, 120],
  [114, 140], [125, 160], [128, 180], [132, 200], [135, 220],
] as const;

export const brakedWeight: FinnishRule = {
  name: 'fi-braked-weight',
  title: 'Finland: braked weight',
  clause: jt('2.3'),
  parameters: [],
  needs: ['brakedWeightPercentage'],
  read: everywhere,
  judge(train) {
    const percentage = Math.floor(train.brakedWeightPercentage!);
    const speed = SPEEDS.findLast(([least]) => percentage >= least)?.[1];
    const offered = [`${percentage} %`];
    if (speed === undefined) {
      const required = [`at least ${SPEEDS[0][0]} %`];
      return incompatible(() => ({
        message: `The braked weight must be ${required[0]}.`,
        required,
        offered,
      }));
    }
    const message = `A braked weight of ${percentage} % allows ${speed} km/h.`;
    return compatible(() => ({ message, required: [`at most ${speed} km/h`], offered }), speed);
  },
};

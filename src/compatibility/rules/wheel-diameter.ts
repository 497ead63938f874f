import { judgeLimit, type Limit } from '../comparisons/limit';
import type { Datum } from '../published';
import type { Rule } from '../rule';

const LIMIT: Limit = { subject: 'wheel diameter', unit: 'mm', bound: 'at least', optional: true };

export const wheelDiameter: Rule<Datum<number>> = {
  name: 'wheel-diameter',
  title: 'Wheel diameter',
  parameters: ['minimumWheelDiameter'],
  needs: ['wheelDiameter'],
  read: ({ track }) => track.greatest('minimumWheelDiameter', 'minimum wheel diameter'),
  judge: (train, figure) => judgeLimit(LIMIT, train.wheelDiameter!, figure),
};

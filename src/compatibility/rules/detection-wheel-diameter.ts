import { judgeLimit, type Limit } from '../comparisons/limit';
import { isGap, type Datum } from '../published';
import type { Rule } from '../rule';
import { detectionLimitOf } from './detection-geometry';

const LIMIT: Limit = { subject: 'wheel diameter', unit: 'mm', bound: 'at least' };

/** A second minimum beside the one for crossings. Only axle counters have one, so silence asks nothing. */
export const detectionWheelDiameter: Rule<Datum<number>> = {
  name: 'detection-wheel-diameter',
  title: 'Wheel diameter for train detection',
  parameters: ['minWheelDiameter'],
  needs: ['wheelDiameter'],
  read({ track }) {
    const minimum = detectionLimitOf(track, 'minWheelDiameter', LIMIT);
    const silent = isGap(minimum) && (minimum.reason === 'ABSENT' || minimum.reason === 'NOT_APPLICABLE');
    return silent ? null : minimum;
  },
  judge: (train, minimum) => judgeLimit(LIMIT, train.wheelDiameter!, minimum),
};

import type { Rule } from '../../rule';

// A point's position is somewhere near its centre, and its kilometre may be taken elsewhere.
const SLACK_KM = 1;
const SLACK_SHARE = 0.1;

export const shorterThanStraightLine: Rule = {
  name: 'shorter-than-straight-line',
  description: `A section is shorter than the straight line between its points, by over ${SLACK_KM} km and ${100 * SLACK_SHARE}%. Its length or a position is wrong.`,
  network({ network }, report) {
    for (const section of network.sections) {
      const { path, lengthKm, lengthAt } = section;
      const straight = network.straightKm(section);
      if (lengthKm === null || lengthKm <= 0 || straight === null) continue;
      if (straight - lengthKm <= Math.max(SLACK_KM, SLACK_SHARE * straight)) continue;
      report(path, lengthAt, {
        xmlId: 'SOLLength',
        says: `is ${lengthKm} km, but its points are ${straight.toFixed(2)} km apart`,
        found: String(lengthKm),
        expected: `at least ${straight.toFixed(2)} km, or other positions`,
      });
    }
  },
};

import type { Rule } from '../../rule';

/** No section of a European line is this long. */
const LONGEST_KM = 500;
/** Loops and spirals make track a few times longer than the straight line; metres make it a thousand times. */
const LARGEST_DETOUR = 200;
const SHORTEST_SUSPECT_KM = 20;

export const lengthInMetres: Rule = {
  name: 'length-in-metres',
  description: `A section's length only makes sense as metres: it is over ${LONGEST_KM} km, or over ${SHORTEST_SUSPECT_KM} km and ${LARGEST_DETOUR} times the straight line.`,
  network({ network }, report) {
    for (const section of network.sections) {
      const { path, lengthKm, lengthAt } = section;
      if (lengthKm === null || lengthKm <= SHORTEST_SUSPECT_KM) continue;
      const straight = network.straightKm(section);
      const isRing = section.startUopid === section.endUopid;
      const isDetour = straight !== null && !isRing && lengthKm > LARGEST_DETOUR * straight;
      if (!isDetour && lengthKm <= Math.max(LONGEST_KM, 2 * (straight ?? 0))) continue;
      report(path, lengthAt, {
        xmlId: 'SOLLength',
        says: `is ${lengthKm} km${straight === null ? '' : ` between points ${straight.toFixed(2)} km apart`}`,
        found: String(lengthKm),
        expected: `kilometres, probably ${Number((lengthKm / 1000).toFixed(6))}`,
      });
    }
  },
};

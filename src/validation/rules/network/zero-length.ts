import type { Rule } from '../../rule';

export const zeroLength: Rule = {
  name: 'zero-length',
  description: 'A section has a negative length, or a length of 0 without being a link.',
  network({ network }, report) {
    for (const { path, lengthKm, lengthAt, isLink } of network.sections) {
      if (lengthKm === null || lengthKm > 0 || (lengthKm === 0 && isLink)) continue;
      report(path, lengthAt, {
        xmlId: 'SOLLength',
        says: `is ${lengthKm}`,
        found: String(lengthKm),
        expected: 'the kilometres between its two points',
      });
    }
  },
};

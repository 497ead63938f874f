import { periodOf } from '../../network';
import type { Rule } from '../../rule';

export const datesOutOfOrder: Rule = {
  name: 'dates-out-of-order',
  description: "An element's validity ends before it starts.",
  element({ element, path }, report) {
    if (element.validity.start === undefined || element.validity.end === undefined) return;
    const { start, end } = periodOf(element);
    if (start === null || end === null || start <= end) return;
    report(path, element, {
      says: `ValidityDateEnd is ${end}, before ValidityDateStart`,
      found: end,
      expected: `${start} or later`,
    });
  },
};

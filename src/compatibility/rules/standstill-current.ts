import { judgeCurrent, type CurrentLimits } from '../comparisons/current';
import type { Limit } from '../comparisons/limit';
import { contactLinesOf, isElectric } from '../comparisons/power';
import type { Rule } from '../rule';

const LIMIT: Limit = {
  subject: 'current at standstill',
  unit: 'A',
  bound: 'at most',
  optional: true,
  condition: 'it must shed load or raise another pantograph while it stands',
};

export const standstillCurrent: Rule<CurrentLimits> = {
  name: 'standstill-current',
  title: 'Current at standstill',
  parameters: ['maxCurrentStandstillPantograph'],
  needs: ['currents'],
  concerns: isElectric,
  read: ({ track }) =>
    contactLinesOf(track, (line) => ({
      limit: line.least('maxCurrentStandstillPantograph', 'maximum current at standstill'),
    })),
  judge: (train, lines) => judgeCurrent(train, 'standstill', LIMIT, lines),
};

import {
  contactLinesOf,
  isElectric,
  mayDrawFrom,
  NO_POWER_DRAWN,
  type ContactLine,
} from '../comparisons/power';
import { compatible, conditional, lacking, nothingImposed, worstOf } from '../judgement';
import { isGap, type Datum } from '../published';
import type { Rule } from '../rule';

export const regenerativeBraking: Rule<readonly (ContactLine & { permitted: Datum<boolean> })[]> = {
  name: 'regenerative-braking',
  title: 'Regenerative braking',
  parameters: ['conditionalRegenerativeBrake'],
  needs: ['regenerativeBraking'],
  concerns: isElectric,
  read: ({ track }) =>
    contactLinesOf(track, (line) => ({
      permitted: line.allTrue('conditionalRegenerativeBrake', 'permission for regenerative braking'),
    })),
  judge(train, lines) {
    if (!train.regenerativeBraking) return nothingImposed('The train feeds no energy back.');
    const offered = ['regenerative braking'];
    const judgements = lines
      .filter((line) => mayDrawFrom(train, line))
      .map(({ system, permitted }) => {
        if (isGap(system)) return lacking(system, () => offered);
        if (isGap(permitted)) return lacking(permitted, () => offered);
        return permitted
          ? compatible(() => ({ message: 'Regenerative braking is permitted.', offered }))
          : conditional(() => ({
              message: 'Regenerative braking must be switched off.',
              required: ['no regenerative braking'],
              offered,
            }));
      });
    return judgements.length > 0 ? worstOf(judgements) : NO_POWER_DRAWN;
  },
};

import { conditional } from '../../judgement';
import { jt, type FinnishRule } from './finnish-rule';
import { touches } from './places';

// prettier-ignore
const PLACES: readonly (readonly [clause: string, name: string, uopids: readonly string[]])[] = [
  ['14.1.1', 'Helsinki', ['FI00001', 'FI01030']],
  ['14.1.2', 'Hyvinkää', ['FI00030']],
  ['14.1.3', 'Imatra', ['FI00603', 'FI00502', 'FI00504']],
  ['14.1.4', 'Kouvola', ['FI00480', 'FI01132', 'FI01134']],
  ['14.1.5', 'Kuopio', ['FI00408', 'FI01139']],
  ['14.1.6', 'Lahti', ['FI00100']],
  ['14.1.7', 'Oulu', ['FI00370', 'FI01195', 'FI01197', 'FI99997']],
  ['14.1.8', 'Pieksämäki', ['FI00400', 'FI01210', 'FI01211', 'FI01212']],
  ['14.1.9', 'Riihimäki', ['FI00040', 'FI01238', 'FI01240']],
  ['14.1.10', 'Seinäjoki', ['FI00280', 'FI01252']],
  ['14.1.11', 'Tampere', ['FI00160', 'FI01273', 'FI01274']],
  ['14.1.12', 'Tikkurila', ['FI00018']],
];

function forEveryTrain(
  description: Pick<FinnishRule, 'name' | 'title' | 'clause'>,
  read: FinnishRule<string>['read'],
): FinnishRule<string> {
  return {
    ...description,
    parameters: [],
    needs: [],
    read,
    judge: (_, message) => conditional(() => ({ message, required: ['following the local instructions'] })),
  };
}

export const localInstructions = forEveryTrain(
  { name: 'fi-local-instructions', title: 'Finland: local instructions', clause: jt('14.1') },
  ({ place }) =>
    PLACES.filter(([, , uopids]) => touches(place, uopids))
      .map(([clause, name]) => `${name} has instructions of its own, in clause ${clause}.`)
      .join(' ') || null,
);

export const porvooLine = forEveryTrain(
  { name: 'fi-porvoo-line', title: 'Finland: Olli to Porvoo', clause: jt('14.6') },
  ({ place }) =>
    touches(place, ['FI00561', 'FI01113', 'FI00023'])
      ? 'Between Olli and Porvoo, the train needs a local permit for the switches and a spoken one to depart.'
      : null,
);

export const tornioBorder = forEveryTrain(
  { name: 'fi-tornio-border', title: 'Finland: Tornio to Haparanda', clause: jt('15') },
  ({ place }) =>
    touches(place, ['EU00239'])
      ? 'The border is crossed as shunting, with permits from both Finnish and Swedish traffic control.'
      : null,
);

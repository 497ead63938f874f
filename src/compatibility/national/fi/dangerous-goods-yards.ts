import { conditional } from '../../judgement';
import { jt, type FinnishRule } from './finnish-rule';
import { touches } from './places';

// prettier-ignore
const YARDS: readonly (readonly [name: string, uopids: readonly string[]])[] = [
  ['Hamina', ['FI00527']],
  ['Joensuu', ['FI01071']],
  ['Kotka', ['FI00557', 'FI01329']],
  ['Kouvola', ['FI01134', 'FI01132', 'FI01320']],
  ['Niirala', ['FI00446']],
  ['Oulu', ['FI01197', 'FI01195']],
  ['Riihimäki', ['FI01238', 'FI01240']],
  ['Sköldvik', ['FI00560']],
  ['Tampere', ['FI01274', 'FI01273']],
  ['Turku', ['FI00130', 'FI01285']],
  ['Vainikkala', ['FI00492', 'FI01292']],
  ['Ykspihlaja', ['FI01326', 'FI00315']],
];

export const dangerousGoodsYards: FinnishRule<string> = {
  name: 'fi-dangerous-goods-yards',
  title: 'Finland: dangerous-goods yards',
  clause: jt('14.5'),
  parameters: [],
  needs: ['kind'],
  concerns: ({ kind = 'PASSENGER' }) => kind === 'PASSENGER',
  read: ({ place }) => YARDS.find(([, uopids]) => touches(place, uopids))?.[0] ?? null,
  judge: (_, yard) =>
    conditional(() => ({
      message: `At ${yard}, a train with passengers needs Väylävirasto's permit for the tracks where dangerous goods are handled.`,
      required: ['a permit'],
      offered: ['passenger'],
    })),
};

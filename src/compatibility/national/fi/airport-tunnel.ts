import { compatible, incompatible } from '../../judgement';
import { jt, type FinnishRule } from './finnish-rule';
import { isAirportTunnel } from './places';

export const airportTunnel: FinnishRule = {
  name: 'fi-airport-tunnel',
  title: 'Finland: airport tunnel',
  clause: jt('14.3'),
  parameters: [],
  needs: ['kind'],
  read: ({ place }) => isAirportTunnel(place) || null,
  judge: ({ kind }) =>
    (kind === 'FREIGHT' ? incompatible : compatible)(() => ({
      message: 'The airport tunnel is open to passenger and works trains only.',
      required: ['passenger', 'works'],
      offered: [kind!.toLowerCase()],
    })),
};

import { compatible, incompatible } from '../../judgement';
import { jt, type FinnishRule } from './finnish-rule';
import { isAirportTunnel, isVuosaariLine } from './places';

export const steam: FinnishRule<string> = {
  name: 'fi-steam',
  title: 'Finland: steam in tunnels',
  clause: jt('14.2, 14.3 and 14.8'),
  parameters: [],
  needs: ['traction'],
  read({ place }) {
    if (isVuosaariLine(place)) return 'the tunnels of the Vuosaari line';
    return isAirportTunnel(place) ? 'the airport tunnel' : null;
  },
  judge: ({ traction }, tunnel) =>
    (traction === 'STEAM_LOCOMOTIVE' ? incompatible : compatible)(() => ({
      message: `Steam is barred from ${tunnel}.${traction!.startsWith('DIESEL') ? ' A diesel should not stop inside.' : ''}`,
      required: ['no steam'],
      offered: [traction!.toLowerCase().replaceAll('_', ' ')],
    })),
};

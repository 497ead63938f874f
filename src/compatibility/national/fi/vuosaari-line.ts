import { conditional, incompatible } from '../../judgement';
import { jt, type FinnishRule } from './finnish-rule';
import { isVuosaariLine } from './places';

export const vuosaariLine: FinnishRule = {
  name: 'fi-vuosaari-line',
  title: 'Finland: Vuosaari line',
  clause: jt('14.2'),
  parameters: [],
  needs: ['kind'],
  read: ({ place }) => isVuosaariLine(place) || null,
  judge({ kind }) {
    const offered = [kind!.toLowerCase()];
    return kind === 'PASSENGER'
      ? incompatible(() => ({
          message: 'Passengers may not be carried through the tunnels of the Vuosaari line.',
          required: ['no passengers'],
          offered,
        }))
      : conditional(() => ({
          message:
            'In the tunnels of the Vuosaari line, each traction unit must carry escape sets good for 15 minutes.',
          required: ['escape sets'],
          offered,
        }));
  },
};

import { compatible, nothingImposed } from '../../judgement';
import { everywhere, jt, type FinnishRule } from './finnish-rule';

export const brakeMode: FinnishRule = {
  name: 'fi-brake-mode',
  title: 'Finland: brake mode',
  clause: jt('2.3'),
  parameters: [],
  needs: ['brakeMode'],
  read: everywhere,
  judge: (train) =>
    train.brakeMode === 'G'
      ? compatible(
          () => ({ message: 'Brake mode G allows 90 km/h.', required: ['at most 90 km/h'], offered: ['G'] }),
          90,
        )
      : nothingImposed(`Brake mode ${train.brakeMode} sets no speed of its own.`),
};

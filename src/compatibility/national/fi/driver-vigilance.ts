import { compatible, nothingImposed } from '../../judgement';
import { everywhere, jt, type FinnishRule } from './finnish-rule';

export const driverVigilance: FinnishRule = {
  name: 'fi-driver-vigilance',
  title: 'Finland: monitoring of the driver',
  clause: jt('8.17'),
  parameters: [],
  needs: ['driverVigilanceMonitored'],
  read: everywhere,
  judge: (train) =>
    train.driverVigilanceMonitored
      ? nothingImposed('The driver is monitored.')
      : compatible(
          () => ({
            message: 'With nobody and nothing watching the driver, 50 km/h at most.',
            required: ['at most 50 km/h'],
            offered: ['not monitored'],
          }),
          50,
        ),
};

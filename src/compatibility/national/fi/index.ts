import type { NationalPack } from '../../rule';
import { airportTraction } from './airport-traction';
import { airportTunnel } from './airport-tunnel';
import { brakeMode } from './brake-mode';
import { brakedWeight } from './braked-weight';
import { dangerousGoodsYards } from './dangerous-goods-yards';
import { driverVigilance } from './driver-vigilance';
import { etcsTestTrack } from './etcs-test-track';
import { FINNISH_TRAIN_FIELDS } from './finnish-rule';
import { localInstructions, porvooLine, tornioBorder } from './local-instructions';
import { steam } from './steam';
import { superstructure } from './superstructure';
import { trainProtection } from './train-protection';
import { vuosaariLine } from './vuosaari-line';
import { wheelFlat } from './wheel-flat';
import { wheelImpact } from './wheel-impact';

export const finland: NationalPack = {
  memberState: 'FI',
  trainFields: FINNISH_TRAIN_FIELDS,
  rules: [
    brakedWeight,
    brakeMode,
    trainProtection,
    driverVigilance,
    wheelImpact,
    wheelFlat,
    localInstructions,
    porvooLine,
    tornioBorder,
    vuosaariLine,
    airportTunnel,
    airportTraction,
    steam,
    superstructure,
    dangerousGoodsYards,
    etcsTestTrack,
  ],
};

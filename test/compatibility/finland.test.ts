import { finland } from '../../src/compatibility/national/fi';
import { NOT_APPLICABLE, NOT_YET_AVAILABLE } from '../fixtures/dataset';
import { briefly, checkOf, legOn, type Setting } from './network';

const TRACK = { ITP_NomGauge: '50', IPP_MaxSpeed: 250, CPE_Level: '10', CPO_LegacyTrainProtection: '11' };
const at = (...place: [string, string, string]): Setting => ({ memberState: 'FI', place });
const ANYWHERE = at('999', 'FI1', 'FI2');
const VUOSAARI = at('125', 'FI00020', 'FI01321');
const AIRPORT = at('123', 'FI01332', 'FI01333');
const TUNNEL_MOUTH = at('123', 'FI01333', 'FI01340');
const OPEN_AIR = at('123', 'FI01330', 'FI01338');
const PASSENGER = { kind: 'PASSENGER' };

// prettier-ignore
const CASES: [rule: string, expected: string, train: object, setting?: Setting, track?: object][] = [
  ['fi-braked-weight', 'INCOMPATIBLE', { brakedWeightPercentage: 13.9 }],
  ['fi-braked-weight', 'COMPATIBLE', { brakedWeightPercentage: 55, maximumSpeed: 100 }],
  ['fi-brake-mode', 'CONDITIONAL 90', { brakeMode: 'G' }],
  ['fi-brake-mode', 'COMPATIBLE', { brakeMode: 'P' }],
  ['fi-train-protection', 'COMPATIBLE', { protectionLegacySystems: ['ATP-VR/RHK'] }],
  ['fi-train-protection', 'CONDITIONAL 80', { trainProtectionWorking: false, maximumSpeed: 60 }],
  ['fi-train-protection', 'CONDITIONAL 80', { protectionLegacySystems: [] }],
  ['fi-train-protection', 'CONDITIONAL 80', { etcsLevels: ['2'] }],
  ['fi-train-protection', 'CONDITIONAL 80', { trainProtectionWorking: true }, ANYWHERE, { CPO_LegacyTrainProtection: '100' }],
  ['fi-train-protection', 'UNKNOWN TRACK', { trainProtectionWorking: true }, ANYWHERE, { CPO_LegacyTrainProtection: NOT_YET_AVAILABLE }],
  ['fi-train-protection', 'COMPATIBLE', { trainProtectionWorking: true }, { ...ANYWHERE, nature: '20' }, { CPO_LegacyTrainProtection: NOT_APPLICABLE }],
  ['fi-driver-vigilance', 'CONDITIONAL 50', { driverVigilanceMonitored: false }],
  ['fi-driver-vigilance', 'COMPATIBLE', { driverVigilanceMonitored: true }],
  ['fi-wheel-impact', 'COMPATIBLE', { wheelImpactForce: 250 }],
  ['fi-wheel-impact', 'CONDITIONAL', { wheelImpactForce: 400 }],
  ['fi-wheel-impact', 'CONDITIONAL 50', { wheelImpactForce: 401 }],
  ['fi-wheel-flat', 'COMPATIBLE', { wheelFlatLength: 45 }],
  ['fi-wheel-flat', 'CONDITIONAL', { wheelFlatLength: 20, easternTrafficWagons: true }],
  ['fi-wheel-flat', 'COMPATIBLE', { wheelFlatLength: 0, easternTrafficWagons: true }],
  ['fi-wheel-flat', 'CONDITIONAL', { wheelFlatLength: 60, airTemperature: -9 }],
  ['fi-wheel-flat', 'CONDITIONAL 10', { wheelFlatLength: 46, airTemperature: -10 }],
  ['fi-wheel-flat', 'CONDITIONAL 10', { wheelFlatLength: 46 }],
  ['fi-wheel-flat', 'CONDITIONAL 10', { wheelFlatLength: 61, airTemperature: 20 }],
  ['fi-local-instructions', 'CONDITIONAL', {}, at('1', 'FI1', 'FI00100')],
  ['fi-local-instructions', 'NONE', {}],
  ['fi-porvoo-line', 'CONDITIONAL', {}, at('132', 'FI00570', 'FI00561')],
  ['fi-tornio-border', 'CONDITIONAL', {}, at('513', 'FI00351', 'EU00239')],
  ['fi-vuosaari-line', 'INCOMPATIBLE', PASSENGER, VUOSAARI],
  ['fi-vuosaari-line', 'CONDITIONAL', { kind: 'FREIGHT' }, VUOSAARI],
  ['fi-vuosaari-line', 'UNCHECKED', {}, VUOSAARI],
  ['fi-vuosaari-line', 'NONE', PASSENGER, at('003', 'FI00020', 'FI00555')],
  ['fi-airport-tunnel', 'INCOMPATIBLE', { kind: 'FREIGHT' }, TUNNEL_MOUTH],
  ['fi-airport-tunnel', 'COMPATIBLE', { kind: 'WORKS' }, AIRPORT],
  ['fi-airport-tunnel', 'NONE', { kind: 'FREIGHT' }, OPEN_AIR],
  ['fi-airport-traction', 'COMPATIBLE', { ...PASSENGER, traction: 'ELECTRIC_MULTIPLE_UNIT' }, AIRPORT],
  ['fi-airport-traction', 'INCOMPATIBLE', { ...PASSENGER, traction: 'ELECTRIC_LOCOMOTIVE' }, OPEN_AIR],
  ['fi-airport-traction', 'INCOMPATIBLE', { ...PASSENGER, selfPowered: true }, AIRPORT],
  ['fi-airport-traction', 'UNKNOWN TRAIN', PASSENGER, AIRPORT],
  ['fi-airport-traction', 'NONE', { ...PASSENGER, selfPowered: true }, TUNNEL_MOUTH],
  ['fi-steam', 'INCOMPATIBLE', { traction: 'STEAM_LOCOMOTIVE' }, VUOSAARI],
  ['fi-steam', 'INCOMPATIBLE', { traction: 'STEAM_LOCOMOTIVE' }, AIRPORT],
  ['fi-steam', 'COMPATIBLE', { traction: 'DIESEL_LOCOMOTIVE' }, VUOSAARI],
  ['fi-superstructure', 'COMPATIBLE', { tractionAxleLoad: 16 }],
  ['fi-superstructure', 'COMPATIBLE', { axleLoad: 16 }],
  ['fi-superstructure', 'UNKNOWN TRACK', { tractionAxleLoad: 16.1 }],
  ['fi-superstructure', 'UNCHECKED', { axleLoad: 22.5 }],
  ['fi-superstructure', 'NONE', { kind: 'WORKS', tractionAxleLoad: 22 }],
  ['fi-dangerous-goods-yards', 'CONDITIONAL', PASSENGER, at('222', 'FI00535', 'FI00527')],
  ['fi-dangerous-goods-yards', 'NONE', { kind: 'FREIGHT' }, at('222', 'FI00535', 'FI00527')],
  ['fi-etcs-test-track', 'CONDITIONAL', { etcsLevels: ['2'] }, at('221', 'FI00530', 'FI00535')],
  ['fi-etcs-test-track', 'NONE', { etcsLevels: [] }, at('221', 'FI00530', 'FI00535')],
];

test.each(CASES.map((each) => [each[0], each[1], each[2], each] as const))(
  '%s says %s for %j',
  async (rule, expected, train, each) => {
    const [, , , setting = ANYWHERE, track] = each;
    expect(briefly(await checkOf(rule, train, { ...TRACK, ...track }, setting))).toBe(expected);
  },
);

test('every Finnish rule has cases and cites its clause', () => {
  expect(new Set(CASES.map(([rule]) => rule))).toEqual(new Set(finland.rules.map(({ name }) => name)));
  for (const { clause } of finland.rules) expect(clause).toMatch(/^Jt 2024, \d/);
});

// prettier-ignore
test.each([
  [14, 50], [17.99, 50], [18, 60], [22, 65], [25, 70], [30, 75], [36, 80], [43, 85], [52, 90], [54.9, 90], [55, 100],
  [84, 100], [85, 120], [114, 140], [125, 160], [128, 180], [132, 200], [135, 220], [200, 220],
])('a braked weight of %d percent allows %d km/h', async (brakedWeightPercentage, speed) => {
  expect((await legOn({ brakedWeightPercentage }, TRACK, ANYWHERE)).permittedSpeed).toBe(speed);
});

test.each([
  [{ axleLoad: 25 }, /switch, 20 km\/h\.$/],
  [{ easternTrafficWagons: true }, /switch, 20 km\/h\.$/],
  [{ axleLoad: 20 }, /20 km\/h if it holds/],
  [{ axleLoad: 20, easternTrafficWagons: false }, /80 km\/h at most\.$/],
])('without protection, %j decides the speed through switches', async (train, message) => {
  const check = await checkOf(
    'fi-train-protection',
    { ...train, trainProtectionWorking: false },
    TRACK,
    ANYWHERE,
  );
  expect(check!.message).toMatch(message);
});

test("Finland's rules stay on Finland's tracks", async () => {
  const leg = await legOn({ ...PASSENGER, brakedWeightPercentage: 10 }, TRACK, {
    ...VUOSAARI,
    memberState: 'SE',
  });
  expect(leg.checks().filter(({ rule }) => rule.clause)).toEqual([]);
  expect(leg.permittedSpeed).toBe(250);
});

test('a local instruction alone does not make a leg checked', async () => {
  expect((await legOn({}, TRACK, at('1', 'FI1', 'FI00100'))).verdict).toBe('UNKNOWN');
});

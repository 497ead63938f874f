import fc from 'fast-check';
import {
  codeListNamed,
  DEFINITIONS,
  itemsOf,
  readEntry,
  readParameters,
  readTags,
} from '../../src/catalogue';
import { given } from './entries';

const track = (...entries) => readParameters('SECTION_TRACK', entries);
const code = (value: string) => expect.objectContaining({ code: value });
const breakerOnly = { length: 30, switchOffBreaker: true, lowerPantograph: false };

describe('one entry', () => {
  test.each([
    ['IPP_MaxSpeed', '080', 80],
    ['ITP_Ballast', 'no', false],
    ['ILL_SpecificInfo', ' ask ', 'ask'],
    ['CPO_LegacyTrainProtection', '7', { code: '07', label: 'ATC v2' }],
    ['CRS_Installed', 'n', { code: 'N', label: 'not installed' }],
    ['IPP_LoadCap', '90  040', { category: { code: '90', label: 'D4' }, speed: 40 }],
    ['IPP_LoadCap', '90', { category: code('90') }],
    ['ILL_GradProfile', '-20.0(54.590)', { gradient: -20, kilometre: 54.59 }],
    ['ILL_GradProfile', '+3,0', { gradient: 3 }],
    ['ILL_GradProfile', '+1,5 (+0,2); -2(-1.1)', [{ gradient: 1.5, kilometre: 0.2 }, { gradient: -2, kilometre: -1.1 }]],
    ['EPA_NumRaisedSpeed', '2 35 00', { count: 2, spacing: 35, speed: 0 }],
    ['EPA_StripMaterial', '50 20', { material: code('50'), metallicContent: 20 }],
    ['ILL_MinRadVertCurve', '600 + 900', { crest: 600, hollow: 900 }],
    ['CTD_MinAxleLoadByVehicleCat', '3,5 40', { load: 3.5, category: code('40') }],
    ['CTD_TCLimitation', 'Y+3', { applies: true, limitation: code('3') }],
    ['CTD_TCLimitation', '3', { limitation: code('3') }],
    ['EOS_InfoPhase', 'Length 030 + switch\noff breaker Y + lower pantograph N', breakerOnly],
    ['EOS_InfoPhase', '30+Y+N', breakerOnly],
    ['EOS_InfoPhase', 'distance type MIN + length 30 + switch off breaker Y + lower pantograph N', { ...breakerOnly, distanceType: 'MIN' }],
    ['EOS_InfoSystem', 'length 30 + switch off breaker Y + lower pantograph N + Y + km +8.660',
      { ...breakerOnly, changeSupplySystem: true, kilometre: 8.66 }],
  ])('%s %j is read', (xmlId, text, value) => expect(readEntry(given(xmlId, text)).value).toEqual(value)); // prettier-ignore

  test.each([
    ['IPP_MaxSpeed', 'fast'], ['IPP_MaxSpeed', ' '], ['ITP_Ballast', 'maybe'], ['IPP_LoadCap', '90 40 1'], ['IPP_LoadCap', '90 x'],
    ['ILL_GradProfile', '1(2) 3'], ['ILL_GradProfile', '1(2'], ['ILL_GradProfile', '(2)'], ['ILL_MinRadVertCurve', '+'],
    ['EOS_InfoPhase', 'length 1 + length 2'], ['EOS_InfoPhase', 'see the network statement'],
  ])('%s %j is unreadable', (xmlId, text) => {
    const reading = readEntry(given(xmlId, text));
    expect([reading.applicability, reading.value]).toEqual(['APPLICABLE', undefined]);
  }); // prettier-ignore

  test('the code decides over its OptionalValue, which labels only an unlisted code', () => {
    const read = (value) => readEntry({ ...given('ITP_NomGauge', value), optionalValue: '891' }).value;
    expect(read('030')).toBe(codeListNamed('nominal-track-gauges').find('30'));
    expect(read('85')).toEqual({ code: '85', label: '891' });
  });

  test('no text makes a parameter throw, or gives a number that is not finite', () => {
    const pieces = fc.constantFrom(...'0 9 . , + - ( ) ; Y e999 length km'.split(' '), ' ');
    const leaves = (item) =>
      typeof item === 'object' && item ? Object.values(item).flatMap(leaves) : [item];
    fc.assert(
      fc.property(fc.string({ unit: pieces }), (text) => {
        const values = DEFINITIONS.flatMap(({ xmlId }) =>
          itemsOf(readEntry(given(xmlId, text)).value),
        ).flatMap(leaves);
        return values.every(
          (value) => value !== undefined && (typeof value !== 'number' || Number.isFinite(value)),
        );
      }),
      { seed: 880, numRuns: 300 },
    );
  });
});

describe("an element's entries", () => {
  test.each([
    ['N', '80', 'NOT_APPLICABLE'], ['NYA', '80', 'NOT_YET_AVAILABLE'], ['Y', undefined, 'UNREADABLE'], [undefined, '80', 'UNREADABLE'],
  ])('IsApplicable %j with the value %j gives no value, and %s', (isApplicable, value, status) => {
    const reading = track({ xmlId: 'IPP_MaxSpeed', isApplicable, value });
    expect([reading.values, reading.statuses]).toEqual([{}, { maximumPermittedSpeed: status }]);
  }); // prettier-ignore

  test('a value beside "not applicable" contradicts it, unless it says none', () => {
    const beside = (...texts) =>
      track(...texts.map((value) => ({ xmlId: 'CPO_LegacyTrainProtection', isApplicable: 'N', value })))
        .contradicted;
    expect(beside('28', ' 28', '100')).toEqual({ protectionLegacySystem: ['28'] });
    expect(beside(undefined, '', '-', 'N', 'NOT APPLICABLE', 'none', '0', '100')).toBeUndefined();
  });

  test('repeats appear once, and a conflict gives the first', () => {
    const speeds = ['80', '080', '120'].map((speed) => given('IPP_MaxSpeed', speed));
    const gauges = ['70', '30', '070'].map((gauge) => given('ITP_NomGauge', gauge));
    expect(track({ xmlId: 'IPP_MaxSpeed', isApplicable: 'N' }, ...speeds, ...gauges)).toEqual({
      values: { maximumPermittedSpeed: 80, wheelSetGauge: [code('70'), code('30')] },
      statuses: { maximumPermittedSpeed: 'PROVIDED', wheelSetGauge: 'PROVIDED' },
      conflicts: { maximumPermittedSpeed: [80, 120] },
    });
  });

  test('an unknown or misplaced parameter feeds nothing, but both TEN IDs feed one field', () => {
    const { values } = track(
      given('X', '1'),
      given('IPL_Length', '200'),
      given('IPL_TENClass', '10'),
      given('IPP_TENClass', '20'),
    );
    expect(values).toEqual({ tenClassification: [code('10'), code('20')] });
  });

  test('Sets group by family, in file order, without empty or repeated groups', () => {
    const { values, conflicts } = track(
      given('ECS_VoltFreq', 'DC30', 'b'),
      given('ECS_VoltFreq', 'AC10', 'a'),
      given('CPE_Level', '30', 'a'),
      given('ERS_PowerLimitOnBoard', 'Y', 'b'),
      given('ECS_VoltFreq', 'ac10', 'c'),
      { xmlId: 'ECS_VoltFreq', isApplicable: 'N', set: 'd' },
      { xmlId: 'CTD_DetectionSystem', isApplicable: 'NYA', set: 'a' },
    );
    expect(values).toEqual({
      contactLineSystems: [
        { energySupplySystem: code('DC30'), currentLimitationRequired: true },
        { energySupplySystem: code('AC10') },
      ],
      etcs: [{ etcsLevelType: code('30') }],
    });
    expect(conflicts).toEqual({});
  });

  test('an entry without a Set holds for every Set, unless one has its own', () => {
    const sets = [given('ECS_VoltFreq', 'DC30', 'a'), given('ECS_VoltFreq', 'AC10', 'b')];
    const repeated = Array(100).fill(given('ECS_SystemType', '10'));
    expect(track(...repeated, ...sets).values.contactLineSystems).toEqual([
      { contactLineSystemType: code('10'), energySupplySystem: code('DC30') },
      { contactLineSystemType: code('10'), energySupplySystem: code('AC10') },
    ]);
    expect(track(...sets, given('ECS_VoltFreq', 'AC20')).values.contactLineSystems).toEqual(
      ['DC30', 'AC10', 'AC20'].map((system) => ({ energySupplySystem: code(system) })),
    );
  });
});

describe('fixed tags', () => {
  test('keys and names are verbatim, and the rest is typed', () => {
    const values = readTags('OPERATIONAL_POINT', {
      UniqueOPID: [{ Value: 'XX001 ' }],
      OPType: [{ Value: '080', OptionalValue: 'station' }],
      OPTafTapCode: [
        { IsApplicable: 'Y', Value: 'XX00001' },
        { IsApplicable: 'N', Value: 'XX00002' },
        { IsApplicable: 'Y', Value: 'XX00001 ' },
      ],
      OPGeographicLocation: [{ Latitude: '+52,1', Longitude: '-04.5' }],
      OPRailwayLocation: [
        { NationalIdentNum: '7', Kilometer: '.5' },
        { NationalIdentNum: '8', Kilometer: '?' },
        {},
      ],
    });
    expect(values).toEqual({
      uopid: 'XX001 ',
      name: '',
      type: { code: '80', label: 'junction' },
      tafTapCodes: ['XX00001'],
      position: { latitude: 52.1, longitude: -4.5 },
      railwayLocations: [{ line: '7', kilometre: 0.5 }, { line: '8' }],
    });
  });

  test('half a position is none', () => {
    expect(
      readTags('OPERATIONAL_POINT', { OPGeographicLocation: [{ Latitude: '52' }] }).position,
    ).toBeUndefined();
  });

  test.each(['SOLTunnel', 'OPTrackTunnel', 'OPSidingTunnel'])(
    'a tunnel is named by its %s tags',
    (prefix) => {
      const tags = {
        [`${prefix}Identification`]: [{ Value: 'T' }],
        [`${prefix}IMCode`]: [{ Value: '0001' }],
      };
      expect(readTags('TUNNEL', tags)).toEqual({ name: 'T', infrastructureManager: '0001' });
    },
  );
});

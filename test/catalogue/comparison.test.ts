import fc from 'fast-check';
import { comparableFields, comparableTags, differingFields } from '../../src/catalogue';
import { given } from './entries';

const diff = (before, after) =>
  differingFields(
    comparableFields('SECTION_TRACK', {}, before),
    comparableFields('SECTION_TRACK', {}, after),
  );
const speed = given('IPP_MaxSpeed', '080');
const systems = (...pairs) =>
  pairs.flatMap(([supply, current]) => [
    given('ECS_VoltFreq', supply, supply),
    given('ECS_MaxTrainCurrent', current, supply),
  ]);

test.each([
  [[given('IPP_MaxSpeed', '+120.0')], ['120']],
  [[{ ...speed, isApplicable: 'N' }], ['NOT_APPLICABLE']],
  [[{ ...speed, isApplicable: 'NYA' }], ['NOT_YET_AVAILABLE']],
  [[{ ...speed, isApplicable: '?' }], ['080 (IsApplicable="?")']],
  [[given('IPP_MaxSpeed', ' fast ')], ['fast']],
  [
    [speed, given('IPP_MaxSpeed', '100')],
    ['100', '80'],
  ],
  [[{ ...speed, locationPoints: [{ kilometre: '01.50', value: '060' }] }], ['60 at km 1.5', '80']],
  [[{ ...speed, locationPoints: [{ kilometre: '2' }] }], ['80', 'at km 2']],
  [[], []],
])('a speed of 80 that becomes %j is reported as %j', (entries, after) => {
  expect(diff([speed], entries)).toEqual([{ name: 'maximumPermittedSpeed', before: ['80'], after }]);
});

test('a parameter without a field stands under its XML ID', () => {
  expect(diff([], [given('__proto__', ' 1 '), given('ipl_length', '0200')])).toEqual([
    { name: 'IPL_Length', before: [], after: ['200'] },
    { name: '__proto__', before: [], after: ['1'] },
  ]);
});

test('a member of a Set is reported under its own name only', () => {
  expect(diff(systems(['AC10', '500']), systems(['DC30', '500']))).toEqual([
    { name: 'energySupplySystem', before: ['AC10'], after: ['DC30'] },
  ]);
});

test("a new pairing of the same values is reported under the family's name", () => {
  expect(diff(systems(['AC10', '500'], ['DC30', '900']), systems(['AC10', '900'], ['DC30', '500']))).toEqual([
    {
      name: 'contactLineSystems',
      before: [
        'energySupplySystem=AC10, maxTrainCurrent=500',
        'energySupplySystem=DC30, maxTrainCurrent=900',
      ],
      after: ['energySupplySystem=AC10, maxTrainCurrent=900', 'energySupplySystem=DC30, maxTrainCurrent=500'],
    },
  ]);
});

test('tags compare as typed, but names verbatim', () => {
  const fields = comparableTags('OPERATIONAL_POINT', {
    OPName: [{ Value: 'Aa ' }],
    OPType: [{ Value: '010', OptionalValue: 'halt' }],
    OPTafTapCode: [{ IsApplicable: 'NYA' }],
    OPGeographicLocation: [{ Latitude: '52,10', Longitude: ' east ' }],
    OPRailwayLocation: [{ NationalIdentNum: '8', Kilometer: '01.0' }, { NationalIdentNum: '7' }, {}],
  });
  expect(Object.fromEntries(fields)).toEqual({
    name: ['Aa '],
    type: ['10'],
    tafTapCodes: ['NOT_YET_AVAILABLE'],
    position: ['52.1 east'],
    railwayLocations: ['7 -', '8 1'],
  });
});

describe('for any entries', () => {
  const ids = [
    'IPP_MaxSpeed',
    'ITP_NomGauge',
    'IPP_LoadCap',
    'ILL_GradProfile',
    'ECS_SystemType',
    'ECS_MaxTrainCurrent',
    'CPE_Level',
  ];
  const entries = fc.array(
    fc.record({
      xmlId: fc.constantFrom(...ids),
      isApplicable: fc.constantFrom('Y', 'Y', 'Y', 'N', 'NYA'),
      value: fc.constantFrom('10', '20', '30', '999'),
      set: fc.constantFrom('', 'a', 'b'),
    }),
    { maxLength: 200, size: 'max' },
  );

  test('order, repeats, Set names, labels and spelling are no change', () => {
    fc.assert(
      fc.property(entries, (before) => {
        const after = [...before, ...before].reverse().map((entry) => ({
          xmlId: `${entry.xmlId.toLowerCase()} `,
          isApplicable: entry.isApplicable.toLowerCase(),
          value: ` 0${entry.value}`,
          optionalValue: 'reworded',
          set: entry.set && `set ${entry.set}`,
        }));
        expect(diff(before, after)).toEqual([]);
      }),
      { seed: 633 },
    );
  });

  test('one new value is one changed field', () => {
    fc.assert(
      fc.property(entries, fc.constantFrom(...ids), (before, id) => {
        expect(diff(before, [...before, given(id, '40', 'a')])).toEqual([
          expect.objectContaining({ after: expect.arrayContaining(['40']) }),
        ]);
      }),
      { seed: 633 },
    );
  });
});

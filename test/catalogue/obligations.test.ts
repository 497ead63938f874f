import {
  conditionHolds,
  DEFINITIONS,
  definitionWithId,
  describeObligation,
  obligationOf,
  readParameters,
} from '../../src/catalogue';
import { given } from './entries';

/** Undefined where the data does not say. */
function mandatory(xmlId, entries, more = {}, kind: any = 'SECTION_TRACK') {
  const obligation = obligationOf(definitionWithId(xmlId)!, kind);
  if (typeof obligation === 'string') return obligation === 'always';
  return conditionHolds(obligation, { values: readParameters(kind, entries).values, ...more });
}
const overhead = (supply, set = 'a') => [
  given('ECS_SystemType', '10', set),
  given('ECS_VoltFreq', supply, set),
];

test.each([
  ['IPP_MaxSpeed', [], true],
  ['ILL_Gauging', [], false],
  ['ITP_Ballast', [given('IPP_MaxSpeed', '200')], true],
  ['ITP_Ballast', [given('IPP_MaxSpeed', '199')], false],
  ['ITP_Ballast', [], undefined],
  ['ECS_VoltFreq', [given('ECS_SystemType', '20')], true],
  ['ECS_VoltFreq', [given('ECS_SystemType', '40')], false],
  ['ECS_MaxWireHeight', [given('ECS_SystemType', '20', 'b'), ...overhead('AC10')], true],
  ['ECS_MaxStandstillCurrent', overhead('DC30'), true],
  ['ECS_MaxStandstillCurrent', overhead('AC10'), false],
  ['ECS_MaxStandstillCurrent', [given('ECS_SystemType', '10')], undefined],
  ['CPE_Infill', [given('CPE_Level', '10')], false],
  ['EOS_InfoPhase', [given('EOS_Phase', 'Y')], true],
  ['CTD_TSISand', [given('CTD_SandDriverOverride', 'Y')], true],
  ['IDE_ECVerification', [], undefined],
])('%s beside %j is mandatory: %s', (xmlId, entries, answer) =>
  expect(mandatory(xmlId, entries)).toBe(answer),
);

test('a member of a Set is judged by its own Set', () => {
  const entries = [...overhead('AC10'), ...overhead('DC30', 'b')];
  const sets = readParameters('SECTION_TRACK', entries).values.contactLineSystems as any[];
  const answers = sets.map((values) =>
    mandatory('ECS_MaxStandstillCurrent', entries, { set: { family: 'contactLineSystems', values } }),
  );
  expect(answers).toEqual([false, true]);
});

test('a Link section needs the names of its tracks but no parameters', () => {
  expect(definitionWithId('IPP_MaxSpeed')!.exemptOnLink).toBe(true);
  expect(definitionWithId('SOLTrackIdentification')!.exemptOnLink).toBe(false);
  expect(mandatory('SOLTrackIdentification', [])).toBe(true);
});

test('an obligation depends on the kind of element and on what holds it', () => {
  expect(mandatory('CPE_Level', [], {}, 'POINT_TRACK')).toBe(false);
  expect(mandatory('ILL_MinRadHorzCurve', [], {}, 'SIDING')).toBeUndefined();
  expect(mandatory('ITU_CrossSectionArea', [], { within: 'SECTION_TRACK' }, 'TUNNEL')).toBe(true);
  expect(mandatory('ITU_CrossSectionArea', [], { within: 'SIDING' }, 'TUNNEL')).toBe(false);
});

test('every obligation has a wording, so its fields and codes exist', () => {
  for (const definition of DEFINITIONS) {
    for (const kind of definition.kinds) {
      expect(describeObligation(obligationOf(definition, kind))).toMatch(
        /^(always|optional|where (?!.*undefined).+)$/,
      );
    }
  }
  expect(describeObligation(definitionWithId('ITP_Ballast')!.mandatory)).toBe(
    'where IPP_MaxSpeed is at least 200 km/h',
  );
  expect(describeObligation(definitionWithId('CLD_ETCSSituation')!.mandatory)).toBe(
    'where CPE_Level is other than 10 ("N")',
  );
});

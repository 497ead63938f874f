import { inSet, NOT_APPLICABLE, type ParameterTable } from '../builders';
import type { LineTraits } from '../network';
import { codeOf, labelled } from './labelled';

const AMPERES = { 'DC 1.5kV': 4000, 'DC 3kV': 2500, 'AC 15kV-16.7Hz': 900, 'AC 25kV-50Hz': 680 };
const NO_DECLARATIONS = { EDE_ECVerification: NOT_APPLICABLE, EDE_EIDemonstration: NOT_APPLICABLE };

export function energyParameters({
  supply,
  speed,
  pantographHeads,
  wireHeights,
}: LineTraits): ParameterTable {
  if (supply === null) {
    return { ...NO_DECLARATIONS, ...inSet('contact line', labelled({ ECS_SystemType: 'Not electrified' })) };
  }
  const isDirect = supply.startsWith('DC');
  const strips = isDirect ? ['plain carbon', 'carbon with additive material'] : ['plain carbon'];
  const [lowest, highest] = wireHeights ?? (speed >= 250 ? ['5.08', '5.30'] : ['5.00', '6.00']);
  const system = labelled({
    ECS_SystemType: 'Overhead contact line (OCL)',
    ECS_VoltFreq: supply,
    ECS_MaxTrainCurrent: AMPERES[supply],
    ECS_MaxStandstillCurrent: isDirect ? 200 : NOT_APPLICABLE,
    ECS_RegenerativeBraking: true,
    ERS_PowerLimitOnBoard: false,
  });
  return {
    ...NO_DECLARATIONS,
    ...inSet('contact line', system),
    ECS_MaxWireHeight: highest,
    ECS_MinWireHeight: lowest,
    ...labelled({ EPA_TSIHeads: pantographHeads, EPA_OtherHeads: 'none' }),
    EPA_NumRaisedSpeed: `2 ${speed > 160 ? 200 : 35} ${speed}`,
    EPA_StripMaterial: strips.map((material) => codeOf('EPA_StripMaterial', material)),
    EOS_Phase: false,
    EOS_System: false,
    ERS_ContactForce: isDirect ? '60 to 140' : '60 to 120',
    ERS_AutoDropRequired: speed > 160,
  };
}

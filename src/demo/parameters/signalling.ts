import { inSet, NOT_APPLICABLE, type ParameterTable } from '../builders';
import type { LineTraits } from '../network';
import { labelled } from './labelled';

const COMPLIANT = 'TSI compliant';

function etcs(level: LineTraits['etcs']): ParameterTable {
  if (level === null) return inSet('ETCS', labelled({ CPE_Level: 'N' }));
  return {
    ...inSet('ETCS', labelled({ CPE_Level: String(level), CPE_Baseline: 'baseline 3 release 2' })),
    ...labelled({
      CPE_Infill: false,
      CPE_InfillLineSide: 'None',
      CPE_NatApplication: false,
      CPE_RestrictionsConditions: false,
      CPE_IntegrityConfirmation: false,
      CPE_SystemCompatibility: 'ESC-EU-0',
      CLD_ETCSSituation: 'none',
    }),
  };
}

function radio(line: LineTraits): ParameterTable {
  if (!line.gsmR) return labelled({ CRG_Version: 'none', CRS_Installed: 'none' });
  return labelled({
    CRG_Version: 'Baseline 1',
    CRG_NumActiveMob: line.etcs === 2 ? '2' : NOT_APPLICABLE,
    CRG_OptionalFunctions: 'Network selection automatic (*1)',
    CRG_RadioCompVoice: 'RSC-EU-0',
    CRG_RadioCompData: line.etcs === 2 ? 'RSC-EU-0' : NOT_APPLICABLE,
    CRS_Installed: 'none',
  });
}

function trainDetection(line: LineTraits): ParameterTable {
  const hasCircuits = line.etcs !== 2 && line.supply !== null;
  const ofCircuits = hasCircuits ? COMPLIANT : NOT_APPLICABLE;
  const ofDetectors = hasCircuits ? NOT_APPLICABLE : COMPLIANT;
  return labelled({
    CTD_DetectionSystem: hasCircuits ? 'track circuit' : 'wheel detector',
    CTD_TSIMaxDistConsecutiveAxles: COMPLIANT,
    CTD_MinDistConsecutiveAxles: 720,
    CTD_MinDistFirstLastAxles: 3000,
    CTD_MaxDistEndTrainFirstAxle: 4200,
    CTD_MinRimWidth: 130,
    CTD_MinWheelDiameter: 330,
    CTD_MinFlangeThickness: 22,
    CTD_MinFlangeHeight: '27.5',
    CTD_MaxFlangeHeight: 36,
    CTD_TSIMetalFree: ofDetectors,
    CTD_TSIMetalConstruction: NOT_APPLICABLE,
    CTD_TSIFerroWheelMat: ofDetectors,
    CTD_TSIMaxImpedanceWheelset: ofCircuits,
    CTD_SandDriverOverride: hasCircuits,
    CTD_TSISandCharacteristics: ofCircuits,
    CTD_FlangeLubeRules: false,
    CTD_TSICompositeBrakeBlocks: ofCircuits,
    CTD_TSIShuntDevices: ofCircuits,
    CTD_TSIRSTShuntImpedance: ofCircuits,
  });
}

export function signallingParameters(line: LineTraits): ParameterTable {
  return {
    CDE_ECVerification: NOT_APPLICABLE,
    ...etcs(line.etcs),
    ...radio(line),
    ...inSet('detection', trainDetection(line)),
    ...labelled({
      CCD_TSITrainDetection: true,
      CPO_LegacyTrainProtection: line.classB.length > 0 ? line.classB : 'none',
      CTS_SwitchProtectControlWarn: line.classB.length + (line.etcs ? 1 : 0) > 1,
      CTS_SwitchRadioSystem: false,
      CEI_TSIMagneticFields: COMPLIANT,
      CEI_TSITractionHarmonics: COMPLIANT,
      CLD_OtherProtectControlWarn: 'None',
      CBP_MaxBrakeDist: Math.max(400, Math.round(line.speed ** 2 / 2000) * 100),
    }),
  };
}

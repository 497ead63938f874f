import {
  inSet,
  NOT_APPLICABLE as NA,
  NOT_YET_AVAILABLE as NYA,
  tunnel,
  type ParameterTables,
} from '../fixtures/dataset';
import type { Setting } from './network';

export type Case = [expected: string, what: string, train: object, track: ParameterTables, setting?: Setting];

const [YES, IF, NO] = ['COMPATIBLE', 'CONDITIONAL', 'INCOMPATIBLE'];
const [LACKING, UNSTATED, UNORDERED] = ['UNKNOWN TRACK', 'UNKNOWN TRAIN', 'UNKNOWN'];

const wire = (system = 'AC10', more = {}) =>
  inSet(system, { ECS_SystemType: '10', ECS_VoltFreq: system, ...more });
const AC = wire();
const NO_WIRE = { ECS_SystemType: '40', ECS_VoltFreq: NA };
const ELECTRIC = { energySupplySystems: ['AC10'] };
const HEIGHTS = { pantographMinimumHeight: 4.8, pantographMaximumHeight: 6.5 };
const etcs = (level: string, more = {}) => inSet(level, { CPE_Level: level, ...more });
const LEVEL_2 = { etcsLevels: ['2'] };
const ATB = { CPO_LegacyTrainProtection: '04' };
const NO_CLASS_B = { CPO_LegacyTrainProtection: '100' };
const WITH_ATB = { protectionLegacySystems: ['ATB First generation'] };
const passenger = (fireCategory: string) => ({ kind: 'PASSENGER', fireCategory });
const through = (...tables: ParameterTables[]) => ({
  tunnels: tables.map((table, n) => tunnel(`T${n}`, table)),
});
const notApplicableBut = (value: string) => ({ ...NA, value });

// prettier-ignore
export const EUROPEAN_CASES: Record<string, Case[]> = {
  'track-gauge': [
    [YES, 'one gauge in common', { trackGauges: [1435, 1668] }, { ITP_NomGauge: ['30', '20'] }],
    [NO, '1435 on 1668', { trackGauges: [1435] }, { ITP_NomGauge: '70' }],
    [IF, '1520 on 1524', { trackGauges: [1520] }, { ITP_NomGauge: '50' }],
    [IF, '1524 on 1520', { trackGauges: [1524] }, { ITP_NomGauge: '40' }],
    [NO, 'a listed gauge on "other"', { trackGauges: [1435] }, { ITP_NomGauge: '80' }],
    [LACKING, 'a code in no list', { trackGauges: [1435] }, { ITP_NomGauge: '999' }],
    [YES, 'a match beside a code in no list', { trackGauges: [1435] }, { ITP_NomGauge: ['999', '030'] }],
    [LACKING, 'a gauge that is not applicable', { trackGauges: [1435] }, { ITP_NomGauge: NA }],
    [LACKING, 'a wrong gauge beside one that is not yet available', { trackGauges: [1435] }, [{ ITP_NomGauge: '70' }, { ITP_NomGauge: NYA }]],
    [LACKING, 'no gauge', { trackGauges: [1435] }, {}],
    ['UNCHECKED', 'a train without a gauge', {}, { ITP_NomGauge: '30' }],
  ],
  gauging: [
    [YES, 'G1 on GC', { gaugingProfiles: ['G1'] }, { ILL_Gauging: '30' }],
    [YES, 'G1 on G2', { gaugingProfiles: ['G1'] }, { ILL_Gauging: '60' }],
    [YES, 'GB on GB1', { gaugingProfiles: ['GB'] }, { ILL_Gauging: '70' }],
    [YES, 'FIN1 on FIN1', { gaugingProfiles: ['FIN1'] }, { ILL_Gauging: '160' }],
    [NO, 'GC on GA and GB', { gaugingProfiles: ['GC'] }, { ILL_Gauging: ['10', '20'] }],
    [NO, 'G2 on G1', { gaugingProfiles: ['G2'] }, { ILL_Gauging: '40' }],
    [NO, 'GC on GB beside a lower-part profile', { gaugingProfiles: ['GC'] }, { ILL_Gauging: ['20', '350'] }],
    [UNORDERED, 'G2 on GC', { gaugingProfiles: ['G2'] }, { ILL_Gauging: '30' }],
    [UNORDERED, 'GC on GB and a national profile', { gaugingProfiles: ['GC'] }, { ILL_Gauging: ['20', '400'] }],
    [UNORDERED, '"other" on "other"', { gaugingProfiles: ['other'] }, { ILL_Gauging: '500' }],
    [LACKING, 'GI2 on GI2 alone', { gaugingProfiles: ['G1', 'GI2'] }, { ILL_Gauging: '350' }],
    [UNSTATED, 'a train with only a lower part', { gaugingProfiles: ['GI2'] }, { ILL_Gauging: ['30', '350'] }],
    [UNORDERED, 'lower parts that differ', { gaugingProfiles: ['G1', 'GI1'] }, { ILL_Gauging: ['30', '350'] }],
    [YES, 'GA on the GB of 2014', { gaugingProfiles: ['GA'] }, { ILL_InteropGauge: '20', ILL_NatGauge: NA }],
    [YES, 'G2 on the G2 of 2014', { gaugingProfiles: ['G2'] }, { ILL_InteropGauge: '80', ILL_MultiNatGauge: '10' }],
    [LACKING, 'GB2 on code 80 of 2014, which is none', { gaugingProfiles: ['GB2'] }, { ILL_InteropGauge: '80' }],
    [NO, 'the newer parameter over the older', { gaugingProfiles: ['GB'] }, { ILL_Gauging: '10', ILL_InteropGauge: '30' }],
  ],
  load: [
    [`${IF} 100`, 'D4 at 120 on C2 at 140 and D4 at 100', { loadCategory: 'D4', maximumSpeed: 120 }, { IPP_MaxSpeed: 140, IPP_LoadCap: ['40 140', '90 100'] }],
    [YES, 'C2 at 120 on the same', { loadCategory: 'C2', maximumSpeed: 120 }, { IPP_MaxSpeed: 140, IPP_LoadCap: ['40 140', '90 100'] }],
    [YES, 'a limit that the train does not reach', { loadCategory: 'D4', maximumSpeed: 100 }, { IPP_MaxSpeed: 140, IPP_LoadCap: '90 100' }],
    [YES, 'a limit that the track does not reach', { loadCategory: 'D4', maximumSpeed: 120 }, { IPP_MaxSpeed: 80, IPP_LoadCap: '90 100' }],
    [NO, 'C4 on D2', { loadCategory: 'C4' }, { IPP_LoadCap: '70 100' }],
    [NO, 'D2 on C4', { loadCategory: 'D2' }, { IPP_LoadCap: '60 100' }],
    [YES, 'figures at the limit', { axleLoad: 22.5, massPerMetre: 6.4 }, { IPP_MaxSpeed: 100, IPP_LoadCap: '70 100' }],
    [NO, 'figures above the stated category', { loadCategory: 'A', axleLoad: 23 }, { IPP_LoadCap: '90 100' }],
    [NO, 'one figure, too high', { axleLoad: 25 }, { IPP_LoadCap: '90 100' }],
    [UNSTATED, 'one figure that fits', { axleLoad: 20 }, { IPP_LoadCap: '90 100' }],
    [`${IF} 60`, 'one category at two speeds', { loadCategory: 'D4' }, { IPP_MaxSpeed: 140, IPP_LoadCap: ['90 100', '90 60'] }],
    [LACKING, 'a speed of 0', { loadCategory: 'D4' }, { IPP_LoadCap: '90 0' }],
    [UNORDERED, 'D4 on RA10', { loadCategory: 'D4' }, { IPP_LoadCap: '220 100' }],
    [YES, 'RA10 on RA10', { loadCategory: 'RA10' }, { IPP_MaxSpeed: 100, IPP_LoadCap: '220 100' }],
    [UNORDERED, 'RA10 with an axle load, on RA10', { loadCategory: 'RA10', axleLoad: 30 }, { IPP_MaxSpeed: 100, IPP_LoadCap: '220 100' }],
    [UNORDERED, 'D4xL with a mass per metre, on D4xL', { loadCategory: 'D4xL', massPerMetre: 12 }, { IPP_MaxSpeed: 100, IPP_LoadCap: '100 100' }],
    [LACKING, 'a category in no list', { loadCategory: 'A' }, { IPP_LoadCap: '777 100' }],
  ],
  speed: [
    [YES, 'a line slower than the train', { maximumSpeed: 200 }, { IPP_MaxSpeed: '080' }],
    [LACKING, 'a speed of 0', { maximumSpeed: 200 }, { IPP_MaxSpeed: 0 }],
    [LACKING, 'a speed that is no number', { maximumSpeed: 200 }, { IPP_MaxSpeed: 'fast' }],
  ],
  'energy-supply': [
    [LACKING, 'a second contact line that is not yet available', ELECTRIC, [wire('DC30'), inSet('b', { ECS_SystemType: NYA })]],
    [YES, 'its own system beside such a line', ELECTRIC, [AC, inSet('b', { ECS_SystemType: NYA })]],
    [YES, 'one of two systems', { energySupplySystems: ['DC 1.5kV'] }, [AC, wire('DC40')]],
    [YES, 'two systems without Sets', { energySupplySystems: ['DC40'] }, { ECS_SystemType: '10', ECS_VoltFreq: ['AC10', 'DC40'] }],
    [NO, 'another system', { energySupplySystems: ['DC40'] }, AC],
    [NO, 'type 40', ELECTRIC, NO_WIRE],
    [NO, 'type 40 with a voltage', ELECTRIC, { ECS_SystemType: '40', ECS_VoltFreq: 'AC10' }],
    [YES, 'a diesel on type 40', { selfPowered: true }, NO_WIRE],
    [YES, 'a diesel where nothing is known', { selfPowered: true }, {}],
    [LACKING, 'a wire of unknown voltage', ELECTRIC, { ECS_SystemType: '10', ECS_VoltFreq: NYA }],
    [LACKING, 'a voltage of no known type', ELECTRIC, { ECS_SystemType: NYA, ECS_VoltFreq: 'AC10' }],
    [LACKING, 'nothing published', ELECTRIC, {}],
    [UNSTATED, 'an electric train without systems', { selfPowered: false }, AC],
    [UNORDERED, '"other" on "other"', { energySupplySystems: ['other'] }, wire('90')],
  ],
  protection: [
    [LACKING, 'level NTC without a class B system', LEVEL_2, [etcs('60'), NO_CLASS_B]],
    [YES, 'ETCS in common', LEVEL_2, [etcs('30'), ATB]],
    [YES, 'class B in common', WITH_ATB, [etcs('30'), { CPO_LegacyTrainProtection: '4' }]],
    [NO, 'ETCS on class B', LEVEL_2, [etcs('10'), ATB]],
    [NO, 'class B on ETCS', WITH_ATB, [etcs('30'), NO_CLASS_B]],
    [NO, 'level NTC without the system', { etcsLevels: ['NTC'] }, [etcs('60'), ATB]],
    [YES, 'a track with none', { etcsLevels: [] }, [etcs('10'), NO_CLASS_B]],
    [YES, '"not applicable" beside the code for none', LEVEL_2, [etcs('10'), { CPO_LegacyTrainProtection: notApplicableBut('100') }]],
    [LACKING, '"not applicable" beside a system', LEVEL_2, [etcs('10'), { CPO_LegacyTrainProtection: notApplicableBut('28') }]],
    [LACKING, 'class B not yet available', LEVEL_2, [etcs('10'), { CPO_LegacyTrainProtection: NYA }]],
    [LACKING, 'an unnamed system of 2014', WITH_ATB, [etcs('10'), { CPO_Installed: true }]],
    [YES, 'no system, in the parameters of 2014', WITH_ATB, [etcs('10'), { CPO_Installed: false }]],
    [NO, 'one of two that are both required', LEVEL_2, [etcs('30'), ATB, { CPO_MultipleRequired: true }]],
    [IF, 'equipment out of order', { ...WITH_ATB, trainProtectionWorking: false }, ATB],
  ],
  'structure-check': [
    [IF, 'a structure to check', {}, { IPP_StructureCheckLoc: '1.810' }],
    ['NONE', 'a document alone', {}, { IPP_StructureCheckLoc: NA, IPP_StructureCheckDocRef: 'a.pdf' }],
  ],
  'gauging-check': [[IF, 'a place to check', {}, { ILL_GaugeCheckLoc: '12.5' }]],
  'wheel-diameter': [
    [YES, '840 mm on a minimum of 330', { wheelDiameter: 840 }, { ISC_MinWheelDiaFixObtuseCrossings: 330 }],
    [YES, 'the minimum itself', { wheelDiameter: 330 }, { ISC_MinWheelDiaFixObtuseCrossings: 330 }],
    [NO, 'below the stricter of two', { wheelDiameter: 600 }, { ISC_MinWheelDiaFixObtuseCrossings: [330, 730] }],
    [LACKING, 'a minimum beside one that is not yet available', { wheelDiameter: 840 }, [{ ISC_MinWheelDiaFixObtuseCrossings: 330 }, { ISC_MinWheelDiaFixObtuseCrossings: NYA }]],
    [NO, 'a failed minimum beside one that is not yet available', { wheelDiameter: 600 }, [{ ISC_MinWheelDiaFixObtuseCrossings: 730 }, { ISC_MinWheelDiaFixObtuseCrossings: NYA }]],
    [YES, 'no such crossings', { wheelDiameter: 300 }, { ISC_MinWheelDiaFixObtuseCrossings: NA }],
    [LACKING, '"not applicable" beside a figure', { wheelDiameter: 840 }, { ISC_MinWheelDiaFixObtuseCrossings: notApplicableBut('330') }],
  ],
  'horizontal-radius': [
    [YES, 'a wider curve', { minimumCurveRadius: 150 }, { ILL_MinRadHorzCurve: 300 }],
    [NO, 'a tighter curve', { minimumCurveRadius: 150 }, { ILL_MinRadHorzCurve: [300, 100] }],
    [LACKING, 'a radius of 0', { minimumCurveRadius: 150 }, { ILL_MinRadHorzCurve: 0 }],
  ],
  'cant-deficiency': [
    [YES, 'approved for more', { cantDeficiency: 150 }, { ITP_CantDeficiency: '+130' }],
    [IF, 'approved for less', { cantDeficiency: 100 }, { ITP_CantDeficiency: '+130' }],
    [LACKING, 'a negative figure', { cantDeficiency: 100 }, { ITP_CantDeficiency: '-130' }],
  ],
  'rail-inclination': [
    [YES, 'an approved one', { railInclinations: ['1/20', '1/40'] }, { ITP_RailInclination: '40' }],
    [NO, 'one of two that conflict', { railInclinations: ['1/20'] }, { ITP_RailInclination: ['20', '40'] }],
  ],
  gradient: [
    [YES, 'a gentle line', { maximumGradient: 20 }, { ILL_GradProfile: ['+5.0(1.000)', '-20.0(2.000)'] }],
    [NO, 'a steep fall', { maximumGradient: 20 }, { ILL_GradProfile: ['+5.0(1.000)', '-25.0(2.000)'] }],
    [LACKING, 'a cliff', { maximumGradient: 20 }, { ILL_GradProfile: '+900.0(1.000)' }],
    [LACKING, 'a stretch that cannot be read', { maximumGradient: 20 }, { ILL_GradProfile: ['+5.0(1.000)', 'steep'] }],
  ],
  'braking-distance': [
    [YES, 'a shorter one', { brakingDistance: 700 }, { CBP_MaxBrakeDist: 1000 }],
    [IF, 'a longer one', { brakingDistance: 1200 }, { CBP_MaxBrakeDist: 1000 }],
  ],
  deceleration: [
    [YES, 'a gentler one', { maximumDeceleration: 2 }, { ILR_MaxDeceleration: '2,5' }],
    [NO, 'a harder one', { maximumDeceleration: 3 }, { ILR_MaxDeceleration: '2.5' }],
  ],
  'magnetic-brakes': [
    [YES, 'allowed', { magneticBrakes: true }, { ILR_MagneticBrakes: '10' }],
    [IF, 'for emergencies only', { magneticBrakes: true }, { ILR_MagneticBrakes: '40' }],
    [YES, 'a ban on a brake that the train lacks', { magneticBrakes: false }, { ILR_MagneticBrakes: '50' }],
  ],
  'eddy-current-brakes': [
    [IF, 'both allowed and banned', { eddyCurrentBrakes: true }, { ILR_EddyCurrentBrakes: ['10', '50'] }],
    [LACKING, 'not yet available', { eddyCurrentBrakes: true }, { ILR_EddyCurrentBrakes: NYA }],
  ],
  'hot-axle-box': [
    [YES, 'a TSI detector', { axleBearingMonitoring: 'TRACKSIDE' }, { IHS_HABDExist: true, IHS_TSIHABD: true }],
    [IF, 'another detector', { axleBearingMonitoring: 'TRACKSIDE' }, { IHS_HABDExist: true, IHS_TSIHABD: false }],
    [IF, 'bearings that cannot be read', { axleBearingMonitoring: 'NONE' }, { IHS_HABDExist: true }],
    [YES, 'no detector', { axleBearingMonitoring: 'NONE' }, { IHS_HABDExist: false }],
  ],
  temperature: [
    [YES, 'T3 on T1', { temperatureRange: 'T3' }, { IPP_TempRange: '10' }],
    [YES, 'Tx on T2', { temperatureRange: 'Tx' }, { IPP_TempRange: '20' }],
    [IF, 'T1 on T2', { temperatureRange: 'T1' }, { IPP_TempRange: '20' }],
    [IF, 'T2 on T1', { temperatureRange: 'T2' }, { IPP_TempRange: '10' }],
  ],
  'severe-weather': [
    [IF, 'a train not built for it', { severeWeatherDesign: false }, { IPP_SevereClimateCon: true }],
    [YES, 'a mild line', { severeWeatherDesign: false }, { IPP_SevereClimateCon: false }],
  ],
  'tunnel-fire': [
    [LACKING, 'a short tunnel whose second category is not yet available', passenger('A'), {}, { tunnels: [tunnel('T', [{ ITU_Length: 500, ITU_FireCatReq: '10' }, { ITU_FireCatReq: NYA }])] }],
    [YES, 'B in A', passenger('B'), {}, through({ ITU_FireCatReq: '10' })],
    [NO, 'A in the stricter of two tunnels', passenger('A'), {}, through({ ITU_FireCatReq: '10' }, { ITU_FireCatReq: '20' })],
    [NO, 'none in A', passenger('none'), {}, through({ ITU_FireCatReq: '10' })],
    [YES, 'a long tunnel that asks for none', passenger('none'), {}, through({ ITU_FireCatReq: '30', ITU_Length: 8000 })],
    [YES, 'no tunnel', passenger('none'), {}],
    [YES, 'no value under 1 km', passenger('none'), {}, through({ ITU_FireCatReq: NYA, ITU_Length: 999 })],
    [LACKING, 'no value at 1 km', passenger('B'), {}, through({ ITU_FireCatReq: NA, ITU_Length: 1000 })],
    [LACKING, 'no value and no length', passenger('B'), {}, through({ ITU_Length: NYA })],
    [LACKING, '"not applicable" beside A', passenger('B'), {}, through({ ITU_FireCatReq: notApplicableBut('10'), ITU_Length: 500 })],
    ['NONE', 'freight', { kind: 'FREIGHT', fireCategory: 'none' }, {}, through({ ITU_FireCatReq: '20' })],
  ],
  'regenerative-braking': [
    [YES, 'permitted', { regenerativeBraking: true }, wire('AC10', { ECS_RegenerativeBraking: true })],
    [IF, 'not permitted', { regenerativeBraking: true }, wire('AC10', { ECS_RegenerativeBraking: false })],
    [YES, 'a ban under another system', { ...ELECTRIC, regenerativeBraking: true }, [wire('AC10', { ECS_RegenerativeBraking: true }), wire('DC40', { ECS_RegenerativeBraking: false })]],
  ],
  'train-current': [
    [YES, 'the figure for this system', { currents: [{ system: 'AC10', maximum: 300 }, { system: 'DC40', maximum: 4000 }] }, wire('AC10', { ECS_MaxTrainCurrent: 500 })],
    [NO, 'too much', { currents: [{ system: 'AC10', maximum: 600 }] }, wire('AC10', { ECS_MaxTrainCurrent: 500 })],
    [IF, 'too much, but adjustable', { currentLimitation: true, currents: [{ system: 'AC10', maximum: 600 }] }, wire('AC10', { ECS_MaxTrainCurrent: 500 })],
    [UNSTATED, 'no figure for this system', { currents: [{ system: 'DC40', maximum: 100 }] }, wire('AC10', { ECS_MaxTrainCurrent: 500 })],
  ],
  'standstill-current': [
    [IF, 'too much', { currents: [{ system: 'DC30', standstill: 250 }] }, wire('DC30', { ECS_MaxStandstillCurrent: 200 })],
    [YES, 'no limit under AC', { currents: [{ system: 'AC10', maximum: 300 }] }, wire('AC10', { ECS_MaxStandstillCurrent: NA })],
  ],
  'current-limitation': [
    [NO, 'required and lacking', { currentLimitation: false }, wire('AC10', { ERS_PowerLimitOnBoard: true })],
    [LACKING, 'a line of unknown voltage', { currentLimitation: true }, { ECS_SystemType: '10', ERS_PowerLimitOnBoard: true }],
    [YES, 'required and fitted', { currentLimitation: true }, wire('AC10', { ERS_PowerLimitOnBoard: true })],
  ],
  'pantograph-head': [
    [YES, 'a TSI head', { pantographHeads: ['1600 mm (EP)'] }, [AC, { EPA_TSIHeads: ['10', '20'] }]],
    [YES, 'another head', { pantographHeads: ['1800 mm (NO,SE)'] }, [AC, { EPA_TSIHeads: '40', EPA_OtherHeads: '30' }]],
    [NO, 'the same code in the other list', { pantographHeads: ['1950 mm (Type 1)'] }, [AC, { EPA_TSIHeads: '40', EPA_OtherHeads: '10' }]],
    [LACKING, "the head's own list lacking", { pantographHeads: ['1450 mm'] }, [AC, { EPA_TSIHeads: '10', EPA_OtherHeads: NYA }]],
    [LACKING, 'a wire that accepts none', { pantographHeads: ['1450 mm'] }, [AC, { EPA_TSIHeads: '40', EPA_OtherHeads: '90' }]],
    [YES, 'a third rail', { ...ELECTRIC, pantographHeads: ['1450 mm'] }, { ECS_SystemType: '20', ECS_VoltFreq: 'AC10' }],
  ],
  'pantograph-height': [
    [YES, 'a range that spans the wire', HEIGHTS, [AC, { ECS_MinWireHeight: '4.80', ECS_MaxWireHeight: '6.50' }]],
    [NO, 'a wire too low', HEIGHTS, [AC, { ECS_MinWireHeight: '4.52', ECS_MaxWireHeight: '6.00' }]],
    [NO, 'a wire too high', HEIGHTS, [AC, { ECS_MinWireHeight: NYA, ECS_MaxWireHeight: '6.80' }]],
    [LACKING, 'a wire at 0.46 m', HEIGHTS, [AC, { ECS_MinWireHeight: '0.46', ECS_MaxWireHeight: '0.62' }]],
    [LACKING, 'heights the wrong way round', HEIGHTS, [AC, { ECS_MinWireHeight: '6.00', ECS_MaxWireHeight: '5.00' }]],
    [UNSTATED, 'half a range', { pantographMinimumHeight: 4.8 }, [AC, { ECS_MinWireHeight: '5.00', ECS_MaxWireHeight: '6.00' }]],
    [YES, 'no wire', { ...HEIGHTS, ...ELECTRIC, selfPowered: true }, [NO_WIRE, { ECS_MinWireHeight: NA }]],
  ],
  'contact-strip': [
    [NO, 'copper on plain carbon', { contactStripMaterials: ['copper'] }, [AC, { EPA_StripMaterial: '20' }]],
    [YES, 'one of two', { contactStripMaterials: ['copper', 'plain carbon'] }, [AC, { EPA_StripMaterial: '20' }]],
    [IF, 'a misfit on a train with an engine', { ...ELECTRIC, selfPowered: true, contactStripMaterials: ['copper'] }, [AC, { EPA_StripMaterial: '20' }]],
    [YES, 'a wire that the train does not use', { energySupplySystems: ['DC40'], selfPowered: true, contactStripMaterials: ['copper'] }, [AC, { EPA_StripMaterial: '20' }]],
    ['NONE', 'a diesel', { selfPowered: true, contactStripMaterials: ['copper'] }, [AC, { EPA_StripMaterial: '20' }]],
    [IF, 'a metal limit and no figure', { contactStripMaterials: ['50'] }, [AC, { EPA_StripMaterial: '50 35' }]],
    [NO, 'too much metal', { contactStripMaterials: ['50'], contactStripMetallicContent: 40 }, [AC, { EPA_StripMaterial: '50 35' }]],
  ],
  'contact-force': [
    [YES, 'within a range', { contactForces: [70, 110] }, [AC, { ERS_ContactForce: '60-90' }]],
    [NO, 'outside a range', { contactForces: [110] }, [AC, { ERS_ContactForce: '60-90' }]],
    [IF, 'a formula', { contactForces: [70] }, [AC, { ERS_ContactForce: '0.00047*v^2+90' }]],
  ],
  'pantograph-spacing': [
    [`${IF} 120`, 'two, 30 m apart', { raisedPantographs: 2, pantographSpacing: 30 }, [AC, { IPP_MaxSpeed: 160, EPA_NumRaisedSpeed: ['2 8 80', '2 20 120', '2 85 160'] }]],
    [IF, 'three where two are allowed', { raisedPantographs: 3, pantographSpacing: 100 }, [AC, { EPA_NumRaisedSpeed: '2 8 80' }]],
    [LACKING, 'distance and speed swapped', { raisedPantographs: 2, pantographSpacing: 300 }, [AC, { EPA_NumRaisedSpeed: ['2 80 8', '2 250 200'] }]],
    [UNSTATED, 'two without a spacing', { raisedPantographs: 2 }, [AC, { EPA_NumRaisedSpeed: '2 8 80' }]],
    [YES, 'a single one', { raisedPantographs: 1 }, AC],
  ],
  'dropping-device': [
    [LACKING, 'a no beside an entry that is not yet available', { ...ELECTRIC, automaticDroppingDevice: false }, [AC, { ERS_AutoDropRequired: 'N' }, { ERS_AutoDropRequired: NYA }]],
    [NO, 'required and lacking', { automaticDroppingDevice: false }, [AC, { ERS_AutoDropRequired: true }]],
    [YES, 'not required', { automaticDroppingDevice: false }, [AC, { ERS_AutoDropRequired: false }]],
  ],
  'phase-separation': [
    [IF, 'by hand', { separationControl: 'MANUAL' }, [AC, { EOS_Phase: true, EOS_InfoPhase: 'length 8 + switch off breaker Y + lower pantograph N' }]],
    [YES, 'automatic', { separationControl: 'AUTOMATIC' }, [AC, { EOS_Phase: true }]],
  ],
  'system-separation': [
    [IF, 'by hand', { separationControl: 'MANUAL' }, [AC, { EOS_System: true }]],
    [YES, 'none', { separationControl: 'MANUAL' }, [AC, { EOS_System: false }]],
  ],
  'etcs-baseline': [
    [YES, '3 on 2', { etcsBaseline: 'baseline 3' }, etcs('30', { CPE_Baseline: '20' })],
    [NO, '2 on 3', { ...LEVEL_2, etcsBaseline: 'baseline 2' }, etcs('30', { CPE_Baseline: '50' })],
    [YES, '2 on 3 with system version 1', { ...LEVEL_2, etcsBaseline: 'baseline 2' }, [etcs('30', { CPE_Baseline: '50' }), { CPE_MVersion: '11' }]],
    [IF, '2 on 3 beside class B', { ...LEVEL_2, ...WITH_ATB, etcsBaseline: 'baseline 2' }, [etcs('30', { CPE_Baseline: '50' }), ATB]],
    [NO, "the baseline of the train's own level", { ...LEVEL_2, etcsBaseline: 'baseline 2' }, [etcs('20', { CPE_Baseline: '20' }), etcs('30', { CPE_Baseline: '30' })]],
    [UNORDERED, '3 on what came before 2', { etcsBaseline: 'baseline 3' }, etcs('30', { CPE_Baseline: '10' })],
    [YES, 'no ETCS', { etcsBaseline: 'baseline 2' }, etcs('10', { CPE_Baseline: '50' })],
  ],
  'etcs-compatibility': [
    [YES, 'a demonstrated type', { etcsSystemCompatibilities: ['ESC-NL-01'] }, [etcs('30'), { CPE_SystemCompatiblity: '101' }]],
    [NO, 'another type', { etcsSystemCompatibilities: ['ESC-NL-02'] }, [etcs('30'), { CPE_SystemCompatibility: '101' }]],
    [LACKING, 'a type that is not defined', { etcsSystemCompatibilities: [] }, [etcs('30'), { CPE_SystemCompatibility: '10' }]],
    [YES, 'type EU-0', { etcsSystemCompatibilities: [] }, [etcs('30'), { CPE_SystemCompatibility: '20' }]],
  ],
  'etcs-infill': [
    [YES, 'one of two kinds', { etcsInfills: ['Loop'] }, [etcs('20'), { CPE_Infill: true, CPE_InfillLineSide: '40' }]],
    [NO, 'required and lacking', { etcsInfills: [] }, [etcs('20'), { CPE_Infill: true, CPE_InfillLineSide: '20' }]],
  ],
  'etcs-integrity': [
    [NO, 'required and lacking', { trainIntegrityConfirmation: false }, [etcs('40'), { CPE_IntegrityConfirmation: true }]],
    [YES, 'required and fitted', { trainIntegrityConfirmation: true }, [etcs('40'), { CPE_IntegrityConfirmation: true }]],
  ],
  radio: [
    [YES, 'GSM-R', { gsmR: true }, { CRG_Version: '50' }],
    [YES, 'class B', { legacyRadioSystems: ['07'] }, { CRG_Version: '10', CRS_Installed: '7' }],
    [NO, 'GSM-R on class B', { gsmR: true }, { CRG_Version: '10', CRS_Installed: '7' }],
    [YES, 'a track with none', { gsmR: false }, { CRG_Version: '10', CRS_Installed: 'N' }],
    [LACKING, 'an unnamed system of 2014', { legacyRadioSystems: ['07'] }, { CRG_Version: '10', CRS_Installed: 'Y' }],
  ],
  'voice-radio-compatibility': [
    [YES, 'a demonstrated type', { voiceRadioCompatibilities: ['RSC-SE-01-V'] }, { CRG_Version: '50', CRG_RadioCompVoice: '70' }],
    [NO, 'another type', { voiceRadioCompatibilities: [] }, { CRG_Version: '50', CRG_RadioCompVoice: '70' }],
  ],
  'data-radio-compatibility': [
    [NO, 'another type under ETCS', { ...LEVEL_2, dataRadioCompatibilities: [] }, [etcs('30'), { CRG_Version: '50', CRG_RadioCompData: '70' }]],
    [IF, 'another type beside class B', { ...LEVEL_2, ...WITH_ATB, dataRadioCompatibilities: [] }, [etcs('30'), ATB, { CRG_Version: '50', CRG_RadioCompData: '70' }]],
    [YES, 'another type without ETCS', { ...LEVEL_2, dataRadioCompatibilities: [] }, [etcs('10'), { CRG_Version: '50', CRG_RadioCompData: '70' }]],
  ],
  'train-detection': [
    [LACKING, 'a second system that is not yet available', { trainDetectionSystems: ['10'] }, [inSet('a', { CTD_DetectionSystem: '10' }), inSet('b', { CTD_DetectionSystem: NYA })]],
    [YES, 'an approved kind', { trainDetectionSystems: ['track circuit'] }, { CTD_DetectionSystem: '10', CTD_TCCheck: NA }],
    [NO, 'one of two kinds', { trainDetectionSystems: ['track circuit'] }, [inSet('a', { CTD_DetectionSystem: '10' }), inSet('b', { CTD_DetectionSystem: '20' })]],
    [IF, 'a specific check', { trainDetectionSystems: ['track circuit'] }, { CTD_DetectionSystem: '10', CTD_TCCheck: '40' }],
  ],
  'detection-geometry': [
    [YES, 'axles within the limits', { minimumAxleLoad: 5, maximumAxleSpacing: 17500 }, { CTD_MinAxleLoad: '5.0', CTD_MaxDistConsecutiveAxles: 17500 }],
    [NO, 'axles too far apart for one system', { maximumAxleSpacing: 19000 }, [inSet('a', { CTD_MaxDistConsecutiveAxles: 20000 }), inSet('b', { CTD_MaxDistConsecutiveAxles: 17500 })]],
    [YES, 'a load above that of every vehicle category', { minimumAxleLoad: 5 }, { CTD_MinAxleLoadByVehicleCat: ['3.5 40', '5.0 60'] }],
    [NO, 'a load below that of one category', { minimumAxleLoad: 4 }, { CTD_MinAxleLoadByVehicleCat: ['3.5 40', '5.0 60'] }],
    [LACKING, 'one limit lacking', { minimumAxleLoad: 5, rimWidth: 135 }, { CTD_MinAxleLoad: '5.0', CTD_MinRimWidth: NYA }],
    [LACKING, "one system's limit not yet available", { minimumAxleLoad: 5 }, [inSet('a', { CTD_MinAxleLoad: '5.0' }), inSet('b', { CTD_DetectionSystem: '10', CTD_MinAxleLoad: NYA })]],
  ],
  'detection-wheel-diameter': [
    [NO, 'wheels too small to count', { wheelDiameter: 380 }, { CTD_MinWheelDiameter: 400 }],
    [LACKING, 'a minimum that is not yet available', { wheelDiameter: 380 }, { CTD_MinWheelDiameter: NYA }],
    ['NONE', 'no such minimum', { wheelDiameter: 380 }, { CTD_MinWheelDiameter: NA }],
  ],
};

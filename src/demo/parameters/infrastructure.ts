import { NOT_APPLICABLE, NOT_YET_AVAILABLE, type ParameterTable, stated } from '../builders';
import type { Country, LineTraits } from '../network';
import type { SeededRandom } from '../seeded-random';
import { codeOf, labelled } from './labelled';

export const NO_DECLARATIONS = { IDE_ECVerification: NOT_APPLICABLE, IDE_EIDemonstration: NOT_APPLICABLE };

export function networkClasses({ corridors, speed }: LineTraits): string[] {
  const core = [
    ...(corridors.length > 0 ? ['Part of the TEN-T Core Freight Network'] : []),
    ...(speed >= 200 ? ['Part of the TEN-T Core Passenger Network'] : []),
  ];
  return core.length > 0 ? core : [speed >= 140 ? 'Part of the TEN-T Comprehensive Network' : 'Off TEN'];
}

/** What tracks in points state as well as those on sections. */
export function anyTrackParameters(line: LineTraits): ParameterTable {
  const { speed, corridors } = line;
  return labelled({
    ...NO_DECLARATIONS,
    IPP_TENClass: networkClasses(line),
    IPP_LineCat: speed >= 250 ? 'P1' : [speed >= 200 ? 'P2' : speed >= 120 ? 'P4' : 'P5', 'F2'],
    // The code of a corridor is ten times its number.
    IPP_FreightCorridor:
      corridors.length > 0 ? corridors.map((number) => stated(number * 10)) : NOT_APPLICABLE,
    ILL_Gauging: line.gauging,
    ITP_NomGauge: line.gauges.map(String),
  });
}

function loadCapabilities({ load, speed }: LineTraits): string[] {
  const at = (category: string, limit: number): string => `${codeOf('IPP_LoadCap', category)} ${limit}`;
  return load === 'C2' || speed <= 120 ? [at(load, speed)] : [at('C2', speed), at(load, 120)];
}

export function infrastructureParameters(
  line: LineTraits,
  country: Country,
  startKm: number,
  random: SeededRandom,
): ParameterTable {
  const { speed } = line;
  const isHighSpeed = speed >= 250;
  const isCold = country.temperatureRange.startsWith('T2');
  const gradient = (km: number): string =>
    `${random.pick(['+', '-'])}${random.integer(0, 12)}.0(${km.toFixed(3)})`;
  return {
    ...anyTrackParameters(line),
    IPP_LoadCap: loadCapabilities(line),
    ILL_GradProfile: [gradient(startKm), gradient(startKm + 1)],
    ...labelled({
      IPP_MaxSpeed: speed,
      IPP_TempRange: country.temperatureRange,
      IPP_MaxAltitude: random.chance(0.1) ? NOT_YET_AVAILABLE : random.integer(2, 30) * 10,
      IPP_SevereClimateCon: isCold,
      ILL_ProfileNumSwapBodies: line.corridors.length > 0 ? 'C 80' : 'C 45',
      ILL_ProfileNumSemiTrailers: line.corridors.length > 0 ? 'P 410' : NOT_APPLICABLE,
      ILL_MinRadHorzCurve: Math.max(190, Math.round(speed ** 2 / 200) * 10),
      ITP_CantDeficiency: isHighSpeed ? 100 : 150,
      ITP_RailInclination: isCold ? '1/40' : '1/20',
      ITP_Ballast: true,
      ISC_TSISwitchCrossing: true,
      ISC_MinWheelDiaFixObtuseCrossings: 330,
      ILR_MaxDeceleration: '2.5',
      ILR_EddyCurrentBrakes: isHighSpeed ? 'allowed' : 'not allowed',
      ILR_MagneticBrakes: isHighSpeed ? 'allowed only for emergency brake' : 'allowed',
      IHS_FlangeLubeForbidden: false,
      IHS_LevelCrossing: speed <= 160,
      IHS_AccelerationLevelCrossing: speed <= 160 ? '1.3' : NOT_APPLICABLE,
      IHS_HABDExist: false,
    }),
  };
}

export function tunnelParameters(metres: number): ParameterTable {
  return labelled({
    ITU_ECVerification: NOT_APPLICABLE,
    ITU_EIDemonstration: NOT_APPLICABLE,
    ITU_Length: metres,
    ITU_CrossSectionArea: metres > 5000 ? 52 : 68,
    ITU_EmergencyPlan: metres > 1000,
    ITU_FireCatReq: metres > 5000 ? 'B' : metres > 1000 ? 'A' : 'none',
    ITU_NatFireCatReq: NOT_APPLICABLE,
  });
}

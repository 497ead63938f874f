import * as build from '../fixtures/dataset';
import { datasetText, inSet, point, section, sectionTrack, stated } from '../fixtures/dataset';

const hill = (length: number) => build.tunnel('Hill', { ITU_Length: length });

/** NLA – NLB – EU1, with a double-track tunnel. */
export function netherlands(speed = 160): string {
  return datasetText('NL', [
    point('NLA', {
      name: 'Ålborg Oost',
      position: [52, 5],
      validity: { start: '2020-01-01', end: '2020-12-31' },
      tracks: [
        build.pointTrack('1', undefined, {
          platforms: [build.platform('1a', { IPL_Length: 410, IPL_Height: '40' })],
        }),
        build.pointTrack('2'),
      ],
      sidings: [build.siding('S', { IPP_Length: 750 })],
    }),
    point('NLB', { name: 'Beek', position: [51.5, 5] }),
    point('EU1', { name: 'Grens', position: [51, 5] }),
    section('L1', 'NLA', 'NLB', {
      lengthKm: '+012,5',
      tracks: [
        sectionTrack(
          '1',
          [
            {
              IPP_MaxSpeed: speed,
              TP_NomGauge: '30',
              XYZ_Unheard: stated('?', { locationPoints: [{ kilometre: '3' }] }),
            },
            inSet('a', { ECS_SystemType: '10', ECS_VoltFreq: 'DC40' }),
          ],
          { tunnels: [hill(900)] },
        ),
        sectionTrack('2', { IPP_MaxSpeed: '080' }, { tunnels: [hill(950)] }),
      ],
    }),
    section('L1', 'NLB', 'EU1', {
      lengthKm: 5,
      tracks: [sectionTrack('1', { IPP_MaxSpeed: build.NOT_YET_AVAILABLE })],
    }),
  ]);
}

/** EU1 – BEA. */
export const BELGIUM = datasetText('BE', [
  point('EU1', { name: 'Frontière', position: [51, 5] }),
  point('BEA', { name: 'Anvers', position: [50.5, 4] }),
  section('L9', 'EU1', 'BEA', { lengthKm: 20, tracks: [sectionTrack('1', { IPP_MaxSpeed: 300 })] }),
]);

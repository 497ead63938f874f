import { fixedTags } from '../declaration';
import { code, compound, decimal, text, verbatim, type Part } from '../value-types';

const latitude: Part = {
  name: 'latitude',
  attribute: 'Latitude',
  title: 'Latitude in WGS 84',
  value: decimal('NN.NNNN', 'degrees', -90, 90),
};
const longitude: Part = {
  name: 'longitude',
  attribute: 'Longitude',
  title: 'Longitude in WGS 84',
  value: decimal('±NN.NNNN', 'degrees', -180, 180),
};
const kilometre: Part = {
  name: 'kilometre',
  attribute: 'Kilometer',
  title: 'Place on the line',
  value: decimal('NNNN.NNN', 'km'),
};

const position = compound('Position', '[NN.NNNN] [±NN.NNNN]', [
  { ...latitude, required: true },
  { ...longitude, required: true },
]);
const portal = compound('TunnelPortal', '[NN.NNNN] [±NN.NNNN] [NNN.NNN]', [latitude, longitude, kilometre]);
const railwayLocation = compound('RailwayLocation', '[line] [NNNN.NNN]', [
  {
    name: 'line',
    attribute: 'NationalIdentNum',
    title: 'National identification of the line',
    value: verbatim,
    required: true,
  },
  kilometre,
]);
const manager = { ...verbatim, format: '[NNNN]', pattern: /^[0-9A-Z]{4}$/ };
const uopid = { ...verbatim, format: '[AA+AAAAA]' };
const tafTapCode = { ...text, format: '[AANNNNN]', pattern: /^[A-Z]{2}\d{5}$/ };
const MANAGER = 'Code of the infrastructure manager';

// prettier-ignore
export const FIXED_TAGS = [
  ...fixedTags('Operational point', [
    ['UniqueOPID', 'uopid', '1.2.0.0.0.2', uopid, 'Unique ID of the operational point',
      { in2011: '1.2.0.0.3', note: 'A country code, or EU for a border point, followed by a national code.' }],
    ['OPName', 'name', '1.2.0.0.0.1', verbatim, 'Name of the operational point'],
    ['OPType', 'type', '1.2.0.0.0.4', code('op-types'), 'Main function of the operational point', { in2011: '1.2.0.0.4' }],
    ['OPTafTapCode', 'tafTapCodes', '1.2.0.0.0.3', tafTapCode, 'Primary location code in the TAF and TAP telematics systems',
      { list: true, in2011: '1.2.0.0.0.2' }],
    ['OPTypeGaugeChangeover', 'gaugeChangeover', '1.2.0.0.0.4.1', text, 'Type of facility for changing track gauge', { added: true }],
    ['OPGeographicLocation', 'position', '1.2.0.0.0.5', position, 'Coordinates of the centre of the operational point',
      { in2011: '1.2.0.0.5' }],
    ['OPRailwayLocation', 'railwayLocations', '1.2.0.0.0.6', railwayLocation, 'Line and kilometre of the operational point',
      { list: true, in2011: '1.2.0.0.5' }],
  ]),
  ...fixedTags('Section of line', [
    ['SOLLineIdentification', 'line', '1.1.0.0.0.2', verbatim, 'National identification of the line', { in2011: '1.1.1.0.0.2' }],
    ['SOLOPStart', 'startUopid', '1.1.0.0.0.3', uopid, 'Unique ID of the point where the section starts', { in2011: '1.1.1.0.0.5' }],
    ['SOLOPEnd', 'endUopid', '1.1.0.0.0.4', uopid, 'Unique ID of the point where the section ends', { in2011: '1.1.1.0.0.7' }],
    ['SOLLength', 'lengthKm', '1.1.0.0.0.5', decimal('', 'km'), 'Length of the section', { in2011: '' }],
    ['SOLNature', 'nature', '1.1.0.0.0.6', code('sol-natures'), 'Nature of the section',
      { in2011: '', note: 'A Link joins the points into which a large node is divided, and needs no parameters.' }],
    ['SOLIMCode', 'infrastructureManager', '1.1.0.0.0.1', manager, MANAGER, { in2011: '1.1.1.0.0.1' }],
  ]),
  ...fixedTags('Tracks, platforms and sidings', [
    ['SOLTrackIdentification', 'name', '1.1.1.0.0.1', verbatim, 'Identification of the track within its section', { in2011: '1.1.1.0.0.3' }],
    ['SOLTrackDirection', 'direction', '1.1.1.0.0.2', code('track-running-directions'), 'Normal running direction',
      { in2011: '', note: 'N is from the start of the section to its end, O the opposite, B both.' }],
    ['OPTrackIdentification', 'name', '1.2.1.0.0.2', verbatim, 'Identification of the track within its point'],
    ['OPTrackIMCode', 'infrastructureManager', '1.2.1.0.0.1', manager, MANAGER],
    ['OPTrackPlatformIdentification', 'name', '1.2.1.0.6.2', verbatim, 'Identification of the platform within its point'],
    ['OPTrackPlatformIMCode', 'infrastructureManager', '1.2.1.0.6.1', manager, MANAGER],
    ['OPSidingIdentification', 'name', '1.2.2.0.0.2', verbatim, 'Identification of the siding within its point'],
    ['OPSidingIMCode', 'infrastructureManager', '1.2.2.0.0.1', manager, MANAGER],
  ]),
  ...fixedTags('Tunnel identity', [
    ['SOLTunnelIdentification', 'name', '1.1.1.1.8.2', verbatim, 'Identification of the tunnel'],
    ['OPTrackTunnelIdentification', 'name', '1.2.1.0.5.2', verbatim, 'Identification of the tunnel'],
    ['OPSidingTunnelIdentification', 'name', '1.2.2.0.5.2', verbatim, 'Identification of the tunnel'],
    ['SOLTunnelIMCode', 'infrastructureManager', '1.1.1.1.8.1', manager, MANAGER],
    ['OPTrackTunnelIMCode', 'infrastructureManager', '1.2.1.0.5.1', manager, MANAGER],
    ['OPSidingTunnelIMCode', 'infrastructureManager', '1.2.2.0.5.1', manager, MANAGER],
    ['SOLTunnelStart', 'startPortal', '1.1.1.1.8.3', portal, 'Where the tunnel begins', { mandatory: { within: 'SECTION_TRACK' } }],
    ['SOLTunnelEnd', 'endPortal', '1.1.1.1.8.4', portal, 'Where the tunnel ends', { mandatory: { within: 'SECTION_TRACK' } }],
  ]),
];

import { ELEMENT_KINDS, type ElementKind } from '../../catalogue';
import { declareEnum } from '../schema/declare';

export interface KindNames {
  /** The object type, and the stem of its filter, order and connection. */
  readonly type: string;
  /** The root field that lists them. */
  readonly list: string;
  /** In running text. */
  readonly singular: string;
  readonly plural: string;
  readonly description: string;
}

export const KINDS: Readonly<Record<ElementKind, KindNames>> = {
  OPERATIONAL_POINT: {
    type: 'OperationalPoint',
    list: 'operationalPoints',
    singular: 'operational point',
    plural: 'operational points',
    description: 'A node of the network: a station, stop, junction, yard, border point or the like.',
  },
  SECTION_OF_LINE: {
    type: 'SectionOfLine',
    list: 'sectionsOfLine',
    singular: 'section of line',
    plural: 'sections of line',
    description:
      'The stretch of a line between two neighbouring operational points, with one or more tracks.',
  },
  SECTION_TRACK: {
    type: 'SectionTrack',
    list: 'sectionTracks',
    singular: 'section track',
    plural: 'section tracks',
    description:
      'One running track of a section of line. Speed, gauge, load, energy and signalling are stated here.',
  },
  POINT_TRACK: {
    type: 'PointTrack',
    list: 'pointTracks',
    singular: 'point track',
    plural: 'point tracks',
    description: 'One running track inside an operational point.',
  },
  PLATFORM: {
    type: 'Platform',
    list: 'platforms',
    singular: 'platform',
    plural: 'platforms',
    description: 'A platform edge beside one track of an operational point.',
  },
  SIDING: {
    type: 'Siding',
    list: 'sidings',
    singular: 'siding',
    plural: 'sidings',
    description:
      'A track of an operational point that serves stabling, loading or servicing rather than running.',
  },
  TUNNEL: {
    type: 'Tunnel',
    list: 'tunnels',
    singular: 'tunnel',
    plural: 'tunnels',
    description:
      'A tunnel as it is entered for one track or siding. A double-track tunnel has two entries, which `passages` ties together.',
  },
};

export const ElementKindEnum = declareEnum(
  'ElementKind',
  'The seven kinds of thing that the register describes.',
  Object.fromEntries(ELEMENT_KINDS.map((kind) => [kind, KINDS[kind].description])),
);

export function forEachKind<T>(
  create: (kind: ElementKind, names: KindNames) => T,
): Readonly<Record<ElementKind, T>> {
  return Object.fromEntries(ELEMENT_KINDS.map((kind) => [kind, create(kind, KINDS[kind])])) as Record<
    ElementKind,
    T
  >;
}

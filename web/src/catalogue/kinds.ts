import type { ElementKind } from '../api/generated/graphql';

export const KIND_NAMES: Readonly<Record<ElementKind, readonly [one: string, many: string]>> = {
  SECTION_OF_LINE: ['section of line', 'sections of line'],
  OPERATIONAL_POINT: ['operational point', 'operational points'],
  SECTION_TRACK: ['section track', 'section tracks'],
  POINT_TRACK: ['station track', 'station tracks'],
  PLATFORM: ['platform', 'platforms'],
  SIDING: ['siding', 'sidings'],
  TUNNEL: ['tunnel', 'tunnels'],
};

export const KINDS = Object.keys(KIND_NAMES) as ElementKind[];

/** The id of the point or section that an element is, or lies in. */
export const placeIdOf = (id: string): string => id.split('/', 3).join('/');

function unescaped(key: string): string {
  try {
    return decodeURIComponent(key);
  } catch {
    return key;
  }
}

/** Where an element lies within its place, such as "track 2, platform 2a". Empty for the place itself. */
export function withinPlace(id: string): string {
  return (
    id
      .split('/')
      .slice(3)
      .join('/')
      .match(/[^/]+\/[^/]*/g) ?? []
  )
    .map((step) => unescaped(step.replace('/', ' ')).trim())
    .join(', ');
}

/** The key in the id of an element's place: all that is known of one that is not on the map. */
export const placeKeyOf = (id: string): string => unescaped(id.split('/')[2] ?? id);

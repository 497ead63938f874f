import type { Value } from '../catalogue';
import { distanceKm } from '../register/distance';
import type { Position } from '../register/model';
import type { ExportRow } from './export-row';

type Coordinates = readonly [longitude: number, latitude: number];

export type Geometry =
  | { readonly type: 'Point'; readonly coordinates: Coordinates }
  | { readonly type: 'LineString'; readonly coordinates: readonly Coordinates[] };

/** A tunnel may run on through the neighbouring sections; none in Europe is longer than this. */
const FURTHEST_PORTAL_KM = 60;

function onEarth(value: Value | undefined): Position | undefined {
  const { latitude = NaN, longitude = NaN } = (value ?? {}) as Partial<Position>;
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}

const coordinatesOf = ({ longitude, latitude }: Position): Coordinates => [longitude, latitude];

/** Where its point lies, or the straight line between its section's ends. Null where the data does not say. */
export function geometryOf({ element, holders, start, end }: ExportRow): Geometry | null {
  const root = holders.at(-1) ?? element;
  const points = root.record.kind === 'OPERATIONAL_POINT' ? [root] : [start, end];
  const places = points.map((point) => onEarth(point?.record.fields.position));
  // Files hold portals at 0, 0 or with their axes swapped, which would draw lines across the map.
  const portals = [element.record.fields.startPortal, element.record.fields.endPortal].map(onEarth);
  const believable = portals.every(
    (portal) => portal && places.some((place) => place && distanceKm(place, portal) <= FURTHEST_PORTAL_KM),
  );
  const chosen = believable ? portals : places;
  if (!chosen.every((place) => place !== undefined)) return null;
  const coordinates = chosen.map(coordinatesOf);
  return coordinates.length === 1
    ? { type: 'Point', coordinates: coordinates[0]! }
    : { type: 'LineString', coordinates };
}

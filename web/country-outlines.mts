import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Feature, FeatureCollection, MultiPolygon, Polygon, Position } from 'geojson';
import { feature, mesh } from 'topojson-client';
import type { Plugin } from 'vite';
import { DETAILED_AREA, MAP_AREA, type Bounds } from './src/map/extent.mts';

const MODULE = 'virtual:country-outlines';
const SMALLEST_NAMED = 0.3;

/** Sutherland and Hodgman's method, one side of the box at a time. */
function clip(ring: Position[], [west, south, east, north]: Bounds): Position[] {
  const sides = [[0, west, 1], [0, east, -1], [1, south, 1], [1, north, -1]] as const; // prettier-ignore
  return sides.reduce((points, [axis, limit, sign]) => {
    const inside = (point: Position): boolean => sign * (point[axis]! - limit) >= 0;
    return points.flatMap((point, index) => {
      const previous = points.at(index - 1)!;
      const kept = inside(point) ? [point] : [];
      if (inside(point) === inside(previous)) return kept;
      const along = (limit - previous[axis]!) / (point[axis]! - previous[axis]!);
      return [previous.map((value, at) => value + along * (point[at]! - value)), ...kept];
    });
  }, ring);
}

/** Russia's ring jumps from 180° to -180°, which would be drawn right across Europe. */
function unwrapped(ring: Position[]): Position[] {
  const jumps = ring.some(([x], index) => Math.abs(x! - ring.at(index - 1)![0]!) > 180);
  return jumps ? ring.map(([x, y]) => [x! < 0 ? x! + 360 : x!, y!]) : ring;
}

/** The place farthest inside a ring, and how far that is in degrees. A centroid can lie abroad. */
function heartOf(ring: Position[]): { position: Position; room: number } {
  const steps = (axis: number): number[] => {
    const values = ring.map((point) => point[axis]!);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return Array.from({ length: 15 }, (_, step) => low + ((high - low) * (step + 1)) / 16);
  };
  let best = { position: ring[0]!, room: 0 };
  for (const y of steps(1)) {
    const shrink = Math.cos((y * Math.PI) / 180);
    for (const x of steps(0)) {
      let [inside, room] = [false, Infinity];
      ring.forEach(([x1 = 0, y1 = 0], index) => {
        const [x2 = 0, y2 = 0] = ring.at(index - 1)!;
        if (y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)) inside = !inside;
        room = Math.min(room, Math.hypot((x1 - x) * shrink, y1 - y));
      });
      if (inside && room > best.room) best = { position: [x, y], room };
    }
  }
  return best;
}

/** The atlas has numeric codes, and names that have since changed. */
function namesOf(id: string | number): { code: string; name?: string } {
  const code = new Intl.Locale(`und-${id}`).region!;
  return { code, name: new Intl.DisplayNames('en', { type: 'region' }).of(code) };
}

function outline(scale: '50m' | '10m', area: Bounds): string {
  const path = createRequire(import.meta.url).resolve(`world-atlas/countries-${scale}.json`);
  const world = JSON.parse(readFileSync(path, 'utf8'));
  const features: Feature[] = [];
  const add = (kind: string, geometry: Feature['geometry'], more = {}): void =>
    void features.push({ type: 'Feature', properties: { kind, ...more }, geometry });

  // The finer outline brings its own sea, to cover the coarse one.
  const [west, south, east, north] = area;
  const corners = [[west, south], [east, south], [east, north], [west, north], [west, south]]; // prettier-ignore
  add('sea', { type: 'Polygon', coordinates: [corners] });

  const countries = feature(world, world.objects.countries) as unknown as FeatureCollection<
    Polygon | MultiPolygon
  >;
  for (const { id, geometry } of countries.features) {
    const polygons = (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates)
      .map((rings) => rings.map((ring) => clip(unwrapped(ring), area)).filter((ring) => ring.length > 2))
      .filter((rings) => rings.length > 0)
      .map((rings) => rings.map((ring) => [...ring, ring[0]!]));
    if (polygons.length === 0) continue;
    add('land', { type: 'MultiPolygon', coordinates: polygons });
    if (scale === '10m') continue;
    const { position, room } = heartOf(
      polygons.map(([ring]) => ring!).sort((a, b) => b.length - a.length)[0]!,
    );
    if (id && room > SMALLEST_NAMED)
      add('name', { type: 'Point', coordinates: position }, { ...namesOf(id), room });
  }
  const borders = mesh(world, world.objects.countries, (a, b) => a !== b).coordinates.filter((line) =>
    line.some(([x = 0, y = 0]) => x >= west && y >= south && x <= east && y <= north),
  );
  add('border', { type: 'MultiLineString', coordinates: borders });

  const decimals = scale === '10m' ? 3 : 2;
  return JSON.stringify({ type: 'FeatureCollection', features }, (_, value) =>
    typeof value === 'number' ? Number(value.toFixed(decimals)) : value,
  );
}

/** Cuts Europe out of Natural Earth at two scales, and gives the app the addresses of the two files. */
export function countryOutlines(): Plugin {
  return {
    name: 'country-outlines',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const files = { coarse: outline('50m', MAP_AREA), detailed: outline('10m', DETAILED_AREA) };
      return Object.entries(files)
        .map(([name, source]) => {
          const file = this.emitFile({ type: 'asset', name: `outline-${name}.json`, source });
          return `export const ${name} = import.meta.ROLLUP_FILE_URL_${file};`;
        })
        .join('\n');
    },
  };
}

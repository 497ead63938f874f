export type LonLat = [longitude: number, latitude: number];
export type Bounds = [west: number, south: number, east: number, north: number];

/** As far as the map can be moved, and the part of that which has a finer coast. */
export const MAP_AREA: Bounds = [-60, 5, 90, 83];
export const DETAILED_AREA: Bounds = [-12, 34, 35, 72];

export function contains([west, south, east, north]: Bounds, [x, y]: LonLat): boolean {
  return x >= west && x <= east && y >= south && y <= north;
}

/** Leaves out what is off the map, so that one wrong position cannot drag the view away. */
export function boundsOf(positions: Iterable<LonLat | null | undefined>): Bounds | undefined {
  let box: Bounds | undefined;
  for (const position of positions) {
    if (!position || !contains(MAP_AREA, position)) continue;
    const [x, y] = position;
    box = box ? [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)] : [x, y, x, y];
  }
  return box;
}

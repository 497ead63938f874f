// The build reads this file too, to cut the country outlines.

export type Bounds = [west: number, south: number, east: number, north: number];

/** As far as the map can be moved, and the part of that which has a finer coast. */
export const MAP_AREA: Bounds = [-60, 5, 90, 83];
export const DETAILED_AREA: Bounds = [-12, 34, 35, 72];

import type { ExpressionSpecification } from 'maplibre-gl';

// Without a glyph address, MapLibre draws labels with the page's own font.
export const FONT = ['Inter Variable'];
export const ROUND = { 'line-cap': 'round', 'line-join': 'round' } as const;

export const byZoom = (far: number, middle: number, near: number): ExpressionSpecification => [
  'interpolate',
  ['linear'],
  ['zoom'],
  3,
  far,
  7,
  middle,
  12,
  near,
];

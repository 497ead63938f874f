import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from 'maplibre-gl';
import { coarse } from 'virtual:country-outlines';
import type { ExplorerSettings } from '../../../src/map/formats';
import { collection } from './features';
import { COLOURS } from './palette';
import { RAILWAY_LAYERS } from './railway-layers';
import { byZoom, FONT, ROUND } from './style-values';

const SOURCES = ['detailed', 'network', 'highlights', 'points', 'pins', 'area'] as const;
export type SourceName = (typeof SOURCES)[number];

/** From here on the finer coast is fetched and drawn. */
export const DETAIL_ZOOM = 6.5;

const isKind = (kind: string): ExpressionSpecification => ['==', ['get', 'kind'], kind];

function land(source: string, minzoom: number): LayerSpecification[] {
  return [
    {
      id: `${source}-land`,
      type: 'fill',
      source,
      minzoom,
      filter: isKind('land'),
      paint: { 'fill-color': COLOURS.land },
    },
    {
      id: `${source}-borders`,
      type: 'line',
      source,
      minzoom,
      filter: isKind('border'),
      layout: ROUND,
      paint: { 'line-color': COLOURS.border, 'line-width': byZoom(0.6, 1, 1.6) },
    },
  ];
}

const COUNTRY_NAMES: LayerSpecification = {
  id: 'countries',
  type: 'symbol',
  source: 'coarse',
  minzoom: 3,
  maxzoom: DETAIL_ZOOM,
  filter: ['all', isKind('name'), ['!', ['in', ['get', 'code'], ['global-state', 'unnamed']]]],
  layout: {
    'text-field': ['get', 'name'],
    'text-font': FONT,
    'text-size': byZoom(9, 13, 13),
    'text-transform': 'uppercase',
    'text-letter-spacing': 0.12,
    'text-max-width': 7,
    'symbol-sort-key': ['-', ['get', 'room']],
  },
  paint: { 'text-color': '#939ba5' },
};

export function mapStyle(tiles: ExplorerSettings['tiles']): StyleSpecification {
  return {
    version: 8,
    state: { unnamed: { default: [] } },
    sources: {
      coarse: { type: 'geojson', data: coarse, maxzoom: 8 },
      ...Object.fromEntries(
        SOURCES.map((name) => [name, { type: 'geojson', data: collection([]), maxzoom: 14 }]),
      ),
      ...(tiles && { tiles: { type: 'raster', tiles: [tiles.url], tileSize: 256 } }),
    },
    layers: [
      { id: 'sea', type: 'background', paint: { 'background-color': COLOURS.sea } },
      ...land('coarse', 0),
      {
        id: 'detailed-sea',
        type: 'fill',
        source: 'detailed',
        minzoom: DETAIL_ZOOM,
        filter: isKind('sea'),
        paint: { 'fill-color': COLOURS.sea, 'fill-antialias': false },
      },
      ...land('detailed', DETAIL_ZOOM),
      // The outline stays underneath, for when the tile server does not answer.
      tiles
        ? { id: 'tiles', type: 'raster', source: 'tiles', paint: { 'raster-saturation': -0.6 } }
        : COUNTRY_NAMES,
      ...RAILWAY_LAYERS,
    ],
  };
}

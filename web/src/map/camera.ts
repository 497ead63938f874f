import type { Map as LibreMap } from 'maplibre-gl';
import { arrival } from '../navigation/address';
import type { Bounds, LonLat } from './bounds';

/** The hash is `#zoom/latitude/longitude`. */
export function cameraInAddress(): { zoom: number; center: LonLat } | undefined {
  const [zoom = NaN, latitude = NaN, longitude = NaN] = location.hash.slice(1).split('/').map(Number);
  const usable = zoom >= 0 && zoom <= 22 && Math.abs(latitude) <= 85 && Math.abs(longitude) <= 180;
  return usable ? { zoom, center: [longitude, latitude] } : undefined;
}

/** Keeps the camera and the address in step, both ways. Returns how to stop. */
export function bindCamera(map: LibreMap): () => void {
  map.on('moveend', () => {
    const { lng, lat } = map.getCenter();
    history.replaceState(null, '', `#${map.getZoom().toFixed(2)}/${lat.toFixed(4)}/${lng.toFixed(4)}`);
  });
  return arrival.subscribe(() => {
    const camera = arrival.get().restored && cameraInAddress();
    if (camera) map.jumpTo(camera);
  });
}

export function fit(map: LibreMap, bounds: Bounds, animate: boolean): void {
  const { clientWidth, clientHeight } = map.getContainer();
  if (clientWidth === 0) return;
  const padding = Math.min(clientWidth, clientHeight) * 0.11;
  // A point is shown with its surroundings; a short section must still be long enough to see.
  const isPoint = bounds[0] === bounds[2] && bounds[1] === bounds[3];
  map.fitBounds(bounds, { padding, maxZoom: isPoint ? 10.5 : 12.5, duration: animate ? 600 : 0 });
}

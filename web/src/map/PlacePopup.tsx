import type { MapMouseEvent } from 'maplibre-gl';
import { useEffect, useState, type ReactNode } from 'react';
import { readable } from '../catalogue/names';
import { linkToElement, navigate } from '../navigation/address';
import { useGateway } from '../shell/gateway';
import { capitalised, formatKm } from '../ui/format';
import type { Place } from './network';
import type { RailMap } from './rail-map';
import { scene } from './scene';

/** Names what is under the pointer, and opens it on a click. */
export function PlacePopup({ map }: { map: RailMap }): ReactNode {
  const [hover, setHover] = useState<{ place: Place; label?: string; x: number; y: number }>();
  const { catalogue } = useGateway();

  useEffect(() => {
    const { libre } = map;
    function point({ point: { x, y } }: MapMouseEvent): void {
      const hit = libre.isMoving() ? undefined : map.placeAt(x, y);
      libre.getCanvas().style.cursor = hit ? 'pointer' : '';
      setHover(hit && { ...hit, x, y });
    }
    function open({ point: { x, y } }: MapMouseEvent): void {
      const place = map.placeAt(x, y)?.place;
      const { onPoint } = scene.get();
      setHover(undefined);
      if (place?.kind === 'point' && onPoint) onPoint(place);
      else if (place) navigate(linkToElement(place.id));
    }
    const hide = (): void => setHover(undefined);
    const listening = [
      libre.on('mousemove', point),
      libre.on('click', open),
      libre.on('mouseout', hide),
      libre.on('movestart', hide),
    ];
    return () => listening.forEach((each) => each.unsubscribe());
  }, [map]);

  if (!hover) return null;
  const { place, label, x, y } = hover;
  const typeOf = (code: string | null): string =>
    catalogue.withXmlId('OPType')?.codes.find((each) => each.code === code)?.label ?? 'operational point';
  const { clientWidth, clientHeight } = map.libre.getContainer();
  const shift = (at: number, size: number): string => (at > size * 0.65 ? 'calc(-100% - 12px)' : '12px');
  return (
    <div
      className="map-popup"
      role="tooltip"
      style={{ left: x, top: y, translate: `${shift(x, clientWidth)} ${shift(y, clientHeight)}` }}
    >
      <strong>{place.name}</strong>
      <span>
        {place.kind === 'point'
          ? `${capitalised(typeOf(place.type))} · ${place.uopid}`
          : `Line ${readable(place.line)} · ${formatKm(place.lengthKm)}`}
      </span>
      {label && <b>{label}</b>}
    </div>
  );
}

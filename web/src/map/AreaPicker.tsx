import { useEffect, useState, type PointerEvent, type ReactNode } from 'react';
import type { Bounds } from './bounds';
import type { RailMap } from './rail-map';

type Pixel = [x: number, y: number];
const SMALLEST_PIXELS = 6;

function pixelOf({ clientX, clientY, currentTarget }: PointerEvent): Pixel {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

function rectangle([x1, y1]: Pixel, [x2, y2]: Pixel): Record<'left' | 'top' | 'width' | 'height', number> {
  return {
    left: Math.min(x1, x2),
    top: Math.min(y1, y2),
    width: Math.abs(x2 - x1),
    height: Math.abs(y2 - y1),
  };
}

/** Lies over the map while an area is dragged out, by mouse or finger. */
export function AreaPicker({
  map,
  onArea,
}: {
  map: RailMap;
  onArea: (area: Bounds | null) => void;
}): ReactNode {
  const [drag, setDrag] = useState<{ from: Pixel; to: Pixel }>();

  useEffect(() => {
    const cancel = ({ key }: KeyboardEvent): void => void (key === 'Escape' && onArea(null));
    addEventListener('keydown', cancel);
    return () => removeEventListener('keydown', cancel);
  }, [onArea]);

  function start(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: pixelOf(event), to: pixelOf(event) });
  }
  function finish(event: PointerEvent): void {
    if (!drag) return;
    setDrag(undefined);
    const { left, top, width, height } = rectangle(drag.from, pixelOf(event));
    if (Math.min(width, height) < SMALLEST_PIXELS) return;
    onArea([
      ...map.libre.unproject([left, top + height]).toArray(),
      ...map.libre.unproject([left + width, top]).toArray(),
    ]);
  }

  return (
    <div
      className="area-picker"
      onPointerDown={start}
      onPointerMove={(event) => drag && setDrag({ ...drag, to: pixelOf(event) })}
      onPointerUp={finish}
    >
      {drag ? <i style={rectangle(drag.from, drag.to)} /> : <p role="status">Drag a box around the area</p>}
    </div>
  );
}

import { lazy, Suspense, useState, type ReactNode } from 'react';
import { ErrorBoundary } from '../shell/ErrorBoundary';
import { Empty } from '../ui/states';
import './map.css';

const MapCanvas = lazy(() => import('./MapCanvas'));

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return Boolean(context);
}

export function MapPane(): ReactNode {
  const [drawable] = useState(hasWebGl);
  const noMap = (reason: string): ReactNode => (
    <Empty icon="map" title="The map cannot be drawn">
      {reason} Search, tables and checks all work without it.
    </Empty>
  );
  return (
    <section className="map-pane" aria-label="Map">
      {drawable ? (
        <ErrorBoundary fallback={noMap('It failed to start; reloading the page may help.')}>
          <Suspense>
            <MapCanvas />
          </Suspense>
        </ErrorBoundary>
      ) : (
        noMap('This browser has no WebGL.')
      )}
    </section>
  );
}

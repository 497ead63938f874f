import { sendJson } from '../respond';
import type { Exchange, Mounted, ServerServices } from '../route';

function report(exchange: Exchange, status: number, state: string): Promise<void> {
  return sendJson(exchange, status, { status: state }, { 'cache-control': 'no-store' });
}

export function mount({ options, database }: ServerServices): Mounted {
  async function readiness(exchange: Exchange): Promise<void> {
    if (options.isReady?.() === false) return report(exchange, 503, 'loading');
    try {
      await database.query('SELECT 1', [], { signal: exchange.caller.signal });
    } catch {
      return report(exchange, 503, 'database unavailable');
    }
    return report(exchange, 200, 'ready');
  }

  return {
    routes: [
      {
        method: 'GET',
        path: '/healthz',
        access: 'probe',
        handle: (exchange) => report(exchange, 200, 'alive'),
      },
      { method: 'GET', path: '/readyz', access: 'probe', handle: readiness },
    ],
  };
}

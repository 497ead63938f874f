import { createClient as createSseClient } from 'graphql-sse';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { eventually } from '../support/eventually';

export const TRANSPORTS = ['websocket', 'sse'] as const;

/** A real client that gathers what it is sent, and never reconnects. */
export function subscribe(url: string, query: string, transport: (typeof TRANSPORTS)[number] = 'websocket') {
  const options = { url: `${url}/graphql`, retryAttempts: 0 };
  const client =
    transport === 'sse'
      ? createSseClient(options)
      : createClient({ ...options, url: options.url.replace('http', 'ws'), webSocketImpl: WebSocket });
  const events: any[] = [];
  const errors: any[] = [];
  let stop = () => {};
  const ended = new Promise<void>((resolve) => {
    stop = client.subscribe(
      { query },
      {
        next: (result: any) =>
          result.errors ? errors.push(...result.errors) : events.push(Object.values(result.data)[0]),
        error: (error: any) => (errors.push(...[error].flat()), resolve()),
        complete: resolve,
      },
    );
  });
  return {
    events,
    errors,
    ended,
    stop,
    async received(count: number) {
      await eventually(() => expect([events.length >= count, errors]).toEqual([true, []]), 30_000);
      return events;
    },
  };
}

import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Credentials } from './users';

/** A graphql-ws connection by hand, so that a test sees every message and the close code. */
export async function connect(url: string, payload: object, headers: Credentials = {}) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', { headers });
  const messages: any[] = [];
  socket.on('message', (text) => messages.push(JSON.parse(String(text))));
  const closed = once(socket, 'close').then(([code, reason]) => ({ code, reason: String(reason) }));
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload }));
  const accepted = await Promise.race([once(socket, 'message').then(() => true), closed.then(() => false)]);
  let ids = 0;
  return {
    accepted,
    closed,
    messages,
    /** The first result of an operation. */
    ask(query: string): Promise<any> {
      const id = String(++ids);
      socket.send(JSON.stringify({ type: 'subscribe', id, payload: { query } }));
      return new Promise((resolve) =>
        socket.on('message', (text) => {
          const message = JSON.parse(String(text));
          if (message.id === id)
            resolve(message.type === 'error' ? { errors: message.payload } : message.payload);
        }),
      );
    },
    close: () => socket.terminate(),
  };
}

export function openEventStream(url: string, query: string, headers: Credentials): Promise<Response> {
  return fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { ...headers, accept: 'text/event-stream', 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
}

export async function firstEvent({ body }: Response): Promise<any> {
  let text = '';
  for await (const chunk of body!.pipeThrough(new TextDecoderStream())) {
    const data = /^data: (.+)\n/m.exec((text += chunk))?.[1];
    if (data) return JSON.parse(data);
  }
  throw new Error(`The stream ended without an event: ${text}`);
}

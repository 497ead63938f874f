import { once } from 'node:events';
import { createServer, request as forward, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** An HTTP server on a free port of this machine. */
export async function startMock(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    server,
    port,
    url: `http://127.0.0.1:${port}`,
    close: async () => {
      server.close().closeAllConnections();
    },
  };
}

export interface SeenRequest {
  readonly authorization?: string;
  readonly isStream: boolean;
  /** Of the source port, such as page. */
  readonly operation?: string;
}

/** `real` gives what the gateway behind would have answered. */
export type Fault = (response: ServerResponse, real: () => Promise<string>) => unknown;

const JSON_TYPE = { 'content-type': 'application/json' };

export const FAULTS = {
  'drops connections': (response) => response.destroy(),
  hangs: () => {},
  'returns 500': (response) => response.writeHead(500).end('Internal Server Error'),
  'returns HTML': (response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Log in</h1>'),
  'sends half a body': (response) => {
    response.writeHead(200, { ...JSON_TYPE, 'content-length': 100 });
    response.write('{"data":{"peer":', () => response.destroy());
  },
  'stalls in its body': (response) => response.writeHead(200, JSON_TYPE).write('{"data":'),
  'returns other JSON': (response) =>
    response.writeHead(200, JSON_TYPE).end('{"data":{"peer":{"run":[[7]]}}}'),
} satisfies Record<string, Fault>;

export function rewriting(change: (answer: string) => string): Fault {
  return async (response, real) => response.writeHead(200, JSON_TYPE).end(change(await real()));
}

/** A proxy in front of a gateway, which can be made to misbehave. */
export async function startFaultyLink(target: string) {
  let fault: Fault | undefined;
  let strikes: (request: SeenRequest) => boolean;
  const requests: SeenRequest[] = [];
  const streams = new Set<ServerResponse>();
  let connections = 0;

  const mock = await startMock(async (request, response) => {
    const body = await text(request).catch(() => '');
    const { method, headers } = request;
    const seen = {
      authorization: headers.authorization,
      isStream: headers.accept === 'text/event-stream',
      operation: body ? JSON.parse(body).variables?.operation : undefined,
    };
    requests.push(seen);
    const upstream = () => {
      const sent = forward(link.target + request.url, { method, headers, agent: false });
      response.on('close', () => sent.destroy());
      return once(sent.on('error', () => {}).end(body), 'response').then(([answer]) => answer);
    };
    try {
      if (fault && strikes(seen)) return void (await fault(response, async () => text(await upstream())));
      const answer = await upstream();
      if (seen.isStream) streams.add(response.on('close', () => streams.delete(response)));
      const passed = { ...answer.headers, connection: 'keep-alive' };
      answer.on('error', () => response.destroy()).pipe(response.writeHead(answer.statusCode, passed));
    } catch {
      response.destroy();
    }
  });
  mock.server.on('connection', () => connections++);

  const link = {
    target,
    url: `${mock.url}/graphql`,
    requests,
    connections: () => connections,
    openStreams: () => streams.size,
    /** Without `only`, every request fails and open streams are cut. */
    fail(how: Fault, only?: (request: SeenRequest) => boolean) {
      [fault, strikes] = [how, only ?? (() => true)];
      if (!only) for (const stream of streams) stream.destroy();
    },
    mend: () => void (fault = undefined),
    close: mock.close,
  };
  return link;
}

export type FaultyLink = Awaited<ReturnType<typeof startFaultyLink>>;

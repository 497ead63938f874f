import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

type State = 'open' | 'silent' | 'closed';

/** Stands between a gateway and the test database, as a network that can fail. */
export async function startRelay(databaseUrl: string) {
  const { hostname, port } = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let state: State = 'open';
  const server = createServer((near) => {
    if (state === 'closed') return void near.destroy();
    const far = connect(Number(port || 5432), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(from.on('error', () => {}).on('close', () => to.destroy()));
      from.on('data', (bytes) => state === 'open' && to.write(bytes));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  function become(next: State): void {
    state = next;
    if (next === 'closed') for (const socket of sockets) socket.destroy();
  }
  return {
    url: Object.assign(new URL(databaseUrl), { host }).href,
    become,
    close: () => (become('closed'), server.close()),
  };
}

export async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

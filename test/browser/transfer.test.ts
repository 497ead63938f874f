import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { describeRealData } from '../support/real-data';
import { LOADING_TIMEOUT, startRealGateway } from '../support/real-gateway';
import { launchChromium } from './support/chromium';
import { mapShows, settled, shows } from './support/page';
import { visit } from './support/visit';

/** Counts bytes on the wire, so that headers and what the map's worker fetches are included. */
async function startMeter(port: number) {
  const sockets: Socket[] = [];
  const server = createServer((client) => {
    const upstream = connect(port, '127.0.0.1');
    sockets.push(client, upstream);
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    bytes: () => sockets.reduce((total, { bytesRead }) => total + bytesRead, 0),
    close: () => (server.close(), sockets.forEach((socket) => socket.destroy())),
  };
}

describeRealData('the explorer on the national files', () => {
  test(
    'opening the map downloads less than 2 MB',
    async () => {
      const gateway = await startRealGateway();
      const meter = await startMeter(Number(new URL(gateway.url).port));
      const browser = await launchChromium();
      try {
        await visit(browser, meter.url, async (page) => {
          await shows(page.locator('.figures'), 'points 12,291');
          await settled(page);
          await mapShows(page, '#0072b2');
          process.stderr.write(`The first view transferred ${meter.bytes().toLocaleString('en')} bytes.\n`);
          expect(meter.bytes()).toBeLessThan(2_000_000);
        });
      } finally {
        await browser.close();
        meter.close();
        await gateway.close();
      }
    },
    LOADING_TIMEOUT,
  );
});

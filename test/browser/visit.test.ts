import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser } from 'playwright-core';
import { launchChromium } from './support/chromium';
import { visit } from './support/visit';

const servers = [0, 1].map(() =>
  createServer((_, response) => response.setHeader('content-type', 'text/html').end('<p>Hello')),
);
const hostOf = (index: number) => `127.0.0.1:${(servers[index]!.address() as AddressInfo).port}`;
let browser: Browser;

beforeAll(async () => {
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  servers.forEach((server) => server.close());
});

const running = (script: string) =>
  visit(browser, `http://${hostOf(0)}/`, async (page) => void (await page.evaluate(script)));

test('a visit passes when the page keeps to its own host', async () => {
  await expect(running(`fetch('/more').then(() => {})`)).resolves.toBeUndefined();
});

test('a visit fails on a console error', async () => {
  await expect(running(`console.error('Oh dear')`)).rejects.toThrow('Console error: Oh dear');
});

test('a visit fails on a request to another host', async () => {
  await expect(running(`fetch('http://${hostOf(1)}/').catch(() => {})`)).rejects.toThrow(
    'Request to another host',
  );
});

test('a visit fails on a WebSocket to another host', async () => {
  const script = `new Promise((closed) => { new WebSocket('ws://${hostOf(1)}/').onclose = () => closed(); })`;
  await expect(running(script)).rejects.toThrow('WebSocket to another host');
});

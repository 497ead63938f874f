import type { IncomingMessage } from 'node:http';
import fc from 'fast-check';
import { RateLimiter } from '../../src/access/rate-limiter';
import { BURST_SECONDS, type AccessSettings } from '../../src/access/settings';
import { clientAddress } from '../../src/server/client-address';
import { runCli, startServe } from '../support/cli';
import { startGateway, type TestGateway } from '../support/gateway';
import { connect } from './live-clients';
import { auditLines, bearer, signUp, type Credentials } from './users';

let gateway: TestGateway | undefined;
// Time stands still for the limiters, so that no allowance grows back however slowly the requests come.
beforeAll(() => void jest.spyOn(performance, 'now').mockReturnValue(performance.now()));
afterAll(() => jest.restoreAllMocks());
afterEach(async () => void (await gateway?.close(), (gateway = undefined)));
const start = async (access: Partial<AccessSettings>) => (gateway = await startGateway({ access }));

async function ask(headers: Credentials = {}, path = '/graphql?query={revision}', url = gateway!.url) {
  const response = await fetch(url + path, { headers });
  await response.arrayBuffer();
  return response;
}
async function statuses(count: number, headers: (index: number) => Credentials = () => ({})) {
  return (await Promise.all(Array.from({ length: count }, (_, index) => ask(headers(index))))).map(
    ({ status }) => status,
  );
}

test('anonymous load is limited after its burst, while tokens and probes pass', async () => {
  const reader = await signUp(await start({ rateLimit: 1 }), 'reader', 'READER');
  const socket = await connect(gateway!.url, {});
  expect(new Set(await statuses(BURST_SECONDS - 1))).toEqual(new Set([200]));
  const forged = await Promise.all(
    Array.from({ length: 30 }, (_, i) => ask({ 'x-forwarded-for': `192.0.2.${i}` })),
  );
  expect(forged.find(({ status }) => status === 429)!.headers.get('retry-after')).toBe('1');
  const answers = await Promise.all([1, 2, 3, 4, 5, 6].map(() => socket.ask('{ revision }')));
  expect(answers.map(({ errors }) => errors?.[0].extensions.code)).toContain('RATE_LIMITED');
  socket.close();
  expect(new Set(await statuses(30, () => reader))).toEqual(new Set([200]));
  expect((await ask({}, '/healthz')).status).toBe(200);
});

test('failed sign-ins are limited and audited, and lock out neither valid tokens nor public reading', async () => {
  const admin = await signUp(await start({ signInLimit: 3 }), 'root', 'ADMIN');
  expect((await statuses(8, (index) => bearer(`wrong${index}`))).sort()).toEqual([
    401, 401, 401, 429, 429, 429, 429, 429,
  ]);
  expect(Number((await ask(bearer('wrong'))).headers.get('retry-after'))).toBeGreaterThan(1);
  expect((await (await connect(gateway!.url, bearer('wrong'))).closed).code).toBe(1013);
  expect(await auditLines(gateway!, admin, 'action: "SIGN_IN"')).toEqual([
    ...Array(3).fill('- SIGN_IN UNAUTHENTICATED -'),
    '- SIGN_IN RATE_LIMITED -',
  ]);
  const newcomer = await signUp(gateway!, 'newcomer', 'READER');
  expect([(await ask(admin)).status, (await ask(newcomer)).status, (await ask()).status]).toEqual([
    200, 200, 200,
  ]);
});

test('the first token that a server sees is let in, also from an address that is locked out', async () => {
  const reader = await signUp(await start({ signInLimit: 1 }), 'reader', 'READER');
  expect((await statuses(2, () => ({ authorization: 'Basic x' }))).sort()).toEqual([401, 429]);
  expect((await ask(reader)).status).toBe(200);
});

test('behind a trusted proxy, each client has its own allowance', async () => {
  await start({ signInLimit: 1, trustProxy: 1 });
  const from = async (list: string) => (await ask({ ...bearer('wrong'), 'x-forwarded-for': list })).status;
  expect([await from('192.0.2.1'), await from('192.0.2.9, 192.0.2.1'), await from('192.0.2.2')]).toEqual([
    401, 429, 401,
  ]);
});

test('serve takes its settings from the environment, where false means false', async () => {
  const args = ['--database-url', (await start({})).database.url];
  for (const [value, status] of [
    ['true', 401],
    ['false', 200],
  ] as const) {
    const server = await startServe(args, { env: { RINF_PRIVATE: value } });
    expect((await ask({}, undefined, server.url).finally(() => server.stop())).status).toBe(status);
  }
  expect((await runCli(['serve', ...args], { env: { RINF_PRIVATE: 'ture' } })).stderr).toMatch(
    /must be true or false/,
  );
  expect((await runCli(['serve', ...args], { env: { RINF_RATE_LIMIT: 'lots' } })).stderr).toMatch(
    /RINF_RATE_LIMIT/,
  );
});

test.each([
  [0, '192.0.2.1', '127.0.0.1'],
  [1, '192.0.2.1, 192.0.2.2:4711', '192.0.2.2'],
  [2, '192.0.2.1, [2001:db8::1]:80, 192.0.2.3', '2001:db8::1'],
  [2, '192.0.2.1', '192.0.2.1'],
  [1, 'unknown', '127.0.0.1'],
  [1, undefined, '127.0.0.1'],
])('with %d proxies, X-Forwarded-For %j is a request from %s', (proxies, header, address) => {
  const request = { socket: { remoteAddress: '::ffff:127.0.0.1' }, headers: { 'x-forwarded-for': header } };
  expect(clientAddress(request as unknown as IncomingMessage, proxies)).toBe(address);
});

test('a limiter admits exactly what a plain bucket of tokens would', () => {
  const pauses = fc.array(fc.integer({ min: 0, max: 300 }), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 20 }),
      fc.integer({ min: 1, max: 10 }),
      pauses,
      (rate, burst, gaps) => {
        const limiter = new RateLimiter(rate, burst);
        let [now, thousandths] = [0, burst * 1000];
        for (const gap of gaps) {
          thousandths = Math.min(burst * 1000, thousandths + gap * rate);
          expect(limiter.take('a', (now += gap)) === 0).toBe(thousandths >= 1000);
          if (thousandths >= 1000) thousandths -= 1000;
        }
      },
    ),
    { seed: 4, numRuns: 50 },
  );
});

test('a limiter counts an IPv6 network as one client, forgets old addresses, and is off at 0', () => {
  const limiter = new RateLimiter(1, 1);
  const addresses = ['2001:db8::1', '2001:DB8:0:0:ffff::2', '2001:db8:0:1::1', '::1'];
  expect(addresses.map((address) => limiter.take(address, 0))).toEqual([0, 1, 0, 0]);
  for (let index = 0; index < 20_000; index++) limiter.take(`client ${index}`, 0);
  expect(limiter.take('::1', 0)).toBe(0);
  const off = new RateLimiter(0, 0);
  expect([off.take('a'), off.take('a')]).toEqual([0, 0]);
});

test('a wait of exactly one second is not rounded up, whatever the clock reads', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 50_000_000 }), (microseconds) => {
      const limiter = new RateLimiter(1, 20);
      const waits = Array.from({ length: 21 }, () => limiter.take('192.0.2.1', microseconds / 1000));
      expect(waits).toEqual([...Array(20).fill(0), 1]);
    }),
    { seed: 1 },
  );
});

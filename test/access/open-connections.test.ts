import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { DAY, skippingClock } from '../faults/clock';
import { runCli } from '../support/cli';
import { eventually } from '../support/eventually';
import { startGateway, type TestGateway } from '../support/gateway';
import { tempFolder } from '../support/temp-folder';
import { connect, openEventStream } from './live-clients';
import { datasetOf, signUp, type Credentials } from './users';

const FOLLOW = 'subscription { datasetPublished(after: 0) { number } }';
const clock = skippingClock();
let gateway: TestGateway;
let admin: Credentials;
beforeAll(async () => {
  gateway = await startGateway({ access: { private: true } });
  admin = await signUp(gateway, 'root', 'ADMIN');
  await gateway.publish(datasetOf('NL-0084'));
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => gateway.close().finally(clock.close));

const user = (...args: string[]) => runCli(['user', ...args, '--database-url', gateway.database.url]);

function skipTwoDays() {
  const { now } = Date;
  jest.spyOn(Date, 'now').mockImplementation(() => now() + 2 * DAY);
  clock.skip(2 * DAY);
}

test.each([
  [
    'revoked',
    'by a mutation',
    (name: string) => gateway.data(`mutation { revokeUser(name: "${name}") { name } }`, {}, admin),
  ],
  ['revoked', 'by another process', (name: string) => user('revoke', name)],
  ['revoked', 'through rotation by another process', (name: string) => user('rotate', name)],
  ['expired', 'with time', skipTwoDays],
])("a token that is %s %s loses its subscriptions, and others' go on", async (cause, name, end) => {
  const headers = await signUp(
    gateway,
    name,
    'READER',
    cause === 'expired' ? { expiresAt: new Date(Date.now() + DAY) } : {},
  );
  const [socket, bystander] = await Promise.all([connect(gateway.url, headers), connect(gateway.url, admin)]);
  const stream = await openEventStream(gateway.url, FOLLOW, headers);
  expect(await socket.ask(FOLLOW)).toEqual({ data: { datasetPublished: { number: 1 } } });
  await end(name);
  expect(await socket.closed).toEqual({ code: 4401, reason: expect.stringContaining(cause) });
  expect(await stream.text()).toMatch(/"number":1.*UNAUTHENTICATED.*event: complete/s);
  expect(await bystander.ask('{ viewer { name } }')).toEqual({ data: { viewer: { name: 'root' } } });
  bystander.close();
});

test('a WebSocket takes its token from a header or from its parameters, however clients spell them', async () => {
  const { authorization } = admin;
  for (const [parameters, headers] of [
    [{}, admin],
    [{ Authorization: authorization }],
    [{ headers: admin }],
  ]) {
    const client = await connect(gateway.url, parameters!, headers as Credentials);
    expect(await client.ask('{ viewer { name } }')).toEqual({ data: { viewer: { name: 'root' } } });
    client.close();
  }
  expect((await (await connect(gateway.url, { authorization: { a: 1 } })).closed).code).toBe(4401);
});

test('a download under way is cut off with its token', async () => {
  const path = join(tempFolder(), 'large.xml');
  writeFileSync(path, datasetOf('BE-0088') + `<!--${' '.repeat(100_000)}-->\n`.repeat(400));
  await gateway.publish(path);
  const headers = await signUp(gateway, 'downloader', 'READER');
  const [response] = (await once(get(`${gateway.url}/datasets/BE-0088/1`, { headers }), 'response')) as [
    IncomingMessage,
  ];
  expect(response.statusCode).toBe(200);
  await user('revoke', 'downloader');
  await eventually(async () => {
    const entries = await gateway.database.query(`SELECT outcome FROM audit_entry WHERE action = 'DOWNLOAD'`);
    expect(entries).toEqual([{ outcome: 'INTERRUPTED' }]);
  });
  await expect(buffer(response)).rejects.toThrow('aborted');
});

import { createHash } from 'node:crypto';
import { signUp } from '../access/users';
import { datasetText, point } from '../fixtures/dataset';
import { startServe } from '../support/cli';
import { createTestDatabase } from '../support/database';
import { startGateway, type TestGateway } from '../support/gateway';

const SITE = 'https://grafana.example.org';
const DUTCH = '{ operationalPoints(where: { memberState: { eq: "NL" } }) { totalCount } }';

let gateway: TestGateway;
beforeAll(async () => {
  gateway = await startGateway({ corsOrigins: [`${SITE}/`] });
  await gateway.publish(datasetText('NL', [point('A')]));
});
afterAll(() => gateway.close());

const get = (parameters: Record<string, string>, headers: Record<string, string> = {}) =>
  fetch(`${gateway.url}/graphql?${new URLSearchParams(parameters)}`, { headers });

test('a GET query answers 304 for as long as its answer is the same', async () => {
  const first = await get({ query: DUTCH });
  const etag = first.headers.get('etag')!;
  expect(first.headers.get('cache-control')).toBe('public, no-cache');
  expect(first.headers.get('vary')).toContain('authorization');

  await gateway.publish(datasetText('BE', [point('B')]));
  const again = await get({ query: DUTCH }, { 'if-none-match': `"other", ${etag}` });
  expect([again.status, again.headers.get('etag'), await again.text()]).toEqual([304, etag, '']);

  await gateway.publish(datasetText('NL', [point('A'), point('C')]));
  const changed = await get({ query: DUTCH }, { 'if-none-match': etag });
  expect(await changed.json()).toEqual({ data: { operationalPoints: { totalCount: 2 } } });
  expect(changed.headers.get('etag')).not.toBe(etag);
});

test.each(['{ nothing }', '{', '{ revision operationalPoint(uopid: "A", at: { revision: 99 }) { id } }'])(
  'the errors of %s are never stored',
  async (query) => {
    const response = await get({ query }, { 'if-none-match': '*' });
    expect(await response.json()).toHaveProperty('errors');
    expect([response.headers.get('cache-control'), response.headers.get('etag')]).toEqual(['no-store', null]);
  },
);

test('an answer to a token is private', async () => {
  const response = await get({ query: '{ viewer { name } }' }, await signUp(gateway, 'analyst', 'READER'));
  expect(await response.json()).toEqual({ data: { viewer: { name: 'analyst' } } });
  expect(response.headers.get('cache-control')).toBe('private, no-cache');
});

test('a persisted query is sent once, and then asked for by its hash', async () => {
  const query = '{ sources { id } }';
  const extensionsOf = (text: string) =>
    JSON.stringify({
      persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(text).digest('hex') },
    });
  const extensions = extensionsOf(query);

  const unknown = await get({ extensions });
  expect(await unknown.json()).toMatchObject({
    errors: [{ extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }],
  });
  expect(unknown.headers.get('cache-control')).toBe('no-store');
  const sent = await get({ query, extensions });
  const byHash = await get({ extensions });
  expect(await byHash.json()).toEqual({ data: { sources: expect.arrayContaining([{ id: 'NL' }]) } });
  expect((await get({ extensions }, { 'if-none-match': sent.headers.get('etag')! })).status).toBe(304);
  expect((await get({ query, extensions: extensionsOf('{ revision }') })).status).toBe(400);
});

const preflight = (url: string, origin: string) =>
  fetch(`${url}/graphql`, {
    method: 'OPTIONS',
    headers: {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization,content-type',
    },
  });

test('only the configured sites may read answers', async () => {
  const allowed = await preflight(gateway.url, SITE);
  expect(allowed.status).toBe(204);
  expect(Object.fromEntries(allowed.headers)).toMatchObject({
    'access-control-allow-origin': SITE,
    'access-control-allow-headers': 'authorization,content-type',
  });
  const answer = await get({ query: DUTCH }, { origin: SITE });
  expect(answer.headers.get('access-control-allow-origin')).toBe(SITE);
  expect(answer.headers.get('access-control-expose-headers')).toContain('etag');

  for (const origin of [`${SITE}.example.com`, 'null']) {
    for (const refused of [await preflight(gateway.url, origin), await get({ query: DUTCH }, { origin })]) {
      expect(refused.headers.get('access-control-allow-origin')).toBeNull();
      expect(refused.headers.get('vary')).toContain('origin');
    }
  }
});

test('--cors-origin opens a private gateway to preflights, and refuses what is no origin', async () => {
  const { url, drop } = await createTestDatabase();
  const server = await startServe(['--database-url', url, '--private', '--cors-origin', `${SITE},*`]);
  try {
    expect(
      (await preflight(server.url, 'https://example.com')).headers.get('access-control-allow-origin'),
    ).toBe('*');
    const refused = await fetch(`${server.url}/graphql?query={revision}`, { headers: { origin: SITE } });
    expect([refused.status, refused.headers.get('access-control-allow-origin')]).toEqual([401, '*']);
    await expect(startServe(['--database-url', url, '--cors-origin', 'example.org'])).rejects.toThrow(
      '"example.org" is no origin',
    );
  } finally {
    await server.stop();
    await drop();
  }
});

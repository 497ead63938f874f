import { ApolloServer } from '@apollo/server';
import fc from 'fast-check';
import { Shortcut } from '../../src/server/shortcut';
import { startGateway, type TestGateway } from '../support/gateway';
import { BELGIUM } from './two-states';

let gateway: TestGateway;
beforeAll(async () => {
  gateway = await startGateway({ access: { rateLimit: 0 } });
  await gateway.publish(BELGIUM);
});
afterAll(() => gateway.close());
afterEach(() => jest.restoreAllMocks());

async function post(body: unknown, accept = '*/*') {
  const response = await fetch(`${gateway.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept },
    body: JSON.stringify(body),
  });
  const headers = [...response.headers].filter(([name]) => name !== 'date');
  return { status: response.status, headers, text: await response.text() };
}

const PAGE = 'query Page($first: Int = 1) { operationalPoints(first: $first) { nodes { uopid } } }';

test('a repeated request passes Apollo by, and one that fails still runs only once', async () => {
  await post({ query: PAGE });
  const apollo = jest.spyOn(ApolloServer.prototype, 'executeHTTPGraphQLRequest');
  const { text } = await post({ query: PAGE, variables: { first: 2 }, extensions: { clientLibrary: {} } });
  expect(JSON.parse(text).data.operationalPoints.nodes).toHaveLength(2);
  expect(apollo).not.toHaveBeenCalled();

  const reader = jest.spyOn(gateway.register, 'reader').mockRejectedValue(new Error('A fault'));
  expect((await post({ query: PAGE })).status).toBe(500);
  expect(reader).toHaveBeenCalledTimes(1);
});

test('an empty operation name counts as none', async () => {
  expect((await post({ query: 'query Unseen { revision }', operationName: '' })).text).toBe(
    '{"data":{"revision":1}}\n',
  );
});

test('status, headers and body are what Apollo alone would send', async () => {
  const mostly = (usual: unknown[], odd: unknown[]) =>
    fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));
  const bodies = fc.record({
    query: mostly(
      [PAGE, `${PAGE} query Other { revision }`, '{ revision }'],
      [
        '{ node(id: "?") { id } }',
        'subscription { datasetPublished { revision } }',
        '{ no }',
        '{',
        '',
        7,
        null,
      ],
    ),
    operationName: mostly([undefined, null, '', 'Page'], ['Missing', 0, false, {}]),
    variables: mostly([undefined, null, { first: 2 }], [{ first: -1 }, { first: 'x' }, '{}', [], 0, '']),
    extensions: mostly(
      [undefined, null, {}],
      [{ persistedQuery: { version: 1, sha256Hash: 'x' } }, '{}', [], 0],
    ),
  });
  const accepts = fc.constantFrom('*/*', '', 'application/graphql-response+json, */*;q=0.1', 'image/png');
  const recognise = jest.spyOn(Shortcut.prototype, 'recognise');
  await fc.assert(
    fc.asyncProperty(bodies, accepts, async (body, accept) => {
      recognise.mockReturnValueOnce(undefined);
      const throughApollo = await post(body, accept);
      expect(await post(body, accept)).toEqual(throughApollo);
    }),
    { seed: 9, numRuns: 300 },
  );
  expect(recognise.mock.results.filter(({ value }) => value).length).toBeGreaterThan(50);
});

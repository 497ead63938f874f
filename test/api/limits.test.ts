import { getIntrospectionQuery } from 'graphql';
import { datasetText, point, pointTrack } from '../fixtures/dataset';
import { startGateway, type TestGateway } from '../support/gateway';
import { everyField } from './every-field';

let gateway: TestGateway;
let readers = 0;

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const repeat = (count: number, make: (index: number) => string) => times(count, make).join(' ');
const nest = (count: number, open: string, inner: string, close: string) =>
  open.repeat(count) + inner + close.repeat(count);
const FILTERED = 'query ($where: SidingFilter) { sidings(where: $where) { totalCount } }';

beforeAll(async () => {
  gateway = await startGateway();
  await gateway.publish(
    datasetText('NL', [point('YARD', { tracks: times(120, (index) => pointTrack(`${index}`)) })]),
  );
  const open = gateway.register.reader.bind(gateway.register);
  jest.spyOn(gateway.register, 'reader').mockImplementation((options) => (readers++, open(options)));
});
afterAll(() => gateway.close());

test.each<[string, string, string, object?]>([
  ['a deep query', 'depth', `{ sidings { nodes { ${nest(10, 'point { sidings {', 'id', '} }')} } } }`],
  ['a query too deep to parse', 'depth', nest(4900, '{ a ', '', '}')],
  ['a deep chain of inline fragments', 'depth', `{ ${nest(200, '... {', 'revision', '}')} }`],
  ['many aliases', 'aliases', `{ ${repeat(201, (index) => `a${index}: revision`)} }`],
  ['many tokens', 'tokens', `{ sidings(where: { id: { in: [${'"" '.repeat(15_000)}] } }) { totalCount } }`],
  ['one field many times', 'repeats', `{ ${'revision '.repeat(3000)} }`],
  [
    'many fragments',
    'fragments',
    `{ revision } ${repeat(201, (index) => `fragment F${index} on Query { revision }`)}`,
  ],
  [
    'a fragment that doubles at each level',
    'selections',
    `{ ...F0 } ${repeat(40, (index) => `fragment F${index} on Query { ...F${index + 1} ...F${index + 1} }`)}`,
  ],
  [
    'nested lists',
    'cost',
    '{ operationalPoints(first: 10000) { nodes { sections { end { sections { end { tracks { parameters { value } } } } } } } } }',
  ],
  [
    'pages inside pages, sized by a variable',
    'cost',
    `query ($n: Int) { sidings(first: $n) { edges { node { ...State } } } }
     fragment State on Element { memberState { sectionsOfLine(first: $n) { nodes { id } } } }`,
    { n: 1000 },
  ],
  ['a deep filter', 'inputDepth', `{ sidings(where: ${nest(30, '{ not: ', '{}', '}')}) { totalCount } }`],
  [
    'a very deep filter',
    'inputDepth',
    `{ sidings(where: ${nest(500, '{ not: ', '{}', '}')}) { totalCount } }`,
  ],
  [
    'a deep filter in a variable',
    'inputDepth',
    FILTERED,
    { where: JSON.parse(nest(1000, '{"and":[', '', ']}')) },
  ],
  [
    'a wide filter',
    'conditions',
    FILTERED,
    { where: { or: times(501, (index) => ({ name: { eq: `${index}` } })) } },
  ],
  [
    'a filter that is used many times',
    'conditions',
    `query ($where: SidingFilter!) { sidings(where: { or: [${'$where '.repeat(30)}] }) { totalCount } }`,
    { where: { or: times(30, (index) => ({ name: { eq: `${index}` } })) } },
  ],
  ['a long list of values', 'inputValues', FILTERED, { where: { id: { in: times(20_001, String) } } }],
  ['a large body', 'bodyBytes', `{ revision } # ${'x'.repeat(1_100_000)}`],
])('%s is refused before it runs, with advice', async (...[, limit, query, variables]) => {
  readers = 0;
  const answer = await gateway.query(query, variables);
  expect(answer).toEqual({
    errors: [
      {
        message: expect.stringMatching(/than [\d,]+.*\. [A-Z].+\.$/),
        extensions: { code: 'QUERY_TOO_LARGE', limit, maximum: expect.any(Number) },
      },
    ],
  });
  expect(readers).toBe(0);
});

test('a page above the largest is refused', async () => {
  const { data, errors } = await gateway.query('query ($n: Int) { sidings(first: $n) { nodes { id } } }', {
    n: 10_001,
  });
  expect(data).toBeUndefined();
  expect(errors).toMatchObject([
    { message: expect.stringContaining('after'), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test('a fragment cycle is a validation error', async () => {
  const { errors } = await gateway.query(
    '{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }',
  );
  expect(errors).toMatchObject([{ extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }]);
});

test('introspection that goes in circles is refused', async () => {
  const answer = await gateway.query(
    `{ __schema { types { ${nest(4, 'fields { type {', 'name', '} }')} } } }`,
  );
  expect(answer).toEqual({
    errors: [expect.objectContaining({ message: expect.stringContaining('depth') })],
  });
});

test('a query whose lists run far longer than estimated is stopped', async () => {
  const query = `{ operationalPoint(uopid: "YARD") { ${nest(5, 'tracks { point {', 'id', '} }')} } }`;
  expect(await gateway.query(query)).toEqual({
    errors: [
      {
        message: expect.stringContaining('`tracks`'),
        extensions: expect.objectContaining({ limit: 'cost' }),
      },
    ],
  });
});

test.each([
  [
    'introspection',
    getIntrospectionQuery({ descriptions: true, inputValueDeprecation: true, specifiedByUrl: true }),
  ],
  [
    'a full page of tracks with every typed field',
    `{ sectionTracks(first: 10000) { nodes { id ${everyField('SECTION_TRACK')} } } }`,
  ],
  [
    'the largest page of tracks, nested down to the points',
    `{ sectionTracks(first: 10000) { totalCount edges { cursor node { id ${everyField('SECTION_TRACK')}
      section { ${everyField('SECTION_OF_LINE')} start { ...Point } end { ...Point } } } } } }
     fragment Point on OperationalPoint { id ${everyField('OPERATIONAL_POINT')} }`,
  ],
  [
    'a full page of raw parameters',
    '{ sectionTracks(first: 10000) { nodes { parameters { xmlId applicability value optionalValue set } } } }',
  ],
  [
    'a full page of stations',
    '{ operationalPoints(first: 10000) { nodes { name tracks { name platforms { lengthOfPlatform } } sidings { name } } } }',
  ],
  [
    "every state's points",
    '{ memberStates { operationalPoints(first: 10000) { totalCount nodes { name position { latitude longitude } } } } }',
  ],
  [
    'a costly part that is skipped',
    `{ revision sidings(first: 10000) @skip(if: true) { nodes { ${nest(6, 'point { sidings {', 'id', '} }')} } } }`,
  ],
])('%s is allowed', async (_, query) => {
  expect(await gateway.query(query)).toEqual({ data: expect.any(Object) });
});

test('one query is priced anew for each page size', async () => {
  const query = `query ($n: Int) { sidings(first: $n) { nodes { memberState { sectionsOfLine(first: $n) { nodes { id } } } } } }`;
  const limits = [];
  for (const n of [2, 2, 5000, 2, 5000])
    limits.push((await gateway.query(query, { n })).errors?.[0].extensions.limit);
  expect(limits).toEqual([undefined, undefined, 'cost', undefined, 'cost']);
});

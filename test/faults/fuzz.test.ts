import fc from 'fast-check';
import { getNamedType, isObjectType, type GraphQLField } from 'graphql';
import { registerSchema } from '../../src/graphql/schema/build-schema';
import { signUp, type Credentials } from '../access/users';
import { datasetText, randomDataset } from '../fixtures/dataset';
import { startGateway, type TestGateway } from '../support/gateway';

const seed = Number(process.env.RINF_SEED ?? 1);
const CLEAR_CODES = ['BAD_CURSOR', 'BAD_USER_INPUT', 'REVISION_NOT_FOUND'];
const LISTS = [
  'operationalPoints',
  'sectionsOfLine',
  'pointTracks',
  'sectionTracks',
  'platforms',
  'sidings',
  'tunnels',
];

/** The way to an object of each type that has connections. RegisterChange pages as Source does, but only in events. */
const PARENTS: Record<string, (field: string) => string> = {
  Query: (field) => field,
  Source: (field) => `source(id: "AA") { ${field} }`,
  DatasetVersion: (field) => `source(id: "AA") { currentVersion { ${field} } }`,
  MemberState: (field) => `memberState(code: "BE") { ${field} }`,
};

const ARGUMENTS: Record<string, string> = {
  'Source.changes': 'from: 1, to: 2',
  // The test's own queries lengthen the rest of the log.
  'Query.auditLog': 'action: "PUBLISH"',
};

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    '',
    '\0',
    'AA/\0',
    '\ud800',
    '/',
    '%',
    '%zz',
    '\\',
    "'",
    '"',
    '{',
    '__proto__',
    'constructor',
    'x'.repeat(9_000),
  ),
);
const value = fc.oneof(
  text,
  fc.integer({ min: -1, max: 5 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(
    null,
    true,
    0.5,
    2 ** 31,
    -(2 ** 31) - 1,
    2 ** 53,
    1e21,
    1e308,
    5e-324,
    '1',
    '2.1',
    '999999999',
    [],
    {},
  ),
);
const splice = fc.tuple(fc.nat(), fc.nat(3), text);
const spliced = (original: string, [at, length, inserted]: [number, number, string]) =>
  original.slice(0, at % (original.length + 1)) +
  inserted +
  original.slice((at % (original.length + 1)) + length);

let gateway: TestGateway;
let admin: Credentials;
beforeAll(async () => {
  gateway = await startGateway({ access: { rateLimit: 0 } });
  admin = await signUp(gateway, 'admin', 'ADMIN');
  for (const [index, source] of ['AA', 'BB', 'AA'].entries())
    await gateway.publish(datasetText('BE', randomDataset(index + 1, { memberState: 'BE', points: 4 })), {
      source,
      force: true,
    });
});
afterEach(() => expect(gateway.logs.splice(0)).toEqual([]));
afterAll(() => gateway.close());

/** A query for each field of the schema that takes a cursor, and for each way to order it. */
async function connectionQueries(): Promise<string[]> {
  const pages = (field: GraphQLField<unknown, unknown>) =>
    field.args.some(({ name, type }) => name === 'after' && String(type) === 'String');
  return Object.values((await registerSchema()).getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => name !== 'RegisterChange')
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter(pages)
        .flatMap((field) => {
          const order: any = type.name === 'Query' && field.args.find(({ name }) => name === 'orderBy')?.type;
          const keys: any[] = order
            ? (getNamedType((getNamedType(order) as any).getFields().field.type) as any).getValues()
            : [];
          // A sample: there are hundreds of keys, of a few types.
          const orders = keys
            .filter((_, index) => index === 1 || index % 30 === 2)
            .map(({ name }) => `orderBy: [{ field: ${name}, descending: true }]`);
          const narrowed = ARGUMENTS[`${type.name}.${field.name}`] ?? '';
          return [narrowed, ...orders].map((more) => {
            const page = `page: ${field.name}(first: 1000, after: $after ${more}) { edges { cursor } }`;
            return `query ($after: String) { ${PARENTS[type.name]!(page)} }`;
          });
        }),
    );
}

function cursorsIn(data: any): string[] {
  return data.page ? data.page.edges.map(({ cursor }: any) => cursor) : cursorsIn(Object.values(data)[0]);
}

const decode = (cursor: string) => Buffer.from(cursor, 'base64url').toString();
const encode = (content: string) => Buffer.from(content).toString('base64url');

/** With another value for one of its parts after the first, which names the list. */
function rewritten(cursor: string, place: number, replacement: unknown): string {
  const isJson = decode(cursor).startsWith('[');
  const parts = isJson ? JSON.parse(decode(cursor)) : decode(cursor).split(':');
  parts[1 + (place % (parts.length - 1))] = replacement;
  return encode(isJson ? JSON.stringify(parts) : parts.join(':'));
}

/** What PostgreSQL is known to choke on, in each part. */
function awkwardFormsOf(cursor: string): string[] {
  const forms = ['a\0', '\ud800', 2 ** 31, -1e308, 0.5].flatMap((awkward) =>
    [1, 2, 3, 4].map((place) => rewritten(cursor, place, awkward)),
  );
  return [...new Set(forms)];
}

test('a damaged cursor of any connection gives a clear error or the rest of the list', async () => {
  const queries = await connectionQueries();
  const lists = [];
  for (const query of queries)
    lists.push({ query, cursors: cursorsIn(await gateway.data(query, {}, admin)) });
  const foreign = lists.flatMap(({ cursors }) => cursors.slice(0, 1));
  const outcomes = new Set<string>();
  expect(foreign.length).toBeGreaterThan(30);

  for (const [index, { query, cursors }] of lists.entries()) {
    const real = fc.constantFrom(...(cursors.length > 0 ? cursors : foreign));
    const damaged = fc.oneof(
      { arbitrary: fc.tuple(real, fc.nat(), value).map((change) => rewritten(...change)), weight: 4 },
      fc.tuple(real, splice).map(([cursor, change]) => spliced(cursor, change)),
      fc.tuple(real, splice).map(([cursor, change]) => encode(spliced(decode(cursor), change))),
      fc.constantFrom(...foreign),
      text,
    );
    const property = fc.asyncProperty(damaged, async (after) => {
      const { data, errors } = await gateway.query(query, { after }, admin);
      outcomes.add(errors ? 'refused' : 'answered');
      if (errors && CLEAR_CODES.includes(errors[0]!.extensions.code)) return;
      if (errors)
        throw new Error(`${query} with ${decode(after)}: ${JSON.stringify([errors, gateway.logs])}`);
      const rest = cursorsIn(data);
      expect(new Set(rest).size).toBe(rest.length);
      // A cursor that now names other revisions rightly gives their rows, with other cursors.
      if (cursors.includes(rest[0]!)) expect(rest).toEqual(cursors.slice(cursors.indexOf(rest[0]!)));
    });
    const examples = cursors
      .slice(0, 1)
      .flatMap(awkwardFormsOf)
      .map((after): [string] => [after]);
    await fc.assert(property, {
      seed: seed + index,
      examples,
      numRuns: examples.length + (/changes|findings|audit/.test(query) ? 50 : 8),
      endOnFailure: true,
    });
  }
  expect([...outcomes].sort()).toEqual(['answered', 'refused']);
});

test('a damaged id finds exactly that element or nothing', async () => {
  const all = await gateway.data(
    `{ ${LISTS.map((list) => `${list}(first: 1000) { nodes { id } }`).join(' ')} }`,
  );
  const ids: string[] = Object.values<any>(all).flatMap(({ nodes }) => nodes.map(({ id }: any) => id));
  const real = fc.constantFrom(...ids);
  const given = fc.oneof(
    real,
    text,
    fc.tuple(real, splice).map(([id, change]) => spliced(id, change)),
  );
  const property = fc.asyncProperty(given, async (id) => {
    const { data, errors } = await gateway.query('query ($id: ID!) { node(id: $id) { id } }', { id });
    if (errors && !ids.includes(id)) expect(errors[0]!.extensions.code).toBe('BAD_USER_INPUT');
    else expect(data).toEqual({ node: ids.includes(id) ? { id } : null });
  });
  await fc.assert(property, { seed, numRuns: 400 });
});

test.each([
  'query ($given: ID!) { source(id: $given) { id } }',
  'query ($given: ID!) { operationalPoint(uopid: "BE1", source: $given) { id } }',
  'query ($given: ID!) { findings(where: { source: [$given] }) { totalCount } }',
  'query ($given: ID!) { changes(where: { source: [$given] }) { totalCount } }',
  'query ($given: String!) { operationalPoint(uopid: $given) { id } }',
  'query ($given: String!) { operationalPoints(where: { source: { eq: $given } }) { totalCount } }',
  'query ($given: String!) { operationalPoints(where: { uopid: { in: [$given] } }) { totalCount } }',
  'query ($given: String!) { memberState(code: $given) { code } }',
  'query ($given: String!) { route(from: $given, to: "BE2") { __typename } }',
  'query ($given: String!) { auditLog(user: $given) { totalCount } }',
  'query ($given: String!) { search(text: $given) { id } }',
])('any text for a name or a code is answered or clearly refused: %s', async (query) => {
  const given = fc.oneof(
    text,
    fc.tuple(fc.constantFrom('AA', 'BE1', 'BE'), splice).map(([name, change]) => spliced(name, change)),
  );
  const property = fc.asyncProperty(given, async (given) => {
    const { errors = [] } = await gateway.query(query, { given }, admin);
    for (const { extensions } of errors)
      expect(['BAD_USER_INPUT', 'NOT_FOUND', 'QUERY_TOO_LARGE']).toContain(extensions.code);
  });
  await fc.assert(property, { seed, numRuns: 60 });
});

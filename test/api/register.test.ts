import { createHash } from 'node:crypto';
import { DEFINITIONS } from '../../src/catalogue';
import { startGateway, type TestGateway } from '../support/gateway';
import { BELGIUM, netherlands } from './two-states';

const TRACK = 'NL-DEMO/section/L1:NLA:NLB/track/1';
let gateway: TestGateway;

beforeAll(async () => {
  gateway = await startGateway();
  for (const xml of [netherlands(140), BELGIUM, netherlands()]) await gateway.publish(xml);
});
afterAll(() => gateway.close());

test('member states lead to their sources, versions and lists', async () => {
  const data = await gateway.data(`{
    revision
    memberStates { code name sources { id kind available } sectionsOfLine { totalLengthKm } }
    memberState(code: "nl") { operationalPoints(where: { name: { startsWith: "b" } }) { nodes { uopid } } }
    nowhere: memberState(code: "ZZ") { code }
    source(id: "NL-DEMO") {
      memberState { code }
      versions { number revision withdrawnAt publishedAt }
      currentVersion { source { id } sha256 downloadUrl counts { sectionTracks tunnels } }
    }
  }`);
  expect(data.revision).toBe(3);
  expect(data.memberStates).toEqual([
    {
      code: 'BE',
      name: 'Belgium',
      sources: [{ id: 'BE-DEMO', kind: 'UPLOAD', available: true }],
      sectionsOfLine: { totalLengthKm: 20 },
    },
    {
      code: 'NL',
      name: 'Netherlands',
      sources: [{ id: 'NL-DEMO', kind: 'UPLOAD', available: true }],
      sectionsOfLine: { totalLengthKm: 17.5 },
    },
  ]);
  expect(data.memberState.operationalPoints.nodes).toEqual([{ uopid: 'NLB' }]);
  expect(data.nowhere).toBeNull();
  expect(data.source.versions).toMatchObject([
    { number: 2, revision: 3, withdrawnAt: null },
    { number: 1, revision: 1, withdrawnAt: data.source.versions[0].publishedAt },
  ]);
  expect(data.source.currentVersion).toEqual({
    source: { id: 'NL-DEMO' },
    sha256: createHash('sha256').update(netherlands()).digest('hex'),
    downloadUrl: `${gateway.url}/datasets/NL-DEMO/2`,
    counts: { sectionTracks: 3, tunnels: 2 },
  });
});

test('the hierarchy can be walked down and up again', async () => {
  const { operationalPoint } = await gateway.data(`{
    operationalPoint(uopid: " nla") {
      id position { latitude } validity { start end publishedEnd } version { number }
      tracks { name platforms { lengthOfPlatform platformHeight { label } track { point { uopid } } } }
      sidings { lengthOfSiding point { uopid } }
      sections { lengthKm end { name } tracks { section { line } tunnels { passages { id } } } }
    }
  }`);
  const passages = [{ id: TRACK }, { id: TRACK.replace(/1$/, '2') }];
  const track = { section: { line: 'L1' }, tunnels: [{ passages }] };
  expect(operationalPoint).toEqual({
    id: 'NL-DEMO/point/NLA',
    position: { latitude: 52 },
    validity: { start: '2020-01-01', end: '2020-12-31', publishedEnd: '2020-12-31' },
    version: { number: 2 },
    tracks: [
      {
        name: '1',
        platforms: [
          { lengthOfPlatform: 410, platformHeight: { label: '760' }, track: { point: { uopid: 'NLA' } } },
        ],
      },
      { name: '2', platforms: [] },
    ],
    sidings: [{ lengthOfSiding: 750, point: { uopid: 'NLA' } }],
    sections: [{ lengthKm: 12.5, end: { name: 'Beek' }, tracks: [track, track] }],
  });
});

test('a border point joins the two states', async () => {
  const data = await gateway.data(`{
    first: operationalPoint(uopid: "EU1") { name counterparts { name } sections { line memberState { code } } }
    dutch: operationalPoint(uopid: "EU1", source: "NL-DEMO") { sections(where: { lengthKm: { gt: 10 } }) { line } }
  }`);
  expect(data.first).toEqual({
    name: 'Frontière',
    counterparts: [{ name: 'Grens' }],
    sections: [
      { line: 'L9', memberState: { code: 'BE' } },
      { line: 'L1', memberState: { code: 'NL' } },
    ],
  });
  expect(data.dutch.sections).toEqual([{ line: 'L9' }]);
});

test('typed fields read the published text, which stays available', async () => {
  const { node } = await gateway.data(
    `query ($id: ID!) { node(id: $id) { __typename
      named: parameters(names: ["wheelSetGauge", "IPP_MaxSpeed", "contactLineSystems"]) { xmlId definition { name } }
      unknown: parameters(names: ["XYZ_Unheard"]) { applicability value definition { name } locationPoints { kilometre } }
      ... on SectionTrack {
        maximumPermittedSpeed minimumWheelDiameter wheelSetGauge { code label } etcs { etcsBaseline { code } }
        contactLineSystems { energySupplySystem { code } }
        section { tags { name attributes { name value } } }
      } } }`,
    { id: TRACK },
  );
  expect(node).toMatchObject({
    __typename: 'SectionTrack',
    maximumPermittedSpeed: 160,
    minimumWheelDiameter: null,
    wheelSetGauge: [{ code: '30', label: '1435' }],
    etcs: [],
    contactLineSystems: [{ energySupplySystem: { code: 'DC40' } }],
    unknown: [
      { applicability: 'APPLICABLE', value: '?', definition: null, locationPoints: [{ kilometre: '3' }] },
    ],
  });
  expect(node.named.map(({ xmlId }: any) => xmlId).sort()).toEqual([
    'ECS_SystemType',
    'ECS_VoltFreq',
    'IPP_MaxSpeed',
    'TP_NomGauge',
  ]);
  expect(node.section.tags).toContainEqual({
    name: 'SOLLength',
    attributes: [{ name: 'Value', value: '+012,5' }],
  });
});

test('an id that names nothing gives null', async () => {
  for (const id of ['', 'NL-DEMO/point/none', '__proto__', 'NL-DEMO/point/\0']) {
    expect(await gateway.data('query ($id: ID!) { node(id: $id) { id } }', { id })).toEqual({ node: null });
  }
});

test.each([
  [{ maximumPermittedSpeed: { gte: 160 } }, [300, 160]],
  [{ not: { maximumPermittedSpeed: { gte: 160 } } }, [80, null]],
  [{ or: [{ memberState: { eq: 'BE' } }, { tunnels: { lengthOfTunnel: { gt: 920 } } }] }, [300, 80]],
  [{ contactLineSystems: { energySupplySystem: { code: ['DC40'] } } }, [160]],
  [{ contactLineSystems: { isNull: true }, section: { start: { name: { contains: 'alborg' } } } }, [80]],
  [{ within: { west: 3, south: 50, east: 4.5, north: 51 } }, [300]],
  [{ id: { eq: TRACK }, validOn: '2024-01-01' }, [160]],
])('the filter %j, given as a variable, finds its tracks', async (where, speeds) => {
  const { sectionTracks } = await gateway.data(
    `query ($where: SectionTrackFilter) {
      sectionTracks(where: $where, orderBy: { field: MAXIMUM_PERMITTED_SPEED, descending: true }) {
        totalCount complete nodes { maximumPermittedSpeed } } }`,
    { where },
  );
  const nodes = speeds.map((maximumPermittedSpeed) => ({ maximumPermittedSpeed }));
  expect(sectionTracks).toEqual({ totalCount: speeds.length, complete: true, nodes });
});

test('a date filters alike as a literal and as a variable inside a literal', async () => {
  const data = await gateway.data(
    `query ($day: Date, $unset: String) {
      literal: operationalPoints(where: { validOn: "2021-01-01" }) { totalCount }
      variable: operationalPoints(where: { and: [{ validOn: $day }], name: { eq: $unset } }) { totalCount } }`,
    { day: '2021-01-01' },
  );
  expect(data).toEqual({ literal: { totalCount: 4 }, variable: { totalCount: 4 } });
});

test('every edge has a cursor that continues after it', async () => {
  const query = `query ($first: Int, $after: String) { operationalPoints(first: $first, after: $after, orderBy: { field: UOPID }) {
    edges { cursor node { id } } pageInfo { hasNextPage endCursor } } }`;
  const { edges, pageInfo } = (await gateway.data(query)).operationalPoints;
  expect(edges).toHaveLength(5);
  expect(pageInfo).toEqual({ hasNextPage: false, endCursor: edges[4].cursor });
  for (const [index, { cursor }] of edges.entries()) {
    expect((await gateway.data(query, { after: cursor })).operationalPoints.edges).toEqual(
      edges.slice(index + 1),
    );
  }
  expect((await gateway.data(query, { first: 0 })).operationalPoints).toEqual({
    edges: [],
    pageInfo: { hasNextPage: true, endCursor: null },
  });
});

test('a tunnel is listed once, unless asked for per track', async () => {
  expect(
    await gateway.data(
      '{ tunnels { nodes { lengthOfTunnel } } all: tunnels(perTrack: true) { totalCount } }',
    ),
  ).toEqual({
    tunnels: { nodes: [{ lengthOfTunnel: 950 }] },
    all: { totalCount: 2 },
  });
});

test('`at` holds for everything inside, even through a member state', async () => {
  const { source } = await gateway.data('{ source(id: "NL-DEMO") { versions { publishedAt } } }');
  for (const at of [{ revision: 1 }, { time: source.versions[1].publishedAt }]) {
    const { node } = await gateway.data(
      `query ($id: ID!, $at: At) { node(id: $id, at: $at) { memberState {
        sectionsOfLine(first: 1) { nodes { tracks { maximumPermittedSpeed } } } } } }`,
      { id: TRACK, at },
    );
    expect(node.memberState.sectionsOfLine.nodes[0].tracks[0]).toEqual({ maximumPermittedSpeed: 140 });
  }
});

test('search finds elements of several kinds', async () => {
  expect(
    await gateway.data(
      '{ a: search(text: "alborg", first: 1) { id } b: search(text: "hill") { __typename } }',
    ),
  ).toEqual({ a: [{ id: 'NL-DEMO/point/NLA' }], b: [{ __typename: 'Tunnel' }] });
});

test('the catalogue says where each parameter is found', async () => {
  const { all, numbered } = await gateway.data(`{
    all: parameterDefinitions { name type codes { code } parts { name type codes { code } } fields { kind path } }
    numbered: parameterDefinitions(number: "1.1.1.1.2.5") { xmlId unit type list kinds } }`);
  expect(all).toHaveLength(DEFINITIONS.length);
  for (const { name, type, parts, fields } of all) {
    expect(new Set(fields.map(({ path }: any) => path.at(-1)))).toEqual(new Set([name]));
    expect(parts.length > 0).toBe(type === 'OBJECT');
  }
  expect(all.find(({ name }: any) => name === 'energySupplySystem').fields).toContainEqual({
    kind: 'SECTION_TRACK',
    path: ['contactLineSystems', 'energySupplySystem'],
  });
  expect(numbered[0]).toEqual({
    xmlId: 'IPP_MaxSpeed',
    unit: 'km/h',
    type: 'INTEGER',
    list: false,
    kinds: ['SECTION_TRACK'],
  });
});

test.each([
  [
    '{ sectionTracks(where: { wheelSetGauge: { label: ["1436"] } }) { totalCount } }',
    'BAD_USER_INPUT',
    /1435/,
  ],
  ['{ sidings(after: "nonsense") { totalCount } }', 'BAD_CURSOR', /cursor/],
  ['{ sidings(at: { revision: 99 }) { totalCount } }', 'REVISION_NOT_FOUND', /newest is 3/],
  ['{ sidings(first: -1) { totalCount } }', 'BAD_USER_INPUT', /from 0 to 10,000/],
  [
    '{ sidings(where: { validOn: "31.3.2024" }) { totalCount } }',
    'GRAPHQL_VALIDATION_FAILED',
    /like "2024-03-31"/,
  ],
  ['query ($at: At!) { sidings(at: $at) { totalCount } }', 'BAD_USER_INPUT', /was not provided/],
  ['{ sidngs { totalCount } }', 'GRAPHQL_VALIDATION_FAILED', /Did you mean "sidings"/],
  ['{ sidings {', 'GRAPHQL_PARSE_FAILED', /Expected Name/],
  ['query A { revision } query B { revision }', 'OPERATION_RESOLUTION_FAILURE', /operationName/],
])('%s is answered with %s', async (query, code, message) => {
  const { errors } = await gateway.query(query);
  expect(errors).toMatchObject([{ message: expect.stringMatching(message), extensions: { code } }]);
  expect(JSON.stringify(errors)).not.toMatch(/stack|node_modules/);
  expect(gateway.logs).toEqual([]);
});

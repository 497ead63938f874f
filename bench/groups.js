// Groupings over the national files against a page of 1,000 rows of the same list, over HTTP.
// Warm is the default cache after one earlier request; cold is with the cache off, for both.
const { mkdtemp, readdir, rm } = require('node:fs/promises');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pino } = require('pino');
const { KINDS } = require('../dist/src/graphql/elements/kinds');
const { constantCase } = require('../dist/src/graphql/lists/order.inputs');
const { Publisher } = require('../dist/src/publishing/publisher');
const { DIMENSIONS } = require('../dist/src/register/groups/variables');
const { startServer } = require('../dist/src/server/server');
const { Register } = require('../dist/src/sources/register');
const { openDatabase } = require('../dist/src/store/database');

const REAL_DATA = process.env.RINF_REAL_DATA ?? join(__dirname, '..', '..', 'shared', 'rinf');
const WIDEST = 4;
const OTHER_PAIRS = 10;
const COLD_SAMPLE = 8;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const tenths = (value) => Math.round(value * 10) / 10;
const spread = (items, count) => items.filter((_, index) => index % Math.ceil(items.length / count) === 0);
const pairsOf = (items) => items.flatMap((one, index) => items.slice(index + 1).map((other) => [one, other]));

async function withGateway(database, cacheBytes, work) {
  const register = await Register.open(database, { cacheBytes });
  const logger = pino({ level: 'silent' });
  const server = await startServer({
    database,
    register,
    logger,
    host: '127.0.0.1',
    port: 0,
    access: { rateLimit: 0 },
  });
  try {
    return await work(async (query) => {
      const started = performance.now();
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(`${server.url}/graphql`, {
        method: 'POST',
        headers,
        body: JSON.stringify({ query }),
      });
      const { data, errors } = await response.json();
      if (errors) throw new Error(`${query}: ${errors[0].message}`);
      return { ms: performance.now() - started, list: data.list };
    });
  } finally {
    await server.close();
    await register.close();
  }
}

const groupsQuery = (kind, by) =>
  `{ list: ${KINDS[kind].list} { groups(by: [${by}]) { key { code label } count lengthKm } } }`;

/** The rows that a client would otherwise add up: their ids, and the fields that are grouped by. */
function rowsQuery(kind, by) {
  const selections = by.map((name) => {
    if (name === 'MEMBER_STATE') return 'memberState { code name }';
    if (name === 'SOURCE') return 'source { id }';
    const { path, field, ofTracks } = [...DIMENSIONS[kind].values()].find(
      (each) => constantCase(each.name) === name,
    );
    const steps = [
      ...(ofTracks ? ['tracks'] : []),
      ...path.map((step) => step.name),
      ...(field.type === 'code' ? ['code label'] : []),
    ];
    return steps.reduceRight((inner, step) => `${step} { ${inner} }`);
  });
  const length = { SECTION_OF_LINE: 'lengthKm', SECTION_TRACK: 'section { lengthKm }' }[kind] ?? '';
  return `{ list: ${KINDS[kind].list}(first: 1000) { nodes { id ${length} ${selections.join(' ')} } } }`;
}

/** The two take turns, so that a busy machine slows both alike. */
async function compare(ask, kind, by, rounds) {
  const queries = [groupsQuery(kind, by), rowsQuery(kind, by)];
  const [{ list }] = [await ask(queries[0]), await ask(queries[1])];
  const times = [[], []];
  for (let round = 0; round < rounds; round++)
    for (const side of [0, 1]) times[side].push((await ask(queries[side])).ms);
  const [groupsMs, rowsMs] = times.map(median);
  return {
    by,
    groups: list.groups.length,
    groupsMs: tenths(groupsMs),
    rowsMs: tenths(rowsMs),
    ratio: Number((groupsMs / rowsMs).toFixed(2)),
  };
}

function summary(results) {
  const ranked = results.toSorted((a, b) => a.ratio - b.ratio);
  const dearer = ranked.filter(({ ratio }) => ratio >= 1).length;
  return {
    groupings: ranked.length,
    dearerThanRows: dearer,
    median: ranked[ranked.length >> 1],
    worst: ranked.at(-1),
  };
}

/** Every dimension alone, every pair of those that make the most groups, and an even sample of the other pairs. */
async function warmResults(ask, kind) {
  const names = ['MEMBER_STATE', 'SOURCE', ...[...DIMENSIONS[kind].keys()].map(constantCase)];
  const results = [];
  for (const name of names) results.push(await compare(ask, kind, [name], 5));
  const widest = results
    .toSorted((a, b) => b.groups - a.groups)
    .slice(0, WIDEST)
    .flatMap(({ by }) => by);
  for (const by of [...pairsOf(widest), ...spread(pairsOf(names), OTHER_PAIRS)])
    results.push(await compare(ask, kind, by, 5));
  return results;
}

async function measure(database) {
  const lists = {};
  for (const kind of Object.keys(KINDS)) {
    const warm = await withGateway(database, undefined, (ask) => warmResults(ask, kind));
    const cold = [];
    await withGateway(database, 0, async (ask) => {
      for (const { by } of spread(warm, COLD_SAMPLE)) cold.push(await compare(ask, kind, by, 3));
    });
    lists[KINDS[kind].list] = { warm: summary(warm), cold: summary(cold) };
  }
  const met = (state) => Object.values(lists).every((list) => list[state].dearerThanRows === 0);
  return { met: { warm: met('warm'), cold: met('cold') }, lists };
}

async function load(database) {
  const folder = join(REAL_DATA, 'current');
  const requests = (await readdir(folder))
    .sort()
    .map((name) => ({ path: join(folder, name), skip: 'current' }));
  const publisher = new Publisher(database);
  try {
    for (const request of requests) await publisher.publish(request);
  } finally {
    await publisher.close();
  }
}

/** `dataDir` names an embedded database that holds the national files already. By default they are loaded anew. */
async function run({ dataDir } = {}) {
  const folder = dataDir ?? (await mkdtemp(join(tmpdir(), 'rinf-bench-groups-')));
  const database = await openDatabase({ dataDir: folder });
  try {
    if (!dataDir) await load(database);
    return await measure(database);
  } finally {
    await database.close();
    if (!dataDir) await rm(folder, { recursive: true, force: true });
  }
}

module.exports = { run };

if (require.main === module)
  run({ dataDir: process.argv[2] }).then((figures) => console.log(JSON.stringify(figures, null, 2)));

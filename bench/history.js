// How the database grows with history: all of NL's versions, against its newest alone.
const { mkdtemp, readdir, rm } = require('node:fs/promises');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { Publisher } = require('../dist/src/publishing/publisher');
const { openDatabase } = require('../dist/src/store/database');

const REAL_DATA = process.env.RINF_REAL_DATA ?? join(__dirname, '..', '..', 'shared', 'rinf');
const TABLES = [
  'element',
  'parameter_block',
  'parameter_entry',
  'validity',
  'finding_page',
  'file_chunk',
  'version',
];

/** With indexes, after an ordinary vacuum: what the disk holds, dead space included. */
async function sizesOf(database) {
  await database.query('VACUUM');
  const rows = await database.query(
    'SELECT name, pg_total_relation_size(name::regclass)::float8 AS bytes FROM unnest($1::text[]) AS name',
    [TABLES],
  );
  const tables = Object.fromEntries(rows.map(({ name, bytes }) => [name, bytes]));
  return { bytes: rows.reduce((sum, { bytes }) => sum + bytes, 0), tables };
}

async function load(paths) {
  const dataDir = await mkdtemp(join(tmpdir(), 'rinf-bench-history-'));
  const database = await openDatabase({ dataDir });
  const publisher = new Publisher(database);
  try {
    const versions = [];
    for (const path of paths) {
      const { file, outcome, changes, error } = await publisher.publish({ path, skip: 'current' });
      if (outcome !== 'PUBLISHED') throw new Error(`${path} was ${outcome}: ${error?.message}`);
      const [{ rows }] = await database.query('SELECT count(*)::int AS rows FROM element');
      versions.push({ file, changes: changes.total, elementRows: rows, ...(await sizesOf(database)) });
    }
    return versions;
  } finally {
    await publisher.close();
    await database.close();
    await rm(dataDir, { recursive: true, force: true });
  }
}

async function run() {
  const earlier = (await readdir(join(REAL_DATA, 'history'))).filter((name) => name.startsWith('NL_')).sort();
  const newest = join(REAL_DATA, 'current', 'NL.zip');
  const [one] = await load([newest]);
  const versions = await load([...earlier.map((name) => join(REAL_DATA, 'history', name)), newest]);
  const all = versions.at(-1);
  return { oneVersionBytes: one.bytes, allVersionsBytes: all.bytes, ratio: all.bytes / one.bytes, versions };
}

function report({ oneVersionBytes, allVersionsBytes, ratio, versions }) {
  const kilobytes = (bytes) => Math.round(bytes / 1000);
  console.log('Growth with each version, in kB:');
  console.table(
    versions.map(({ file, changes, elementRows, bytes, tables }, index) => {
      const before = versions[index - 1];
      const growth = TABLES.map((name) => [name, kilobytes(tables[name] - (before?.tables[name] ?? 0))]);
      const newRows = elementRows - (before?.elementRows ?? 0);
      return {
        file,
        changes,
        newRows,
        all: kilobytes(bytes - (before?.bytes ?? 0)),
        ...Object.fromEntries(growth),
      };
    }),
  );
  const [one, all] = [oneVersionBytes, allVersionsBytes].map(kilobytes);
  console.log(
    `${versions.length} versions take ${all} kB, and the newest alone ${one} kB: ${ratio.toFixed(2)} times as much.`,
  );
}

module.exports = { run };

if (require.main === module) void run().then(report);

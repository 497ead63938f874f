const { execFileSync } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const { once } = require('node:events');
const { appendFileSync, existsSync, readdirSync, writeFileSync } = require('node:fs');
const { createServer } = require('node:net');
const { join } = require('node:path');
const { accountFor, handOver } = require('../../dist/src/store/embedded/account');
const { SETTINGS } = require('../../dist/src/store/embedded/settings');
const { sql, Unavailable } = require('../harness/stage');

const SHARE = '/usr/share/postgresql';
const ADVICE = "Install Debian's postgresql-15-pgrouting, or name a server that has it with --database-url.";

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The URL of a server with pgRouting: the given one, or else a throw-away cluster of the system's PostgreSQL. */
async function routingServer(scene) {
  const { givenServer } = scene.stage;
  if (givenServer) {
    const found = await sql(givenServer, "SELECT FROM pg_available_extensions WHERE name = 'pgrouting'");
    if (found.length === 0) throw new Unavailable(`The given server lacks pgRouting. ${ADVICE}`);
    return givenServer;
  }
  const release = (existsSync(SHARE) ? readdirSync(SHARE) : []).find((name) =>
    existsSync(join(SHARE, name, 'extension/pgrouting.control')),
  );
  if (!release) throw new Unavailable(`pgRouting is not installed. ${ADVICE}`);

  const folder = await scene.folder();
  const [cluster, passwordFile] = [join(folder, 'cluster'), join(folder, 'password')];
  const [account, password, port] = [accountFor(cluster), randomBytes(16).toString('hex'), await freePort()];
  writeFileSync(passwordFile, password);
  handOver(folder, account);
  const run = (program, ...args) =>
    execFileSync(`/usr/lib/postgresql/${release}/bin/${program}`, ['-D', cluster, ...args], {
      ...account,
      cwd: folder,
      stdio: 'pipe',
    });
  run(
    'initdb',
    '-U',
    'bench',
    '-A',
    'scram-sha-256',
    `--pwfile=${passwordFile}`,
    '-E',
    'UTF8',
    '--locale=C.UTF-8',
    '--no-sync',
  );
  // The embedded server's settings, less the one that only PostgreSQL 18 knows.
  const settings = Object.entries({ ...SETTINGS, port }).filter(([name]) => name !== 'io_method');
  appendFileSync(
    join(cluster, 'postgresql.conf'),
    settings.map(([name, value]) => `${name} = '${value}'\n`).join(''),
  );
  run('pg_ctl', 'start', '-l', join(folder, 'log'));
  scene.defer(() => run('pg_ctl', 'stop', '-m', 'immediate'));
  return `postgres://bench:${password}@127.0.0.1:${port}/postgres`;
}

/** Adds the graph to the peers' tables. A uopid is one vertex, whoever publishes it. */
async function addGraph(database) {
  await sql(
    database,
    `CREATE EXTENSION pgrouting CASCADE;
     CREATE TABLE vertex AS SELECT row_number() OVER () AS id, uopid
       FROM (SELECT start_uopid AS uopid FROM section UNION SELECT end_uopid FROM section) ends;
     CREATE TABLE edge AS SELECT section.id, a.id AS source, b.id AS target, length_km AS cost
       FROM section JOIN vertex a ON a.uopid = start_uopid JOIN vertex b ON b.uopid = end_uopid WHERE length_km IS NOT NULL;
     ANALYZE vertex, edge`,
  );
  return new Map((await sql(database, 'SELECT uopid, id FROM vertex')).map(({ uopid, id }) => [uopid, id]));
}

async function dijkstraKm(client, from, to) {
  const { rows } = await client.query({
    name: 'dijkstra',
    text: `SELECT sum(cost) AS km FROM pgr_dijkstra('SELECT id, source, target, cost FROM edge', $1::bigint, $2::bigint, directed := false)`,
    values: [from, to],
  });
  return rows[0].km;
}

module.exports = { routingServer, addGraph, dijkstraKm };

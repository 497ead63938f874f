// Stores a small register with a built checkout, and records the database and that checkout's answers.
// Usage: node test/upgrade/record.js CHECKOUT EMPTY_DATABASE_URL NAME. It needs pg_dump on the PATH.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const [checkout, url, name] = process.argv.slice(2);
const command = (args) => [join(checkout, 'bin/rinf-gateway.js'), ...args, '--database-url', url];
const run = (...args) => execFileSync(process.execPath, command(args), { encoding: 'utf8' });

const QUERY = `{
  revision viewer { name role sources }
  sources { id versions { number revision publishedAt sha256
    findings { nodes { rule elementId line } }
    sectionTracks(where: { maximumPermittedSpeed: { gte: 150 } }) { totalCount totalLengthKm } } }
  changes(since: 1) { nodes { kind elementId fields { name before after } } }
  search(text: "a") { id } }`;

function store() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'rinf-record-'));
  const first = fs.readFileSync(join(checkout, 'examples/sample-network.xml'), 'utf8');
  const second = first.replace('Value="140"', 'Value="160"').replace('Value="2 200 140"', 'Value="many"');
  for (const xml of [first, second]) {
    fs.writeFileSync(join(folder, 'network.xml'), xml);
    run('import', '--source', 'SAMPLE', join(folder, 'network.xml'));
  }
  fs.rmSync(folder, { recursive: true });
  return run('user', 'add', 'admin', '--role', 'admin').trim();
}

/** Plain statements, without what only psql or the newest server understands. */
function dump() {
  const sql = execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', url], {
    encoding: 'utf8',
  });
  return sql
    .replace(/^(--|\\|SET |SELECT pg_catalog.set_config|ALTER TABLE .*\(pg_attver=).*/gm, '')
    .replace(/\n+/g, '\n');
}

async function answers(token) {
  const server = spawn(process.execPath, command(['serve', '--port', '0']));
  try {
    let [output, base] = [''];
    while (!(base = /^Ready: (\S+)\/graphql/m.exec(output)?.[1])) output += await once(server.stdout, 'data');
    const paths = [`/graphql?query=${encodeURIComponent(QUERY)}`, '/datasets/SAMPLE/1', '/export/SAMPLE.xml'];
    const found = {};
    for (const path of paths) {
      const response = await fetch(base + path, { headers: { authorization: `Bearer ${token}` } });
      found[path] = await response.text();
      if (!response.ok || found[path].startsWith('{"errors"')) throw new Error(found[path]);
    }
    return found;
  } finally {
    server.kill();
  }
}

async function main() {
  const token = store();
  fs.writeFileSync(join(__dirname, 'stored', `${name}.sql`), dump());
  const recorded = { token, answers: await answers(token) };
  fs.writeFileSync(join(__dirname, 'stored', `${name}.json`), `${JSON.stringify(recorded, null, 2)}\n`);
}

main();

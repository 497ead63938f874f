// A list query through a gateway, against the same query sent straight to its remote. Target: at most twice the time.
const { execFile, spawn } = require('node:child_process');
const { once } = require('node:events');
const { chmod, mkdtemp, rm } = require('node:fs/promises');
const http = require('node:http');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { buffer } = require('node:stream/consumers');
const { promisify } = require('node:util');

const REAL_DATA = process.env.RINF_REAL_DATA ?? join(__dirname, '..', '..', 'shared', 'rinf');
const CLI = join(__dirname, '..', 'bin', 'rinf-gateway.js');
const SOURCE = 'CZ';
const TARGET = 2;

const SECTION =
  'id line lengthKm start { name } end { name } tracks { maximumPermittedSpeed wheelSetGauge { label } }';
const QUERIES = {
  'page of 100 points': [
    150,
    '{ operationalPoints(first: 100, orderBy: { field: NAME }) { nodes { id uopid name } } }',
  ],
  'filtered page of 100 sections, nested, with a total': [
    150,
    `{ sectionsOfLine(first: 100, where: { tracks: { maximumPermittedSpeed: { gte: 100 } } }) { totalCount nodes { ${SECTION} } } }`,
  ],
  'all sections, nested': [12, `{ sectionsOfLine(first: 10000) { nodes { ${SECTION} } } }`],
};

const agent = new http.Agent({ keepAlive: true });

async function ask(url, query) {
  const started = performance.now();
  const request = http.request(url, {
    method: 'POST',
    agent,
    headers: { 'content-type': 'application/json' },
  });
  const [response] = await once(request.end(JSON.stringify({ query })), 'response');
  const body = await buffer(response);
  return { milliseconds: performance.now() - started, body };
}

function serve(servers, ...args) {
  const options = ['--port', '0', '--rate-limit', '0', '--log-level', 'warn'];
  const child = spawn(process.execPath, [CLI, 'serve', ...args, ...options], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  servers.push({ child, ended: once(child, 'close') });
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (text) => {
      const url = /^Ready: (\S+)\n/m.exec((output += text))?.[1];
      if (url) resolve(url);
    });
    child.on('close', () => reject(new Error(`A gateway did not start:\n${output}`)));
  });
}

function median(values) {
  return Number(values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(2));
}

/** Alternates between the two, so that noise strikes both alike. As many rounds again warm them up. */
async function compare(direct, federated, query, rounds) {
  const times = [];
  for (let round = 0; round < 2 * rounds; round++) {
    const [straight, through] = [await ask(direct, query), await ask(federated, query)];
    if (straight.body.includes('"errors"') || !straight.body.equals(through.body)) {
      throw new Error(`The answers differ, or hold an error: ${through.body.subarray(0, 300)}`);
    }
    times.push([straight.milliseconds, through.milliseconds]);
  }
  const [directMs, federatedMs] = [0, 1].map((side) => median(times.slice(rounds).map((pair) => pair[side])));
  const ratio = Number((federatedMs / directMs).toFixed(2));
  const [firstDirectMs, firstFederatedMs] = times[0].map(Math.round);
  return { directMs, federatedMs, ratio, met: ratio <= TARGET, firstDirectMs, firstFederatedMs };
}

async function run() {
  const folder = await mkdtemp(join(tmpdir(), 'rinf-bench-federation-'));
  await chmod(folder, 0o711);
  const [national, european] = ['national', 'european'].map((name) => ['--data-dir', join(folder, name)]);
  const cli = (...args) => promisify(execFile)(process.execPath, [CLI, ...args]);
  const servers = [];
  try {
    await cli('import', join(REAL_DATA, 'current', `${SOURCE}.zip`), '--source', SOURCE, ...national);
    const direct = await serve(servers, ...national);
    await cli('source', 'add', SOURCE, '--remote', direct, ...european);
    // So that a first, uncached query on a busy machine is measured, not cut off.
    const federated = await serve(servers, ...european, '--remote-deadline', '2m');
    const queries = {};
    for (const [name, [rounds, query]] of Object.entries(QUERIES)) {
      queries[name] = await compare(direct, federated, query, rounds);
    }
    return { target: TARGET, met: Object.values(queries).every(({ met }) => met), queries };
  } finally {
    for (const { child, ended } of servers.reverse()) await (child.kill(), ended);
    await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}

module.exports = { run };
if (require.main === module) run().then((figures) => console.log(JSON.stringify(figures, null, 2)));

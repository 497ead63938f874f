// Two national gateways and a European one, on the demo's invented data: node examples/federation.js [port]
// It uses only the commands that an operator would, and prints each. Ctrl-C stops it and removes the data.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { writeDemoFiles } = require('../dist/src/demo');

const CLI = path.join(__dirname, '..', 'bin', 'rinf-gateway.js');
const STATES = ['NL', 'BE'];

const port = Number(process.argv[2] ?? 4000);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rinf-federation-'));
// As root, the embedded PostgreSQL runs as another user, who must be able to pass through.
fs.chmodSync(folder, 0o711);
const running = new Set();
let stopping;

function start(name, ...args) {
  if (stopping) throw new Error('Stopped.');
  args.push('--data-dir', path.join(folder, name));
  console.log(`$ rinf-gateway ${args.join(' ')}`);
  const child = spawn(process.execPath, [CLI, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  running.add(child.on('close', () => running.delete(child)));
  return child;
}

function serve(name, offset, files = []) {
  const child = start(
    name,
    'serve',
    ...files,
    '--port',
    String(port && port + offset),
    '--log-level',
    'warn',
  );
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (text) => {
      const url = /^Ready: (\S+)\n/m.exec((output += text))?.[1];
      if (url) resolve({ url, pid: child.pid });
    });
    child.on('close', () => reject(new Error(`The gateway ${name} did not start.`)));
  });
}

async function main() {
  const files = (await writeDemoFiles(path.join(folder, 'files'))).map((file) => file.path);
  const filesOf = (state) => files.filter((file) => file.endsWith(`-${state}-DEMO.xml`));
  const [europe, ...national] = await Promise.all([
    serve('europe', 0),
    ...STATES.map((state, index) => serve(state, index + 1, filesOf(state))),
  ]);
  for (const [index, state] of STATES.entries()) {
    const adding = start('europe', 'source', 'add', `${state}-DEMO`, '--remote', national[index].url);
    adding.stdout.pipe(process.stdout);
    if ((await once(adding, 'close'))[0] !== 0) throw new Error(`Could not add ${state}.`);
  }
  console.log();
  STATES.forEach((state, index) =>
    console.log(`${state}: ${national[index].url} (process ${national[index].pid})`),
  );
  console.log(`Europe: ${europe.url}\n`);
  console.log(`Open ${new URL('/graphiql', europe.url)} and ask:`);
  console.log('  { sources { id kind available } sectionsOfLine { totalCount complete } }');
  console.log(`Then stop Belgium with \`kill ${national[1].pid}\`, and ask again.`);
}

function stop() {
  stopping ??= Promise.all([...running].map((child) => child.kill() && once(child, 'close'))).then(() =>
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }),
  );
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
main().catch((error) => {
  if (stopping) return;
  console.error(error.message);
  process.exitCode = 1;
  stop();
});

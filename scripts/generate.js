// Writes the files that are derived from the code. With --check it writes nothing, and fails if any is stale.
// Each file in generators/ exports an async function that returns { 'path from the root': content }.
const fs = require('node:fs');
const path = require('node:path');
const { buildServer } = require('./build-server');

const ROOT = path.join(__dirname, '..');
const GENERATORS = path.join(__dirname, 'generators');

/** Returns the paths that were stale. One generator's files are in place before the next runs, in name order. */
async function generate({ check, root = ROOT, generators = GENERATORS }) {
  const stale = [];
  const names = fs.readdirSync(generators).filter((name) => name.endsWith('.js'));
  for (const name of names.sort()) {
    const files = await require(path.join(generators, name))();
    for (const [file, content] of Object.entries(files)) {
      const target = path.resolve(root, file);
      // A checkout on Windows may have changed the line ends.
      const present = fs.existsSync(target) && fs.readFileSync(target, 'utf8').replaceAll('\r\n', '\n');
      if (present === content.replaceAll('\r\n', '\n')) continue;
      stale.push(file);
      if (check) continue;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, content);
    }
  }
  return stale;
}

async function main(options) {
  if (options.some((option) => option !== '--check')) {
    console.error('Usage: npm run generate [-- --check]');
    return 2;
  }
  const check = options.includes('--check');
  buildServer();
  const stale = await generate({ check });
  if (stale.length === 0) console.log('The generated files are up to date.');
  else if (check) console.error(`Out of date: ${stale.join(', ')}. Run \`npm run generate\`.`);
  else console.log(`Wrote ${stale.join(', ')}.`);
  return check && stale.length > 0 ? 1 : 0;
}

module.exports = { generate };
if (require.main === module) main(process.argv.slice(2)).then((status) => (process.exitCode = status));

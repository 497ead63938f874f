// Compiles src/ and migrations/ into dist/. Types are checked separately, by `npm run types`.
const fs = require('node:fs');
const path = require('node:path');
const { transformFileSync } = require('@swc/core');

const root = path.join(__dirname, '..');

function buildServer() {
  for (const folder of ['src', 'migrations']) {
    const output = path.join(root, 'dist', folder);
    fs.rmSync(output, { recursive: true, force: true });
    const files = fs.readdirSync(path.join(root, folder), { recursive: true });
    for (const file of files.filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts'))) {
      const target = path.join(output, file.replace(/\.ts$/, '.js'));
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, transformFileSync(path.join(root, folder, file), { cwd: root }).code);
    }
  }
}

module.exports = { buildServer };
if (require.main === module) buildServer();

const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { startServer } = require('../harness/processes');
const { Unavailable } = require('../harness/stage');

function installPostGraphile() {
  if (existsSync(join(__dirname, 'node_modules/postgraphile'))) return;
  console.error('Installing PostGraphile into bench/peers/node_modules…');
  const { status } = spawnSync('npm', ['ci', '--prefix', __dirname, '--ignore-scripts'], {
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0)
    throw new Unavailable('PostGraphile could not be installed. Run `npm ci` in bench/peers/.');
}

function startPostGraphile(scene, database) {
  return startServer(scene, join(__dirname, 'postgraphile-server.js'), [database]);
}

module.exports = { installPostGraphile, startPostGraphile };

const { execFile } = require('node:child_process');
const { promisify } = require('node:util');
const { figure, median } = require('../harness/figure');
const { timed } = require('../harness/load');
const { importFiles } = require('../harness/processes');
const { Unavailable } = require('../harness/stage');

const TURNS = 3;

async function xmllintSeconds(files) {
  const args = ['--stream', '--noout', ...files.map(({ path }) => path)];
  const { milliseconds } = await timed(() => promisify(execFile)('xmllint', args)).catch((error) => {
    throw error.code === 'ENOENT'
      ? new Unavailable("xmllint is not on the PATH. Install Debian's libxml2-utils.")
      : error;
  });
  return milliseconds / 1000;
}

async function run(scene) {
  const { files, xmlFiles } = scene.stage;
  const [parses, imports] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    parses.push(await xmllintSeconds(xmlFiles));
    imports.push(await scene.scene(async (inner) => importFiles(inner, await inner.emptyRegister(), files)));
  }
  const of = (name) => imports.map((each) => each[name]);
  return [
    figure('Time', 's', median(of('seconds')), median(parses), { atMost: 6 }),
    figure("Node's CPU time", 's', median(of('cpuSeconds'))),
    figure("Node's peak memory", 'MB', Math.max(...of('peakMB')), null, { under: 500 }),
  ];
}

module.exports = {
  title: 'Importing with validation, against parsing alone',
  sides: ['Import', 'xmllint'],
  run,
};

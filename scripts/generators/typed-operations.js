const path = require('node:path');

const ROOT = path.join(__dirname, '..', '..');

module.exports = async () => {
  const { generate, loadContext } = require('@graphql-codegen/cli');
  const context = await loadContext(path.join(ROOT, 'codegen.yml'));
  context.updateConfig({ cwd: ROOT, silent: true });
  const files = await generate(context, false);
  return Object.fromEntries(files.map(({ filename, content }) => [filename, content]));
};

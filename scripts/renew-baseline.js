// Makes a schema file, by default the present one, the baseline that test/api/released-schema.test.ts guards.
const fs = require('node:fs');
const path = require('node:path');
const { parse, print, stripIgnoredCharacters, visit } = require('graphql');

const ROOT = path.join(__dirname, '..');
const [file = path.join(ROOT, 'schema', 'schema.graphql')] = process.argv.slice(2);

const { definitions } = visit(parse(fs.readFileSync(file, 'utf8')), {
  StringValue: (_, key) => (key === 'description' ? null : undefined),
});
const lines = [
  '# The released schema without its descriptions, written by scripts/renew-baseline.js.',
  ...definitions.map((definition) => stripIgnoredCharacters(print(definition))),
];
fs.writeFileSync(path.join(ROOT, 'test', 'api', 'released-schema.graphql'), `${lines.join('\n')}\n`);

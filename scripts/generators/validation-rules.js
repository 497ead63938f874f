const fs = require('node:fs');
const path = require('node:path');
const { RULE_GROUPS } = require('../../dist/src/validation');

const PAGE = 'docs/validation.md';
const MARKER = '<!-- The rest of this page is written by `npm run generate`, from src/validation/rules. -->';

function section([heading, rules]) {
  const rows = rules.map(
    ({ name, severity = 'WARNING', description }) => `| \`${name}\` | ${severity} | ${description} |`,
  );
  return [`### ${heading}`, '', '| Rule | Severity | Finds |', '| --- | --- | --- |', ...rows].join('\n');
}

module.exports = async () => {
  const [written] = fs.readFileSync(path.join(__dirname, '..', '..', PAGE), 'utf8').split(MARKER);
  const tables = Object.entries(RULE_GROUPS).map(section);
  return { [PAGE]: `${written}${[MARKER, ...tables].join('\n\n')}\n` };
};

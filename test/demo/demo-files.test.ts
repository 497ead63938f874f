import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { type DemoFile, writeDemoFiles } from '../../src/demo';
import { runCli } from '../support/cli';
import { isInstalled, testIf } from '../support/optional-tool';
import { hasRealData, realDataPath } from '../support/real-data';
import { tempFolder } from '../support/temp-folder';

let files: DemoFile[];
beforeAll(async () => {
  files = await writeDemoFiles(tempFolder());
});

test('the same bytes are written every time, and no version repeats another', async () => {
  const texts = (list: DemoFile[]) => list.map(({ path }) => readFileSync(path, 'utf8'));
  const again = await writeDemoFiles(tempFolder());
  expect(new Set([...texts(files), ...texts(again)]).size).toBe(files.length);
});

test('every file says that its values are invented', () => {
  for (const { path } of files) expect(readFileSync(path, 'utf8').slice(0, 400)).toContain('invented');
});

test('the dates are in order and past, even by a clock that is behind', async () => {
  const now = new Date('2025-03-01');
  const times = (await writeDemoFiles(tempFolder(), now)).map(({ publishedAt }) => publishedAt.getTime());
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(times.at(-1)).toBeLessThan(now.getTime());
});

testIf(
  hasRealData && isInstalled('xmllint'),
  'the XSD and xmllint',
  'every file is valid against the XSD',
  () => {
    const paths = files.map(({ path }) => path);
    const { stderr } = spawnSync('xmllint', ['--noout', '--schema', realDataPath('rinf-1.5.xsd'), ...paths]);
    expect(String(stderr).trim().split('\n')).toEqual(paths.map((path) => `${path} validates`));
  },
);

test('validation finds the deliberate flaws and nothing else', async () => {
  const { stdout } = await runCli(['validate', '--json', ...files.map(({ path }) => path)]);
  const found = JSON.parse(stdout).files.flatMap(({ findings }: any) =>
    findings.map(({ rule, element }: any) => `${element.split(':')[0]} ${rule}`),
  );
  expect([...new Set(found)].sort()).toEqual([
    'section/Clermont-Brive implausible-value',
    'section/Inlandsbanan misspelt-parameter',
    'section/Kolding-Esbjerg implausible-value',
    'section/Nieuweschans-Leer shorter-than-straight-line',
  ]);
});

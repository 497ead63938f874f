import { SourceUnavailableError } from '../../src/register/errors';
import { LocalSource } from '../../src/sources/local-source';
import { datasetText, point, section, sectionTrack } from '../fixtures/dataset';
import { startGateway, type TestGateway } from '../support/gateway';
import { recordsOf } from './read-csv';

const portugal = (name: string, IPP_MaxSpeed: number, ITP_NomGauge: string) =>
  datasetText('PT', [
    point('PT1', { name }),
    point('PT2'),
    section('L', 'PT1', 'PT2', {
      tracks: [
        sectionTrack('1', { IPP_MaxSpeed, ITP_NomGauge, ILL_GradProfile: ['+4.5(0.000)', '+2.0(5.200)'] }),
      ],
    }),
  ]);

let gateway: TestGateway;
beforeAll(async () => {
  gateway = await startGateway();
  await gateway.publish(portugal('Old', 120, '70'), { publishedAt: new Date('2020-01-01T12:00:00Z') });
  const tracks = Array.from({ length: 2100 }, (_, index) => sectionTrack(`${index}`, { IPP_MaxSpeed: '=1' }));
  await gateway.publish(datasetText('ES', [point('ES1'), section('L', 'ES1', 'PT2', { tracks })]));
  await gateway.publish(portugal('=New', 160, '30'));
});
afterAll(() => gateway.close());
afterEach(() => jest.restoreAllMocks());

const get = (file: string, options: Record<string, string> = {}) =>
  fetch(`${gateway.url}/export/${file}?${new URLSearchParams({ plain: 'true', ...options })}`);
const rowsOf = async (file: string, options?: Record<string, string>) =>
  recordsOf(Buffer.from(await (await get(file, options)).arrayBuffer()).toString());

test("the findings' file holds the API's list, over several pages", async () => {
  const { validationRules } = await gateway.data('{ validationRules { name } }');
  const where = {
    rule: validationRules.map(({ name }: any) => name).filter((name: string) => name !== 'missing-parameter'),
  };
  const { findings } = await gateway.data(
    'query ($where: FindingFilter) { findings(where: $where, first: 10000) { totalCount nodes { rule elementId } } }',
    { where },
  );
  const rows = await rowsOf('findings.csv', { where: JSON.stringify(where) });
  expect(rows.length).toBeGreaterThan(2000);
  expect(rows).toHaveLength(findings.totalCount);
  expect(rows.map(({ rule, elementId }) => ({ rule, elementId: elementId || null }))).toEqual(findings.nodes);
  expect(rows.map(({ found }) => found)).toContain("'=1");
});

test.each<Record<string, string>>([
  { revision: '1' },
  { time: '2020-01-02' },
  { source: 'PT-DEMO', version: '1' },
])('findings and changes at %j are those of that moment', async (moment) => {
  for (const file of ['findings.csv', 'changes.csv']) {
    const rows = await rowsOf(file, moment);
    const origins = rows.map((row) => [row.source, row['version.number'], row.revision].join());
    expect(new Set(origins)).toEqual(new Set(['PT-DEMO,1,1']));
  }
});

test("the changes' file has a row for each changed field, and one for each added element", async () => {
  const columns = 'kind,field,before,after,afterLabels';
  const rows = await rowsOf('changes.csv', { since: '2', columns });
  expect(rows.map((row) => Object.values(row).slice(0, 6).join()).sort()).toEqual([
    'MODIFIED,maximumPermittedSpeed,120,160,160,3',
    "MODIFIED,name,Old,'=New,'=New,3",
    'MODIFIED,wheelSetGauge,70,30,1435,3',
  ]);
  expect(await rowsOf('changes.csv', { source: 'ES-DEMO' })).toHaveLength(2102);
  expect(await rowsOf('changes.csv', { where: '{"field":["name"]}' })).toHaveLength(1);
  expect(await rowsOf('changes.csv', { source: 'ES-DEMO', where: '{"source":["PT-DEMO"]}' })).toEqual([]);
});

test.each(['findings.csv', 'changes.csv'])('%s fails where a source does not answer', async (file) => {
  jest
    .spyOn(LocalSource.prototype, 'run')
    .mockRejectedValue(new SourceUnavailableError('PT-DEMO', 'it is off'));
  expect((await get(file, { source: 'PT-DEMO' })).status).toBe(502);
});

test('numbers that share a cell take the decimal comma too', async () => {
  const options = { source: 'PT-DEMO', columns: 'gradientProfile', separator: 'semicolon' };
  expect(await (await get('sectionTracks.csv', options)).text()).toContain('\r\n"4,5 | 2";"0 | 5,2";');
});

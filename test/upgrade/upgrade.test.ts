import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createTestDatabase, queryOnce, type TestDatabase } from '../support/database';
import { startGateway, type TestGateway } from '../support/gateway';

const STORED = join(__dirname, 'stored');
const releases = readdirSync(STORED)
  .filter((file) => file.endsWith('.sql'))
  .map((file) => basename(file, '.sql'));
const undated = (text: string) => text.replace(/exported at \S+/, '');

describe.each(releases)('a register stored by %s', (release) => {
  const read = (extension: string) => readFileSync(join(STORED, `${release}.${extension}`), 'utf8');
  const { token, answers } = JSON.parse(read('json'));
  let database: TestDatabase;
  let gateway: TestGateway;

  beforeAll(async () => {
    database = await createTestDatabase(`ENCODING 'UTF8' TEMPLATE template0`);
    await queryOnce(database.url, read('sql'));
    gateway = await startGateway({ databaseUrl: database.url });
  });
  afterAll(async () => {
    await gateway.close();
    await database.drop();
  });

  test('gives its user the same answers, files and exports', async () => {
    for (const [path, text] of Object.entries(answers)) {
      const response = await fetch(gateway.url + path, { headers: { authorization: `Bearer ${token}` } });
      expect(undated(await response.text())).toBe(undated(text as string));
    }
  });

  test('finds only the real changes in a file that is published now', async () => {
    await gateway.publish(answers['/datasets/SAMPLE/1'], { source: 'SAMPLE' });
    const { source } = await gateway.data(`{ source(id: "SAMPLE") {
      made: changes(from: 1, to: 2) { nodes { elementId } }
      undone: changes(from: 2, to: 3) { nodes { elementId } }
      overall: changes(from: 1, to: 3) { totalCount } } }`);
    expect(source.made.nodes).not.toEqual([]);
    expect(source).toMatchObject({ undone: source.made, overall: { totalCount: 0 } });
  });
});

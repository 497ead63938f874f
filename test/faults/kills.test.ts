import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SeededRandom } from '../../src/demo/seeded-random';
import { upload, type Credentials } from '../access/users';
import { startServe, type RunningServe } from '../support/cli';
import { eventually } from '../support/eventually';
import { isRunning, postmasterOf } from '../support/processes';
import { ask, statusAt } from '../support/serve-client';
import { tempFolder } from '../support/temp-folder';
import { addAdmin, edition, wholeVersionsAt } from './editions';

const ROUNDS = Number(process.env.RINF_KILL_ROUNDS ?? 4);
const PATIENCE = ROUNDS * 60_000;
const SOURCES = ['BE-0088', 'FI-3109', 'NL-0084'];

const random = new SeededRandom(process.env.RINF_SEED ?? 1);
const scratch = tempFolder();
const dataDir = join(tempFolder(), 'data');
const acknowledged: string[] = [];
let editions = 0;
let server: RunningServe;
let admin: Credentials;

const start = () =>
  startServe(['--data-dir', dataDir, '--cache-size', '0', '--rate-limit', '0'], { env: { TMPDIR: scratch } });

beforeAll(async () => {
  server = await start();
  admin = await addAdmin(['--data-dir', dataDir]);
});
afterAll(() => server.stop());

/** Keeps several uploads under way and strikes among them. Gives the statuses of the answers that came. */
async function strikeWhilePublishing(strike: () => unknown): Promise<number[]> {
  const statuses: number[] = [];
  const before = acknowledged.length;
  let struck = false;
  const publishers = SOURCES.map(async (source) => {
    while (!struck) {
      const label = `E${++editions}`;
      const answer = await upload(server, admin, edition(source, label), '?force=true').catch(() => null);
      if (answer) statuses.push(answer.status);
      if (answer?.status === 201) acknowledged.push(`${answer.body.version.revision} ${source} ${label}`);
    }
  });
  try {
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(before));
    await sleep(random.integer(0, 300));
    await strike();
  } finally {
    struck = true;
    await Promise.all(publishers);
  }
  return statuses;
}

async function expectNothingLostOrHalfVisible() {
  expect(await wholeVersionsAt(server.url)).toEqual(expect.arrayContaining(acknowledged));
  expect(readdirSync(scratch).filter((name) => /upload|spool/.test(name))).toEqual([]);
}

test(
  'a gateway killed while publishing loses no acknowledged version, and its files are swept up',
  async () => {
    for (let round = 0; round < ROUNDS; round++) {
      const statuses = await strikeWhilePublishing(() => server.stop('SIGKILL'));
      expect(statuses.filter((status) => status !== 201)).toEqual([]);
      server = await start();
    }
    await expectNothingLostOrHalfVisible();
  },
  PATIENCE,
);

test(
  'PostgreSQL killed while publishing and querying loses nothing, and the gateway recovers by itself',
  async () => {
    const outcomes = new Set<string>();
    let reading = true;
    const readers = SOURCES.map(async (source) => {
      const query = `{ operationalPoints(where: { source: { eq: "${source}" } }) { nodes { name tracks { name } } } }`;
      while (reading) {
        const { data, errors } = await ask(server.url, query);
        const labels = data?.operationalPoints.nodes.flatMap((node: any) => [node.name, node.tracks[0].name]);
        outcomes.add(errors?.[0]!.extensions.code ?? (new Set(labels).size > 1 ? 'mixed' : 'whole'));
        await sleep(10);
      }
    });
    try {
      for (let round = 0; round < ROUNDS; round++) {
        const postmaster = postmasterOf(dataDir);
        // The last kind is an orderly restart.
        const signal = ['SIGKILL', 'SIGQUIT', 'SIGKILL', 'SIGINT'][round % 4];
        const statuses = await strikeWhilePublishing(() => process.kill(postmaster, signal));
        expect(statuses.filter((status) => status !== 201 && status !== 503)).toEqual([]);
        await eventually(async () => {
          expect(postmasterOf(dataDir)).not.toBe(postmaster);
          expect(await statusAt(`${server.url}/readyz`)).toBe(200);
        });
      }
    } finally {
      reading = false;
      await Promise.all(readers);
    }
    expect([...outcomes].sort()).toEqual(['DATABASE_UNAVAILABLE', 'whole']);
    await eventually(expectNothingLostOrHalfVisible);
    expect(server.output()).toMatch(/"The database is unavailable"[^]*"The database is back"/);
    expect(server.output()).not.toContain('"level":50');
  },
  PATIENCE,
);

test('SIGTERM answers the uploads under way, and leaves no PostgreSQL and no files', async () => {
  const postmaster = postmasterOf(dataDir);
  const statuses = await strikeWhilePublishing(() => server.process.kill('SIGTERM'));
  expect((await server.ended).code).toBe(0);
  expect(statuses.filter((status) => status !== 201)).toEqual([]);
  expect([isRunning(postmaster), readdirSync(scratch)]).toEqual([false, []]);

  server = await start();
  await expectNothingLostOrHalfVisible();
  // Nothing was published without its answer, either.
  expect((await wholeVersionsAt(server.url)).slice(-statuses.length).sort()).toEqual(
    acknowledged.slice(-statuses.length).sort(),
  );
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startMock } from '../federation/faulty-link';
import { runCli, startCli } from '../support/cli';
import { createTestDatabase } from '../support/database';
import { eventually } from '../support/eventually';
import { tempFolder } from '../support/temp-folder';
import { freePort } from './relay';

// A port in use is in test/cli/serve.test.ts, and a folder closed to an ordinary user in test/store.
async function refusalOf(args: string[]): Promise<string> {
  const { code, stdout, stderr } = await runCli(['serve', '--port', '0', ...args]);
  expect([code, stdout]).toEqual([1, '']);
  return stderr;
}

test('a data folder that cannot be made is one line', async () => {
  const file = join(tempFolder(), 'file');
  writeFileSync(file, '');
  expect(await refusalOf(['--data-dir', file])).toBe(
    `error: Cannot use the data folder ${file}: not a directory.\n`,
  );
});

test('a database URL where nothing listens is one line, without the password', async () => {
  const place = `127.0.0.1:${await freePort()}`;
  expect(await refusalOf(['--database-url', `postgres://me:s3cret@${place}/rinf`])).toBe(
    `error: Cannot connect to the database at ${place}/rinf: connect ECONNREFUSED ${place}.\n`,
  );
});

test('a route that refuses its options ends the process, although a feed is already being polled', async () => {
  const [database, feed] = await Promise.all([createTestDatabase(), startMock(() => {})]);
  const stored = ['--database-url', database.url];
  expect((await runCli(['source', 'add', 'NL', '--feed', feed.url, ...stored])).code).toBe(0);
  // Routes are mounted in name order: `federation` starts the poller, and then `web` reads the tile URL.
  const server = startCli(['serve', '--port', '0', '--tile-url', 'nonsense', ...stored]);
  try {
    await eventually(() => expect(server.process.exitCode).toBe(1));
    expect(await server.ended).toMatchObject({
      stdout: '',
      stderr: expect.stringMatching(/^error: The tile URL must .*\n$/),
    });
  } finally {
    await server.stop('SIGKILL');
    await Promise.all([feed.close(), database.drop()]);
  }
});

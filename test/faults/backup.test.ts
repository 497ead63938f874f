import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { upload } from '../access/users';
import { subscribe } from '../history/subscriber';
import { startServe, type RunningServe } from '../support/cli';
import { eventually } from '../support/eventually';
import { testIf } from '../support/optional-tool';
import { tempFolder } from '../support/temp-folder';
import { addAdmin, edition, labelsAt, wholeVersionsAt } from './editions';
import { SYSTEM_POSTGRES, startSystemPostgres } from './system-postgres';

const run = promisify(execFile);
const A_AND_C = ['1 NL-0084 A', '2 NL-0084 C'];
let server: RunningServe | undefined;
afterEach(() => server?.stop());

test('an archive of a stopped data folder restores elsewhere, with its versions and users', async () => {
  const [home, elsewhere] = [tempFolder(), tempFolder()];
  const archive = join(tempFolder(), 'rinf.tar.gz');
  server = await startServe([], { cwd: home });
  const admin = await addAdmin(['--data-dir', join(home, '.rinf-gateway')]);
  await upload(server, admin, edition('NL-0084', 'A'));
  await server.stop();
  await run('tar', ['-czf', archive, '.rinf-gateway'], { cwd: home });
  fs.rmSync(home, { recursive: true });

  await run('tar', ['-xzf', archive], { cwd: elsewhere });
  server = await startServe([], { cwd: elsewhere });
  await upload(server, admin, edition('NL-0084', 'C'));
  expect(await wholeVersionsAt(server.url)).toEqual(A_AND_C);
});

testIf(
  SYSTEM_POSTGRES,
  "PostgreSQL's own packages",
  'a dump restores into a new database, and under a running gateway',
  async () => {
    const postgres = await startSystemPostgres();
    try {
      const [live, fresh] = [await postgres.createDatabase('live'), await postgres.createDatabase('fresh')];
      const dump = join(tempFolder(), 'rinf.dump');
      const restore = (url: string, ...flags: string[]) =>
        run(postgres.program('pg_restore'), [
          '--no-owner',
          '--single-transaction',
          ...flags,
          `--dbname=${url}`,
          dump,
        ]);
      server = await startServe(['--database-url', live]);
      const admin = await addAdmin(['--database-url', live]);
      await upload(server, admin, edition('NL-0084', 'A'));
      await run(postgres.program('pg_dump'), ['--format=custom', `--file=${dump}`, live]);

      // Revision 2 is about to be taken back and given out again, with these rows in the cache.
      await upload(server, admin, edition('NL-0084', 'B'));
      expect(await wholeVersionsAt(server.url)).toEqual(['1 NL-0084 A', '2 NL-0084 B']);
      const subscriber = subscribe(server.url, 'subscription { datasetPublished(after: 0) { revision } }');
      await subscriber.received(2);
      await restore(live, '--clean');
      await eventually(async () => expect(await labelsAt(server!.url)).toEqual(['A']));
      await subscriber.ended;
      expect(subscriber.errors).toMatchObject([{ extensions: { code: 'REVISION_NOT_FOUND' } }]);
      await upload(server, admin, edition('NL-0084', 'C'));
      expect(await wholeVersionsAt(server.url)).toEqual(A_AND_C);
      await server.stop();

      await restore(fresh);
      server = await startServe(['--database-url', fresh]);
      await upload(server, admin, edition('NL-0084', 'C'));
      expect(await wholeVersionsAt(server.url)).toEqual(A_AND_C);
    } finally {
      await server?.stop();
      await postgres.stop();
    }
  },
);

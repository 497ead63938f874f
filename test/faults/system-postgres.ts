import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { accountFor, handOver } from '../../src/store/embedded/account';
import { queryOnce } from '../support/database';
import { eventually } from '../support/eventually';
import { tempFolder } from '../support/temp-folder';
import { freePort } from './relay';

const DEBIAN = '/usr/lib/postgresql';
const debianFolders = fs.existsSync(DEBIAN)
  ? fs.readdirSync(DEBIAN).map((major) => join(DEBIAN, major, 'bin'))
  : [];

/** A folder with a server and its pg_dump. The embedded server has none, and an older one refuses it. */
export const SYSTEM_POSTGRES = [...debianFolders.reverse(), ...process.env.PATH!.split(delimiter)].find(
  (folder) =>
    ['initdb', 'postgres', 'pg_dump', 'pg_restore'].every((name) => fs.existsSync(join(folder, name))),
);

/** A new cluster in a temporary folder. */
export async function startSystemPostgres() {
  const program = (name: string) => join(SYSTEM_POSTGRES!, name);
  const folder = tempFolder();
  const account = accountFor(folder);
  handOver(folder, account);
  const options = { ...account, cwd: folder, env: { PGDATA: folder, LC_ALL: 'C' } };
  execFileSync(
    program('initdb'),
    ['--username=admin', '--auth=trust', '--encoding=UTF8', '--no-sync'],
    options,
  );
  const port = await freePort();
  const settings = [
    `--port=${port}`,
    '--listen_addresses=127.0.0.1',
    '--unix_socket_directories=',
    '--fsync=off',
  ];
  const server = spawn(program('postgres'), settings, { ...options, stdio: 'ignore' });
  const exited = once(server, 'exit');
  const asAdmin = (sql: string) => queryOnce(`postgres://admin@127.0.0.1:${port}/postgres`, sql);
  await eventually(() => asAdmin('CREATE ROLE rinf LOGIN'));
  return {
    program,
    /** Gives its URL, for an owner who is no superuser. */
    async createDatabase(name: string): Promise<string> {
      await asAdmin(`CREATE DATABASE ${name} OWNER rinf`);
      return `postgres://rinf@127.0.0.1:${port}/${name}`;
    },
    stop: () => (server.kill('SIGINT'), exited),
  };
}

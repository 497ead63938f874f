import { hash } from 'node:crypto';
import { lstat, mkdtemp, readdir, rm } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { RegisterError } from '../register/errors';

// A folder's name tells whose it is. Containers may share the temporary folder, and reuse a pid on every start.
const HOST = hash('sha256', hostname(), 'hex').slice(0, 8);
const STARTED = String(Math.round(performance.timeOrigin));
const NAME = /^rinf-gateway-(?:spool|upload|feed|demo)-(?:([\da-f]{8})-(\d+)-(\d+)-)?/;
const OLDEST_MILLISECONDS = 24 * 3_600_000;

let swept: Promise<void> | undefined;

/** A private temporary folder. If this process is killed before it removes it, a later one does. */
export async function makeScratchFolder(purpose: 'spool' | 'upload' | 'feed' | 'demo'): Promise<string> {
  await (swept ??= removeAbandonedFolders());
  return mkdtemp(join(tmpdir(), `rinf-gateway-${purpose}-${HOST}-${process.pid}-${STARTED}-`));
}

/** `error` in words for the user, if it says that a scratch folder has run out of room. */
export function explainFullScratch(error: unknown): unknown {
  if (!['ENOSPC', 'EDQUOT', 'EFBIG'].includes((error as NodeJS.ErrnoException)?.code ?? '')) return error;
  const message = `The gateway's temporary folder ${tmpdir()} is full. Make room in it, or name another in TMPDIR.`;
  return new RegisterError('DISK_FULL', message);
}

export async function removeAbandonedFolders(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    const owner = NAME.exec(name);
    if (!owner) continue;
    const path = join(tmpdir(), name);
    const stats = await lstat(path).catch(() => undefined);
    if (!stats?.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) continue;
    const [, host, pid, started] = owner;
    const abandoned =
      host === HOST ? !isRunning(Number(pid), started) : Date.now() - stats.mtimeMs > OLDEST_MILLISECONDS;
    if (abandoned) await rm(path, { recursive: true, force: true }).catch(() => {});
  }
}

function isRunning(pid: number, started: string | undefined): boolean {
  if (pid === process.pid) return started === STARTED;
  try {
    return process.kill(pid, 0);
  } catch {
    // Also when the pid is now another user's: the folder is this user's.
    return false;
  }
}

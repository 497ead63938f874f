import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { embeddedFolder } from '../../src/store/embedded/folder';

/** The process ID of the embedded PostgreSQL that runs in `dataDir`. */
export function postmasterOf(dataDir: string): number {
  return parseInt(readFileSync(join(embeddedFolder(dataDir).cluster, 'postmaster.pid'), 'utf8'));
}

/** A zombie, which a container without an init process never reaps, does not count. */
export function isRunning(pid: number): boolean {
  return /^[^Z]/.test(status(pid)[0] ?? '');
}

export function parentOf(pid: number): number {
  return Number(status(pid)[1]);
}

/** State and parent. Slim Linux images have no ps, and other systems no /proc. */
function status(pid: number): string[] {
  if (!existsSync('/proc/self')) {
    return spawnSync('ps', ['-o', 'stat=,ppid=', '-p', String(pid)], { encoding: 'utf8' })
      .stdout.trim()
      .split(/\s+/);
  }
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
  } catch {
    return [];
  }
}

// One supervisor runs per folder, behind a socket named supervisor.N. Only the highest N counts, and a
// successor takes N + 1 with an atomic link. Nobody has to remove a stale lock, so nobody can race to.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { connect, type Server, type Socket } from 'node:net';
import { join } from 'node:path';

/** Sent to each attached process whenever the server has started, or has failed to. */
export type Announcement = { port: number } | { error: string };

const MAX_SOCKET_PATH = 100;
const NOBODY_LISTENS = ['ECONNREFUSED', 'ECONNRESET', 'ENOENT', 'ENOTSOCK'];

/** A connection to the folder's supervisor, if one is alive. */
export function connectToSupervisor(folder: string): Promise<Socket | undefined> {
  return connectTo(folder, latestGeneration(folder));
}

/**
 * Makes `server` the supervisor of the working directory, unless there is one.
 * Returns the function to call just before exiting.
 */
export async function becomeSupervisor(server: Server): Promise<(() => void) | undefined> {
  const previous = latestGeneration('.');
  const rival = await connectTo('.', previous);
  if (rival) return void rival.destroy();

  const name = socketName(previous + 1);
  const draft = `draft.${randomUUID()}`;
  await once(server.listen(draft), 'listening');
  try {
    fs.linkSync(draft, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return undefined;
    throw error;
  } finally {
    fs.rmSync(draft);
  }
  if (latestGeneration('.') !== previous + 1) return undefined;
  for (const old of generations('.')) if (old <= previous) fs.rmSync(socketName(old), { force: true });

  // The number must stay, but a socket file upsets tools that copy the folder.
  return () => {
    const { uid, gid } = fs.statSync(name);
    fs.writeFileSync(draft, '');
    fs.chownSync(draft, uid, gid);
    fs.renameSync(draft, name);
  };
}

async function connectTo(folder: string, generation: number): Promise<Socket | undefined> {
  let path = join(folder, socketName(generation));
  let shortcut: string | undefined;
  if (Buffer.byteLength(path) > MAX_SOCKET_PATH) {
    shortcut = `/tmp/rinf-gateway-${randomUUID()}`;
    fs.symlinkSync(folder, shortcut);
    path = join(shortcut, socketName(generation));
  }
  try {
    const socket = connect(path).on('error', () => {});
    await once(socket, 'connect');
    return socket;
  } catch (error) {
    if (NOBODY_LISTENS.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  } finally {
    if (shortcut) fs.unlinkSync(shortcut);
  }
}

function socketName(generation: number): string {
  return `supervisor.${generation}`;
}

function generations(folder: string): number[] {
  return fs
    .readdirSync(folder)
    .flatMap((name) => /^supervisor\.(\d+)$/.exec(name)?.slice(1).map(Number) ?? []);
}

function latestGeneration(folder: string): number {
  return Math.max(0, ...generations(folder));
}

// A process of its own, which keeps one folder's PostgreSQL running while any command is attached.
// The kernel closes a dead command's socket, so even SIGKILL counts as leaving.
import { createServer, type Socket } from 'node:net';
import { Cluster } from './cluster';
import { becomeSupervisor, type Announcement } from './control-socket';
import { embeddedFolder } from './folder';

const FIRST_ATTACH_MS = 30_000;

async function supervise(dataDir: string): Promise<void> {
  const folder = embeddedFolder(dataDir);
  process.umask(0o077);
  process.chdir(folder.root);

  const attached = new Set<Socket>();
  const idle = new AbortController();
  let latest: Announcement | undefined;
  const tell = (socket: Socket): unknown => latest && socket.write(`${JSON.stringify(latest)}\n`);
  const announce = (announcement: Announcement | undefined): void => {
    latest = announcement;
    attached.forEach(tell);
  };

  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const leave = (): void => {
      // The last socket stays open until this process exits, which tells its command that all has stopped.
      if (attached.delete(socket) && attached.size === 0) idle.abort();
      else socket.destroy();
    };
    socket.on('error', leave).on('end', leave);
    socket.once('data', () => {
      if (idle.signal.aborted) return;
      attached.add(socket);
      tell(socket);
    });
  });
  const retire = await becomeSupervisor(server);
  if (!retire) return;
  process.stdout.on('error', () => {}).write('\n');
  setTimeout(() => attached.size === 0 && idle.abort(), FIRST_ATTACH_MS);
  // A service manager signals every process at once; the commands leave when they have drained.
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => {});

  const cluster = new Cluster(folder);
  try {
    while (!idle.signal.aborted) {
      await cluster.run(idle.signal, (port) => announce({ port }));
      announce(undefined);
    }
  } catch (error) {
    announce({ error: (error as Error).message });
    if (!idle.signal.aborted) await new Promise((resolve) => idle.signal.addEventListener('abort', resolve));
  } finally {
    cluster.dispose();
    retire();
  }
}

supervise(process.argv[2]!).then(
  () => process.exit(0),
  (error: Error) => process.stdout.write(`${error.message}\n`, () => process.exit(1)),
);

import { join, resolve } from 'node:path';

/** What the embedded server keeps in a data folder. */
export interface EmbeddedFolder {
  root: string;
  /** PostgreSQL's own data directory. */
  cluster: string;
  password: string;
  /** The port last used, which a restart tries first. */
  port: string;
  log: string;
}

export const SUPERUSER = 'rinf';

export function embeddedFolder(dataDir: string): EmbeddedFolder {
  const root = resolve(dataDir, 'postgres');
  const [cluster, password, port, log] = ['cluster', 'password', 'port', 'log'].map((name) =>
    join(root, name),
  );
  return { root, cluster: cluster!, password: password!, port: port!, log: log! };
}

import { Client, DatabaseError } from 'pg';
import { RegisterError } from '../register/errors';
import type { PostgresServer } from './postgres-server';

const broken = new WeakSet<object>();

/** The pg client that every connection to `server` uses: the pool's, TypeORM's and LISTEN's. */
export function clientClass(server: PostgresServer): new () => Client {
  return class extends Client {
    constructor() {
      super({
        connectionString: server.url,
        fallback_application_name: 'rinf-gateway',
        connectionTimeoutMillis: 10_000,
        keepAlive: true,
        keepAliveInitialDelayMillis: 10_000,
      });
      // Unheard, this event would end the process. Running statements are rejected as well.
      this.on('error', () => broken.add(this));
    }
  };
}

/** Whether `error` means that the server went away, rather than that a statement was wrong. */
export function isConnectionFailure(error: unknown, client?: object): boolean {
  if (error instanceof RegisterError) return false;
  // 08P01, a protocol violation, is also what a wrong number of parameters gives.
  if (error instanceof DatabaseError) return /^(080|57P0|53300)/.test(error.code ?? '');
  return client ? broken.has(client) : (error as NodeJS.ErrnoException).code?.startsWith('ECONN') === true;
}

export function unavailable(cause: unknown): RegisterError {
  const error = new RegisterError('DATABASE_UNAVAILABLE', 'The database is unavailable. Try again shortly.');
  error.cause = cause;
  return error;
}

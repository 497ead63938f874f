import { InvalidArgumentError, type Command } from 'commander';
import type { Database, DatabaseOptions } from '../store/database';

export type { DatabaseOptions };

export function addDatabaseOptions(command: Command): Command {
  return command
    .option(
      '--data-dir <folder>',
      'where the embedded PostgreSQL keeps its data (default: .rinf-gateway)',
      filled,
    )
    .option('--database-url <url>', 'use this PostgreSQL instead (default: $DATABASE_URL)', filled);
}

/** Opens the database that the flags name, or else the environment, and closes it after `work`. */
export async function withDatabase<T>(
  { databaseUrl, dataDir, statementTimeout }: DatabaseOptions,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const { openDatabase } = await import('../store/database.js');
  const database = await openDatabase({
    databaseUrl: databaseUrl ?? (dataDir ? undefined : process.env.DATABASE_URL),
    dataDir,
    statementTimeout,
  });
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

/** An unset shell variable must not select another database in silence. */
function filled(value: string): string {
  if (value === '') throw new InvalidArgumentError('It is empty.');
  return value;
}

import { Option, type Command } from 'commander';
import { RegisterError } from '../register/errors';
import { OPERATOR } from '../store/audit-log';
import { addDatabaseOptions, withDatabase, withStoredData, type DatabaseOptions } from './database-options';
import { parseDuration } from './duration';
import { parseSourceId } from './option-values';
import { counted, print, printJson } from './terminal';

interface AddOptions extends DatabaseOptions {
  remote?: string;
  feed?: string;
  every?: number;
  tokenEnv?: string;
  replace?: boolean;
}

const DEFAULT_INTERVAL = '6h';

export function register(program: Command): void {
  const source = program.command('source').description('add, list and remove remote sources and feeds');
  addDatabaseOptions(source.command('add'))
    .description("take a source from another gateway, or from a file's URL")
    .argument('<id>', 'the source, such as BE-0088; for a remote, its id there', parseSourceId)
    .addOption(
      new Option('--remote <url>', "the other gateway's GraphQL endpoint").conflicts(['feed', 'every']),
    )
    .option('--feed <url>', 'an XML, zip or gzip file to poll')
    .option(
      '--every <duration>',
      `how often to poll, such as 30m or 1d (default: ${DEFAULT_INTERVAL})`,
      parseDuration,
    )
    .option('--token-env <name>', 'the environment variable that holds a bearer token for the URL')
    .option('--replace', 'change the link of an existing remote or feed, keeping its versions')
    .action(add);
  addDatabaseOptions(source.command('list'))
    .description('list all sources, with their links and how the last poll went')
    .option('--json', 'print them as one JSON array')
    .action(list);
  addDatabaseOptions(source.command('remove'))
    .description('forget a remote source, or stop polling a feed')
    .argument('<id>', 'the source', parseSourceId)
    .action(remove);
}

async function add(source: string, options: AddOptions): Promise<void> {
  const { remote, feed, every = parseDuration(DEFAULT_INTERVAL), tokenEnv, replace } = options;
  const url = remote ?? feed;
  if (url === undefined) throw new RegisterError('BAD_USER_INPUT', 'Give --remote <url> or --feed <url>.');
  const { addFeed, addRemote } = await import('../sources/links/link-admin.js');
  await withDatabase(options, async (database) => {
    const request = { source, url, tokenEnv, replace };
    if (remote === undefined) {
      await addFeed(database, OPERATOR, request, every / 1000);
      print(`Added ${source} as a feed. It is polled while a server runs.`);
    } else
      print(
        `Added ${source} as a remote source, with ${counted(await addRemote(database, OPERATOR, request), 'version')}.`,
      );
  });
}

async function list(options: DatabaseOptions & { json?: boolean }): Promise<void> {
  const { listSources, sourceLines } = await import('./source-list.js');
  const sources = await withStoredData(options, listSources);
  if (options.json) printJson(sources);
  else for (const line of sourceLines(sources)) print(line);
}

async function remove(source: string, options: DatabaseOptions): Promise<void> {
  const { removeSource } = await import('../sources/links/link-admin.js');
  const { keptVersions } = await withStoredData(options, (database) =>
    removeSource(database, OPERATOR, source),
  );
  if (keptVersions === 0) print(`Removed ${source}.`);
  else
    print(
      `${source} is no longer polled. It keeps its ${counted(keptVersions, 'version')}, and takes uploads.`,
    );
}

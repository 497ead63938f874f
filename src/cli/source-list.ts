import type { SourceRecord } from '../register/model';
import type { Database } from '../store/database';
import { lastPolls, type LastPoll } from '../store/feed-polls';
import { loadLedger } from '../store/ledger-store';
import { formatDuration } from './duration';

export interface ListedSource extends SourceRecord {
  readonly version: number | null;
  readonly publishedAt: Date | null;
  readonly url: string | null;
  readonly tokenEnv: string | null;
  readonly everySeconds: number | null;
  readonly lastPoll: LastPoll | null;
}

export async function listSources(database: Database): Promise<ListedSource[]> {
  const [{ ledger, links }, polls] = await Promise.all([loadLedger(database), lastPolls(database)]);
  return ledger.sources.map((source) => {
    const { number = null, publishedAt = null } = ledger.versionsOf(source.id).at(-1) ?? {};
    const { url = null, tokenEnv = null, everySeconds = null } = links.get(source.id) ?? {};
    const lastPoll = polls.get(source.id) ?? null;
    return { ...source, version: number, publishedAt, url, tokenEnv, everySeconds, lastPoll };
  });
}

export function sourceLines(sources: readonly ListedSource[]): string[] {
  if (sources.length === 0) return ['There are no sources.'];
  const width = Math.max(...sources.map(({ id }) => id.length));
  return sources.flatMap(({ id, kind, version, publishedAt, url, tokenEnv, everySeconds, lastPoll }) => {
    const facts = [
      publishedAt ? `version ${version} of ${publishedAt.toISOString().slice(0, 10)}` : 'no version yet',
      url,
      tokenEnv && `token in $${tokenEnv}`,
      everySeconds && `every ${formatDuration(1000 * everySeconds)}`,
    ];
    const line = `${id.padEnd(width)}  ${kind.padEnd(6)}  ${facts.filter(Boolean).join(', ')}`;
    if (!lastPoll) return line;
    const { time, outcome, message } = lastPoll;
    return [line, `${' '.repeat(width + 10)}polled ${time.toISOString()}: ${outcome}. ${message}`];
  });
}

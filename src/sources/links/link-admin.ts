import { RegisterError } from '../../register/errors';
import { checkedSourceId } from '../../register/identity';
import type { Ledger } from '../../register/ledger';
import { appendAudit, auditEntry, type Actor } from '../../store/audit-log';
import type { Database, Transaction } from '../../store/database';
import { loadLedger, lockLedger } from '../../store/ledger-store';
import { deleteSource, gatewayId, saveLink, unlinkSource, type SourceLink } from '../../store/source-links';
import { PeerClient } from '../remote/peer-client';
import { listRemote, type RemoteListing } from '../remote/remote-listing';
import { checkSameHistory, recordListing } from '../remote/remote-versions';
import { LinkFailure } from './link-http';
import { withTimeLimit } from './time-limit';

export interface LinkRequest {
  readonly source: string;
  readonly url: string;
  readonly tokenEnv?: string | null;
  /** Changes an existing link of the same kind. The source keeps its versions and their revisions. */
  readonly replace?: boolean | null;
}

const LISTING_MILLISECONDS = 10_000;
const LONGEST_INTERVAL_SECONDS = 366 * 86_400;

/** Registers another gateway's source, with every version that it retains. Returns how many that is. */
export async function addRemote(database: Database, actor: Actor, request: LinkRequest): Promise<number> {
  const link = linkOf('REMOTE', request);
  const { source } = link;
  try {
    const { ledger: earlier } = await loadLedger(database);
    const listing = await fetchListing(link, await gatewayId(database));
    await database.transaction(async (transaction) => {
      const ledger = await lockLedger(transaction);
      checkVacant(ledger, link, request);
      checkSameHistory(earlier.versionsOf(source), listing);
      await saveLink(transaction, { ...link, upstream: listing.upstream });
      await recordListing(transaction, source, ledger.versionsOf(source), listing);
      await auditAdding(transaction, actor, link);
    });
    return listing.all.filter(({ pruned }) => !pruned).length;
  } catch (error) {
    if (!(error instanceof LinkFailure)) throw error;
    const message = `Cannot add ${source} from that remote: ${error.message}.`;
    throw new RegisterError('SOURCE_UNAVAILABLE', message, { source });
  }
}

/** Registers a feed, which a running server polls at once. A source of uploads may become one. */
export async function addFeed(
  database: Database,
  actor: Actor,
  request: LinkRequest,
  everySeconds: number,
): Promise<void> {
  if (!Number.isInteger(everySeconds) || everySeconds < 1 || everySeconds > LONGEST_INTERVAL_SECONDS) {
    throw new RegisterError(
      'BAD_USER_INPUT',
      'The interval must be whole seconds, from 1 second to 366 days.',
    );
  }
  const link = { ...linkOf('FEED', request), everySeconds };
  await database.transaction(async (transaction) => {
    checkVacant(await lockLedger(transaction), link, request);
    await saveLink(transaction, link);
    await auditAdding(transaction, actor, link);
  });
}

/** A remote's records go with it. What a feed published stays, as all published data does. */
export function removeSource(
  database: Database,
  actor: Actor,
  id: string,
): Promise<{ keptVersions: number }> {
  checkedSourceId(id);
  return database.transaction(async (transaction) => {
    const ledger = await lockLedger(transaction);
    const kind = ledger.source(id)?.kind;
    if (!kind) throw new RegisterError('NOT_FOUND', `There is no source ${id}.`);
    if (kind === 'UPLOAD') {
      const message = `${id} is neither a remote nor a feed. Its versions were published here, and are kept.`;
      throw new RegisterError('CONFLICT', message);
    }
    const keptVersions = kind === 'FEED' ? ledger.versionsOf(id).length : 0;
    await (keptVersions > 0 ? unlinkSource : deleteSource)(transaction, id);
    await appendAudit(transaction, [
      auditEntry(actor, { action: 'REMOVE_SOURCE', outcome: 'OK', subject: id }),
    ]);
    return { keptVersions };
  });
}

export function checkedUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href.length > 4000) {
    throw new RegisterError(
      'BAD_USER_INPUT',
      'Give a URL of up to 4,000 characters that begins with http:// or https://.',
    );
  }
  if (url.username || url.password) {
    const message = 'The URL may not hold a user name or password. Name a token variable instead.';
    throw new RegisterError('BAD_USER_INPUT', message);
  }
  return url.href;
}

function linkOf(kind: SourceLink['kind'], { source, url, tokenEnv = null }: LinkRequest): SourceLink {
  // Not quoted, in case it is the token itself.
  if (tokenEnv !== null && !/^[A-Za-z_]\w{0,127}$/.test(tokenEnv)) {
    const message = 'Give the name of the environment variable that holds the token, such as BE_TOKEN.';
    throw new RegisterError('BAD_USER_INPUT', message);
  }
  return {
    source: checkedSourceId(source),
    kind,
    url: checkedUrl(url),
    tokenEnv,
    everySeconds: null,
    upstream: [],
  };
}

async function fetchListing(link: SourceLink, self: string): Promise<RemoteListing> {
  const client = new PeerClient(link);
  try {
    return await withTimeLimit(LISTING_MILLISECONDS, undefined, (signal) =>
      listRemote(client, self, 0, signal),
    );
  } finally {
    client.close();
  }
}

/** Only the origin, since the rest of a URL may hold a secret. */
function auditAdding(
  transaction: Transaction,
  actor: Actor,
  { source, kind, url }: SourceLink,
): Promise<void> {
  const event = {
    action: 'ADD_SOURCE',
    outcome: 'OK',
    subject: source,
    detail: `${kind} at ${new URL(url).origin}`,
  };
  return appendAudit(transaction, [auditEntry(actor, event)]);
}

function checkVacant(ledger: Ledger, { source, kind }: SourceLink, { replace }: LinkRequest): void {
  const present = ledger.source(source)?.kind;
  if (!present || (present === 'UPLOAD' && kind === 'FEED') || (present === kind && replace)) return;
  const advice = present === kind ? ' Use the replace option to change its link.' : '';
  const role = present === 'UPLOAD' ? 'published here' : `a ${present.toLowerCase()}`;
  throw new RegisterError('CONFLICT', `${source} is already ${role}.${advice}`);
}

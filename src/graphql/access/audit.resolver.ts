import { Arg, Ctx, FieldResolver, Int, Query, Resolver, Root } from 'type-graphql';
import { RegisterError } from '../../register/errors';
import { countAudit, readAudit, type StoredAuditEntry } from '../../store/audit-log';
import type { Context } from '../context';
import { Cost, STATEMENT_WEIGHT } from '../limits/field-cost';
import { pageSize } from '../limits/page-size';
import { PAGE_ARGUMENTS } from '../lists/page-info.type';
import { AuditEntryConnection } from './audit.types';
import { Needs } from './guard';

const optional = (description: string): { nullable: true; description: string } => ({
  nullable: true,
  description,
});

@Resolver(() => AuditEntryConnection)
export class AuditResolver {
  @Needs('ADMIN')
  @Cost({ weight: STATEMENT_WEIGHT })
  @Query(() => AuditEntryConnection, { description: 'Who did what and when, newest first. For admins.' })
  async auditLog(
    @Ctx() { services, caller }: Context,
    @Arg('from', () => Date, optional('Only entries at or after this time.')) from?: Date | null,
    @Arg('to', () => Date, optional('Only entries at or before this time.')) to?: Date | null,
    @Arg('user', () => String, optional('Only what this user did.')) user?: string | null,
    @Arg('action', () => String, optional('Only this action, such as PUBLISH.')) action?: string | null,
    @Arg('first', () => Int, optional(PAGE_ARGUMENTS.first.description)) first?: number | null,
    @Arg('after', () => String, optional('A cursor of the audit log.')) after?: string | null,
  ): Promise<AuditEntryConnection> {
    const filter = { from, to, user, action };
    const size = pageSize(first);
    const page = { limit: size + 1, after: after == null ? undefined : positionOf(after) };
    await services.access.audit.flush();
    const entries = await readAudit(services.database, filter, page, { signal: caller.signal });
    const nodes = entries.slice(0, size);
    const edges = nodes.map((node) => ({ node, cursor: cursorOf(node) }));
    const pageInfo = { hasNextPage: entries.length > size, endCursor: edges.at(-1)?.cursor ?? null };
    return { nodes, edges, pageInfo, filter };
  }

  @Cost({ weight: STATEMENT_WEIGHT })
  @FieldResolver(() => Int, { description: 'How many entries match, on all pages.' })
  totalCount(
    @Root() { filter }: AuditEntryConnection,
    @Ctx() { services, caller }: Context,
  ): Promise<number> {
    return countAudit(services.database, filter, { signal: caller.signal });
  }
}

// The log belongs to no revision, so the register's cursors do not fit it.
function cursorOf({ time, id }: StoredAuditEntry): string {
  return Buffer.from(`audit:${time.getTime()}:${id}`).toString('base64url');
}

function positionOf(cursor: string): Pick<StoredAuditEntry, 'time' | 'id'> {
  const [, time, id] =
    /^audit:(\d{1,14}):(\d{1,18})$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
  if (id) return { time: new Date(Number(time)), id };
  throw new RegisterError(
    'BAD_CURSOR',
    "`after` is not a cursor of the audit log. Pass a page's `endCursor`.",
  );
}

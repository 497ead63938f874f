import type { ParameterEntry } from '../../catalogue';
import { BLOCKS, type BlocksRow } from '../../register/operations/blocks';
import { implement, type RunSql } from './implementation';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

export const blocks = implement(BLOCKS, async (sql, _, parts) => {
  const stored = await loadBlocks(
    sql,
    parts.flatMap(({ keys = [] }) => keys.filter((key) => UUID.test(key))),
  );
  return parts.map(({ keys = [] }): BlocksRow[] => {
    const indexes = new Map<ParameterEntry, number>();
    const indexOf = (entry: ParameterEntry): number =>
      indexes.get(entry) ?? indexes.set(entry, indexes.size).size - 1;
    const blocks = [...new Set(keys)].flatMap((hash) => {
      const entries = stored.get(hash);
      return entries ? { hash, entries: entries.map(indexOf) } : [];
    });
    return [{ entries: [...indexes.keys()], blocks }];
  });
});

export async function loadBlocks(
  sql: RunSql,
  hashes: readonly string[],
): Promise<Map<string, ParameterEntry[]>> {
  const blocks = await sql<{ hash: string; origin: number; numbers: number[] }>(
    'SELECT hash, origin, to_json(entries) AS numbers FROM parameter_block WHERE hash = ANY($1::uuid[])',
    [hashes],
  );
  const byOrigin = new Map<number, Map<number, ParameterEntry | undefined>>();
  for (const { origin, numbers } of blocks) {
    const entries = byOrigin.get(origin) ?? new Map<number, undefined>();
    byOrigin.set(origin, entries);
    for (const number of numbers) entries.set(number, undefined);
  }
  const wanted = [...byOrigin].flatMap(([origin, entries]) =>
    [...entries.keys()].map((number) => [origin, number]),
  );
  const rows = await sql<{ origin: number; number: number; entry: ParameterEntry }>(
    `SELECT found.* FROM unnest($1::int[], $2::int[]) AS wanted(origin, number),
     LATERAL (SELECT * FROM parameter_entry WHERE (origin, number) = (wanted.origin, wanted.number) OFFSET 0) found`,
    [wanted.map(([origin]) => origin), wanted.map(([, number]) => number)],
  );
  for (const { origin, number, entry } of rows) byOrigin.get(origin)?.set(number, entry);
  // Short only when a prune ran between the two statements; half a block must never pass for a whole one.
  if (rows.length < wanted.length) return new Map();
  return new Map(
    blocks.map(({ hash, origin, numbers }) => {
      const entries = byOrigin.get(origin)!;
      return [hash, numbers.map((number) => entries.get(number)!)];
    }),
  );
}

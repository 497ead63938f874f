import { VALIDITIES, type ValidityRow } from '../../register/operations/validities';
import { aliveAt, ALL_KINDS, below, partsTable } from '../sql/element-rows';
import { Statement } from '../sql/statement';
import { byPart, implement } from './implementation';

export const validities = implement(VALIDITIES, async (sql, _, parts) => {
  const statement = new Statement();
  // Matching keys by grouping, not by a join, leaves the planner no way to choose a quadratic plan.
  const results = await sql<ValidityRow & { part: number }>(
    `SELECT part.index AS part, dates.published, members.ids FROM ${partsTable(statement, parts)},
     LATERAL (
       SELECT number, json_agg(id) AS ids FROM (
         SELECT max(number) AS number, max(id) AS id FROM (
           SELECT unnest(element_keys) AS key, number, NULL AS id FROM validity WHERE revision = part.revision
           UNION ALL
           SELECT e.key, NULL, e.id FROM element e
           WHERE e.kind = ANY(${ALL_KINDS}) AND ${below('e', 'part.source')} AND ${aliveAt('e', 'part.revision')}
         ) halves GROUP BY key
       ) pairs GROUP BY number
     ) members,
     LATERAL (SELECT published FROM validity WHERE revision = part.revision AND number = members.number OFFSET 0) dates`,
    statement.values,
  );
  return byPart(parts, results, ({ published, ids }) => ({ published, ids }));
});

import { POINT_PATHS } from '../../register/operations/point-paths';
import { aliveAt, below, kindNumber, partsTable } from '../sql/element-rows';
import { Statement } from '../sql/statement';
import { byPart, implement } from './implementation';

export const pointPaths = implement(POINT_PATHS, async (sql, _, parts) => {
  const statement = new Statement();
  const results = await sql<{ part: number; paths: string[] }>(
    `SELECT part.index AS part,
       (SELECT COALESCE(json_agg(substr(e.id, length(part.source) + 2)), '[]') FROM element e
        WHERE e.kind = ${kindNumber('OPERATIONAL_POINT')} AND ${below('e', 'part.source')}
          AND ${aliveAt('e', 'part.revision')}) AS paths
     FROM ${partsTable(statement, parts)}`,
    statement.values,
  );
  return byPart(parts, results, ({ paths }) => paths);
});

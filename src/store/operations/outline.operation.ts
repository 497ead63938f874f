import type { ElementKind } from '../../catalogue';
import { OUTLINE, type OutlineRow } from '../../register/operations/outline';
import { publishedText } from '../filter-document';
import { aliveAt, below, kindNumber, partsTable } from '../sql/element-rows';
import { Statement } from '../sql/statement';
import { byPart, implement } from './implementation';

type Point = OutlineRow['points'][number];
type Stored<Fields> = [id: string, fields: Fields, leadId: string][];

interface Result {
  part: number;
  points: Stored<Pick<Point, 'uopid' | 'name'> & Partial<Point>>;
  sections: Stored<{ line: string; startUopid: string; endUopid: string; lengthKm?: number }>;
  tunnels: Stored<{ name: string }>;
}

export const outline = implement(OUTLINE, async (sql, _, parts) => {
  const statement = new Statement();
  const all = (kind: ElementKind): string =>
    `(SELECT COALESCE(json_agg(json_build_array(e.id, e.fields, e.lead_id) ORDER BY e.id), '[]') FROM element e
      WHERE e.kind = ${kindNumber(kind)} AND ${below('e', 'part.source')} AND ${aliveAt('e', 'part.revision')})`;
  const results = await sql<Result>(
    `SELECT part.index AS part, ${all('OPERATIONAL_POINT')} AS points, ${all('SECTION_OF_LINE')} AS sections,
       ${all('TUNNEL')} AS tunnels FROM ${partsTable(statement, parts)}`,
    statement.values,
  );
  return byPart(parts, results, ({ points, sections, tunnels }) => ({
    points: points.map(([id, fields]) => ({
      id,
      uopid: publishedText(fields.uopid),
      name: publishedText(fields.name),
      type: fields.type ?? null,
      tafTapCodes: fields.tafTapCodes?.map(publishedText) ?? [],
      position: fields.position ?? null,
    })),
    sections: sections.map(([id, fields]) => ({
      id,
      line: publishedText(fields.line),
      startUopid: publishedText(fields.startUopid),
      endUopid: publishedText(fields.endUopid),
      lengthKm: fields.lengthKm ?? null,
    })),
    tunnels: tunnels.map(([id, fields, leadId]) => ({ id, name: publishedText(fields.name), leadId })),
  }));
});

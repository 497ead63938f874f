import type { ElementKind, FieldDefinition } from '../catalogue';
import type { VersionRecord } from '../register/model';
import type { RunSql } from './operations/implementation';
import { aliveAt, below, kindNumber } from './sql/element-rows';
import { ValueAt } from './sql/values';

const CELLS = {
  id: 'e.id',
  block: 'e.block',
  start: 'e.start_id',
  end: 'e.end_id',
  standsForTunnel: 'COALESCE(e.lead_id = e.id, false)::text',
};

/** A column of the element row, or a field that is read from its tags. */
export type Cell = keyof typeof CELLS | FieldDefinition;

/** One cell of each of a version's elements of a kind, in id order. A field comes as JSON text. */
export async function readCells(
  sql: RunSql,
  { source, revision }: VersionRecord,
  kind: ElementKind,
  cell: Cell,
): Promise<(string | null)[]> {
  const value = typeof cell === 'string' ? CELLS[cell] : `${new ValueAt('e.fields', cell).json}::text`;
  const [result] = await sql<{ cells: (string | null)[] }>(
    `SELECT to_json(ARRAY(SELECT ${value} FROM element e
       WHERE e.kind = ${kindNumber(kind)} AND ${below('e', '$1::text')} AND ${aliveAt('e', '$2::int')} ORDER BY e.id)) AS cells`,
    [source, revision],
  );
  return result!.cells;
}

/** A parameter of each of these blocks, as JSON text. A block that has been pruned is left out. */
export async function readBlockCells(
  sql: RunSql,
  hashes: readonly string[],
  field: FieldDefinition,
): Promise<(string | null)[]> {
  const [result] = await sql<{ cells: (string | null)[] }>(
    `SELECT to_json(ARRAY(SELECT found.cell FROM unnest($1::uuid[]) WITH ORDINALITY AS wanted(hash, place),
       LATERAL (SELECT ${new ValueAt('fields', field).json}::text AS cell FROM parameter_block WHERE hash = wanted.hash OFFSET 0) found
       ORDER BY place)) AS cells`,
    [hashes],
  );
  return result!.cells;
}

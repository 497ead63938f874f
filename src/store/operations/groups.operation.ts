import type { FieldDefinition } from '../../catalogue';
import { TRACKS, type Profile } from '../../register/groups/combinations';
import { GROUPS } from '../../register/operations/groups';
import { Profiler } from '../profiler';
import { RowScope } from '../sql/conditions';
import { below, kindNumber } from '../sql/element-rows';
import { SelectionSql } from '../sql/selection';
import { ValueAt } from '../sql/values';
import { byPart, implement } from './implementation';

interface ProfileRow {
  readonly part: number;
  readonly profile: Profile;
  readonly count: number;
  readonly km: string | null;
}

export const groups = implement(GROUPS, async (sql, query, parts) => {
  const profiler = new Profiler(query);
  const selection = new SelectionSql(query, parts);
  const results = await sql<ProfileRow>(profilesSql(selection, profiler), selection.statement.values);
  return byPart(parts, results, ({ profile, count, km }) => ({ profile, count, lengthKm: Number(km) })).map(
    (profiles) => profiler.groupsOf(profiles),
  );
});

function profilesSql(selection: SelectionSql, { own, ofTracks }: Profiler): string {
  const { scope, where, part, lengthKm } = selection;
  const tags = own
    .filter(({ origin }) => origin === 'tag')
    .map((field) => member(field, scope.valueOf(field)));
  if (ofTracks.length > 0) tags.push(`'${TRACKS}', ${tracksSql(selection, ofTracks)}`);
  const parameters = own
    .filter(({ origin }) => origin === 'parameter')
    .map((field) => member(field, new ValueAt('fields', field)));
  // Counting by block first reads each document once, not once for every element that shares it.
  const [block, fromBlock] =
    parameters.length > 0
      ? [
          `${scope.row}.block`,
          `(SELECT ${objectOf(parameters)} FROM parameter_block WHERE hash = alike.block)`,
        ]
      : ['NULL::uuid', "'{}'"];
  return `SELECT part, tags || ${fromBlock} AS profile, sum(count)::int AS count, sum(km) AS km
    FROM (SELECT ${part} AS part, ${block} AS block, ${tags.length > 0 ? objectOf(tags) : "'{}'::jsonb"} AS tags,
      count(*) AS count, sum(${lengthKm}) AS km FROM ${scope.from} WHERE ${where} GROUP BY 1, 2, 3) alike
    GROUP BY 1, 2`;
}

function tracksSql({ statement, scope, pinned }: SelectionSql, fields: readonly FieldDefinition[]): string {
  const track = new RowScope(statement, 'SECTION_TRACK');
  return `ARRAY(SELECT ${objectOf(fields.map((field) => member(field, track.valueOf(field))))} FROM ${track.from}
    WHERE ${track.row}.kind = ${kindNumber(track.kind)} AND ${below(track.row, `${scope.row}.id`)} AND ${pinned.holds(track.row)})`;
}

const member = (field: FieldDefinition, value: ValueAt): string => `'${field.name}', ${value.json}`;
const objectOf = (members: readonly string[]): string => `jsonb_build_object(${members.join(', ')})`;

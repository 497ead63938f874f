import { Combinations, TRACKS, type Profile } from '../../register/groups/combinations';
import { Tally } from '../../register/groups/tally';
import { DIMENSIONS, NUMERIC_FIELDS, type Variable } from '../../register/groups/variables';
import { GROUPS } from '../../register/operations/groups';
import { publishedText } from '../filter-document';
import { RowScope } from '../sql/conditions';
import { below, kindNumber } from '../sql/element-rows';
import { SelectionSql } from '../sql/selection';
import { implement } from './implementation';

interface ProfileRow {
  readonly part: number;
  readonly profile: Profile;
  readonly count: number;
  readonly km: string | null;
}

/** SQL counts the elements that are alike in the fields concerned; these few profiles are then dealt to groups. */
export const groups = implement(GROUPS, async (sql, query, parts) => {
  const { kind, by, measure } = query;
  const variables = by.map((name) => DIMENSIONS[kind].get(name)!);
  if (measure !== null) variables.push(NUMERIC_FIELDS[kind].get(measure)!);
  const selection = new SelectionSql(query, parts);
  const profiles = await sql<ProfileRow>(profilesSql(selection, variables), selection.statement.values);

  const combinations = new Combinations(variables, by.length);
  const tallies = parts.map(() => new Tally());
  for (const { part, profile, count, km } of profiles) {
    const lengthKm = Number(km);
    for (const found of combinations.of(profile)) {
      const key = found
        .slice(0, by.length)
        .map((each) => (typeof each === 'string' ? publishedText(each) : each));
      const value = found[by.length] as number | null | undefined;
      if (value === null) continue;
      const values =
        value === undefined
          ? value
          : { min: value, max: value, sum: value * count, sumByLength: value * lengthKm };
      tallies[part]!.add({ key, count, lengthKm, values });
    }
  }
  return tallies.map((tally) => tally.rows);
});

function profilesSql(selection: SelectionSql, variables: readonly Variable[]): string {
  const { statement, scope, pinned, where, part, lengthKm } = selection;
  const own = variables.filter(({ ofTracks }) => !ofTracks);
  const members = membersSql(scope, own);
  if (own.length < variables.length) {
    const track = new RowScope(statement, 'SECTION_TRACK');
    const ofTrack = membersSql(
      track,
      variables.filter(({ ofTracks }) => ofTracks),
    );
    members.push(`'${TRACKS}', ARRAY(SELECT jsonb_build_object(${ofTrack.join(', ')}) FROM ${track.from}
      WHERE ${track.row}.kind = ${kindNumber(track.kind)} AND ${below(track.row, `${scope.row}.id`)} AND ${pinned.holds(track.row)})`);
  }
  return `SELECT ${part} AS part, jsonb_build_object(${members.join(', ')}) AS profile,
    count(*)::int AS count, sum(${lengthKm}) AS km FROM ${scope.from} WHERE ${where} GROUP BY 1, 2`;
}

function membersSql(scope: RowScope, variables: readonly Variable[]): string[] {
  const fields = new Set(variables.map(({ path }) => path[0]!));
  return [...fields].map((field) => `'${field.name}', ${scope.valueOf(field).json}`);
}

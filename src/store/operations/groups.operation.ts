import type { FieldDefinition } from '../../catalogue';
import { Combinations, TRACKS, type Profile } from '../../register/groups/combinations';
import { Tally } from '../../register/groups/tally';
import { DIMENSIONS, NUMERIC_FIELDS, type Variable } from '../../register/groups/variables';
import { GROUPS } from '../../register/operations/groups';
import { publishedText } from '../filter-document';
import { RowScope } from '../sql/conditions';
import { below, kindNumber } from '../sql/element-rows';
import { SelectionSql } from '../sql/selection';
import { ValueAt } from '../sql/values';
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
  const { scope, where, part, lengthKm } = selection;
  const ofTracks = firstFields(variables.filter((variable) => variable.ofTracks));
  const own = firstFields(variables.filter((variable) => !variable.ofTracks));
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

const firstFields = (variables: readonly Variable[]): FieldDefinition[] => [
  ...new Set(variables.map(({ path }) => path[0]!)),
];
const member = (field: FieldDefinition, value: ValueAt): string => `'${field.name}', ${value.json}`;
const objectOf = (members: readonly string[]): string => `jsonb_build_object(${members.join(', ')})`;

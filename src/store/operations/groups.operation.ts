import type { FieldDefinition } from '../../catalogue';
import { Combinations, TRACKS, type Profile } from '../../register/groups/combinations';
import { Tally } from '../../register/groups/tally';
import { DIMENSIONS, NUMERIC_FIELDS, type Variable } from '../../register/groups/variables';
import { GROUPS } from '../../register/operations/groups';
import { publishedText } from '../filter-document';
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
  const [own, ofTracks] = [false, true].map((wanted) => [
    ...new Set(variables.filter((variable) => variable.ofTracks === wanted).map(({ path }) => path[0]!)),
  ]) as [FieldDefinition[], FieldDefinition[]];
  const tags = own.filter(({ origin }) => origin === 'tag');
  const parameters = own.filter(({ origin }) => origin === 'parameter');
  const columns = [
    ...tags.map((field) => scope.valueOf(field).json),
    ...(ofTracks.length > 0 ? [tracksSql(selection, ofTracks)] : []),
  ];
  const members = [
    ...tags.map(({ name }, index) => `'${name}', alike.value${index}`),
    ...(ofTracks.length > 0 ? [`'${TRACKS}', alike.value${tags.length}`] : []),
    ...parameters.map((field) => member(field, 'block.fields')),
  ];
  // Grouping by block first reads each document once, not once for every element that shares it.
  const alike = [
    `${part} AS part`,
    `${parameters.length > 0 ? `${scope.row}.block` : 'NULL::uuid'} AS hash`,
    ...columns.map((column, index) => `${column} AS value${index}`),
  ];
  return `SELECT alike.part, jsonb_build_object(${members.join(', ')}) AS profile, sum(count)::int AS count, sum(km) AS km
    FROM (SELECT ${alike.join(', ')}, count(*) AS count, sum(${lengthKm}) AS km FROM ${scope.from} WHERE ${where}
      GROUP BY ${alike.map((_, index) => index + 1).join(', ')}) alike
    LEFT JOIN parameter_block block USING (hash) GROUP BY 1, 2`;
}

function tracksSql({ scope, pinned }: SelectionSql, fields: readonly FieldDefinition[]): string {
  const members = fields.map((field) =>
    member(field, field.origin === 'tag' ? 'track.fields' : 'its.fields'),
  );
  return `ARRAY(SELECT jsonb_build_object(${members.join(', ')})
    FROM element track LEFT JOIN parameter_block its ON its.hash = track.block
    WHERE track.kind = ${kindNumber('SECTION_TRACK')} AND ${below('track', `${scope.row}.id`)} AND ${pinned.holds('track')})`;
}

function member(field: FieldDefinition, document: string): string {
  return `'${field.name}', ${new ValueAt(document, field).json}`;
}

import type { ParameterEntry } from '../catalogue';

type Attributes = Omit<ParameterEntry, 'xmlId'>;

/** Text or a number is an applicable value; a boolean is Y or N as a value; an object is the attributes verbatim. */
export type Statement = string | number | boolean | Attributes;

/** By XML ID. A list repeats the parameter, and undefined leaves it out. */
export type ParameterTable = Readonly<Record<string, Statement | readonly Statement[] | undefined>>;

/** One table, or several where an ID recurs in different Sets. */
export type ParameterTables = ParameterTable | readonly ParameterTable[];

export const NOT_APPLICABLE: Attributes = { isApplicable: 'N' };
export const NOT_YET_AVAILABLE: Attributes = { isApplicable: 'NYA' };

/** An applicable value with further attributes: `stated('30', { optionalValue: '1435' })`. */
export function stated(value: string | number, attributes: Attributes = {}): Attributes {
  return { isApplicable: 'Y', value: String(value), ...attributes };
}

function attributesOf(statement: Statement): Attributes {
  if (typeof statement === 'object') return statement;
  return stated(typeof statement === 'boolean' ? (statement ? 'Y' : 'N') : statement);
}

/** Ties the parameters of a table together with a Set attribute. */
export function inSet(set: string, table: ParameterTable): ParameterTable {
  return Object.fromEntries(
    Object.entries(table).map(([xmlId, statements]) => [
      xmlId,
      [statements ?? []].flat().map((statement) => ({ ...attributesOf(statement), set })),
    ]),
  );
}

export function entriesOf(tables: ParameterTables): ParameterEntry[] {
  return [tables]
    .flat()
    .flatMap((table) => Object.entries(table))
    .flatMap(([xmlId, statements]) =>
      [statements ?? []].flat().map((statement) => ({ xmlId, ...attributesOf(statement) })),
    );
}

import type { Operation } from '../../register/source-port';
import type { Plan, Table } from './version-index';

/** Gives each table's rows. It yields wherever it may be paused, at the latest after a version. */
export type Scan<Row> = (tables: readonly Table[]) => Generator<void, Row[][]>;

/** How an operation of the source port is answered from columns. */
export interface Scanner<Query = never, Row = unknown> {
  readonly operation: Operation<Query, Row>;
  /** Throws NEEDS_SQL for a query that columns cannot answer. */
  plan(plan: Plan, query: Query): Scan<Row>;
}

/** A scan whose tables are answered one by one. */
export function eachTable<Row>(answer: (table: Table) => Row[]): Scan<Row> {
  return function* (tables) {
    const answers: Row[][] = [];
    for (const table of tables) {
      yield;
      answers.push(answer(table));
    }
    return answers;
  };
}

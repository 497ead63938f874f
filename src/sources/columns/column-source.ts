import { LRUCache } from 'lru-cache';
import { COUNT_OF_KIND } from '../../register/model';
import type { Operation, Part, RegisterSource } from '../../register/source-port';
import type { VersionCache } from '../version-cache';
import { groups } from './groups';
import type { IndexBuilder } from './index-builder';
import { Pacer } from './pacer';
import { page } from './page';
import type { Scan, Scanner } from './scan';
import { totals } from './totals';
import { NEEDS_SQL } from './value-test';
import { Plan, type Table } from './version-index';

const SCANNERS = new Map(
  [page, totals, groups].map((scanner) => [scanner.operation.name, scanner as Scanner]),
);

/** A question that is asked once or twice is not worth reading whole columns for. */
const ASKED_BEFORE_BUILDING = 3;
/** Generous for the ids and what else one question needs. */
const BYTES_PER_ROW = 150;

/**
 * Answers pages, totals and groups from columns in memory, for the versions that have them. All else goes to
 * `store`, whose answers are the same. No answer is kept here: each question is worked out anew.
 */
export class ColumnSource implements RegisterSource {
  private readonly asked = new LRUCache<string, number>({ max: 1_000 });
  private readonly pacer = new Pacer();

  constructor(
    private readonly store: RegisterSource,
    private readonly cache: VersionCache,
    private readonly builder: IndexBuilder,
  ) {}

  async run<Query, Row>(
    operation: Operation<Query, Row>,
    query: Query,
    parts: readonly Part[],
    signal?: AbortSignal,
  ): Promise<Row[][]> {
    const plan = new Plan();
    const scan = planned(operation, plan, query);
    if (!scan) return this.store.run(operation, query, parts, signal);
    const tables = parts.map((part) => this.tableOf(part, plan));
    const ready = tables.filter((table) => table !== undefined);
    if (ready.length === parts.length) return this.paced(scan(ready), signal);

    const unready = parts.filter((_, place) => !tables[place]);
    const [scanned, stored] = await Promise.all([
      this.paced(scan(ready), signal),
      this.store.run(operation, query, unready, signal),
    ]);
    if (this.isWorthBuilding(operation.name, plan, parts)) {
      for (const { version } of unready)
        for (const index of plan.indexes) this.builder.request(version, index);
    }
    return tables.map((table) => (table ? scanned : stored).shift()!);
  }

  private tableOf({ version }: Part, { indexes }: Plan): Table | undefined {
    const built = indexes.map(({ key }) => this.cache.derived(version, key));
    return built.includes(undefined) ? undefined : { version, built: built as object[] };
  }

  private async paced<Rows>(scan: Generator<void, Rows>, signal?: AbortSignal): Promise<Rows> {
    for (;;) {
      if (this.pacer.isSpent) await this.pacer.pause(signal);
      const step = scan.next();
      if (step.done) return step.value;
    }
  }

  /** Indexes that do not fit the cache together would push each other out, and be built again and again. */
  private isWorthBuilding(operation: string, { indexes }: Plan, parts: readonly Part[]): boolean {
    const question = [operation, ...indexes.map(({ key }) => key)].join();
    const times = (this.asked.get(question) ?? 0) + 1;
    this.asked.set(question, times);
    let rows = 0;
    for (const kind of new Set(indexes.map((index) => index.kind))) {
      for (const { version } of parts) rows += version.counts[COUNT_OF_KIND[kind]];
    }
    return times >= ASKED_BEFORE_BUILDING && BYTES_PER_ROW * rows < this.cache.bytes / 2;
  }
}

function planned<Query, Row>(
  operation: Operation<Query, Row>,
  plan: Plan,
  query: Query,
): Scan<Row> | undefined {
  try {
    return (SCANNERS.get(operation.name) as Scanner<Query, Row> | undefined)?.plan(plan, query);
  } catch (error) {
    if (error === NEEDS_SQL) return undefined;
    throw error;
  }
}

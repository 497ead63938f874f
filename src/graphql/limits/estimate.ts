import { getArgumentValues, type FieldNode } from 'graphql';
import type { Estimate, ListEstimate } from './budget';
import { costOf, DEFAULT_ITEMS, returnsList } from './field-cost';
import { InputSize } from './input-size';
import { formatCount, limitError, LIMITS } from './limits';
import { pageSize } from './page-size';
import type { PlannedField } from './selection-plan';

const CONDITION_WEIGHT = 2_000;
const PAGE_FIELDS = new Set(['nodes', 'edges']);

// Introspection declares no costs. These are the lengths of its lists in a schema of this size.
const INTROSPECTION_ITEMS = new Map([
  ['types', 200],
  ['fields', 15],
  ['inputFields', 15],
  ['enumValues', 5],
]);

type Price = Pick<Estimate, 'cost' | 'lists'>;

/** Prices one operation. Only its arguments differ between requests, so the rest is worked out once. */
export class Estimator {
  private readonly withArguments: readonly PlannedField[];
  private last?: { readonly sizes: string; readonly price: Price };

  constructor(private readonly plan: readonly PlannedField[]) {
    this.withArguments = fieldsWithArguments(plan, []);
  }

  /** Throws where the cost with these variables, or an argument, passes a limit. */
  estimate(variables: Record<string, unknown>): Estimate {
    const input = new InputSize();
    const measured = new Map<FieldNode, Record<string, unknown>>();
    const pages = new Map<PlannedField, number>();
    for (const field of this.withArguments) {
      const { definition } = field;
      const node = field.nodes[0]!;
      const args = getArgumentValues(definition, node, variables);
      if (!measured.has(node)) for (const value of Object.values(args)) input.add(value);
      measured.set(node, args);
      if (definition.args.some(({ name }) => name === 'first'))
        pages.set(field, pageSize(args.first as number, costOf(definition).items));
    }
    const sizes = [...pages.values()].join();
    if (this.last?.sizes !== sizes) this.last = { sizes, price: priceOf(this.plan, pages) };
    const cost = this.last.price.cost + input.conditions * CONDITION_WEIGHT;
    if (cost > LIMITS.cost) throw limitError('cost', `Its estimate is ${formatCount(cost)}.`);
    return { cost, lists: this.last.price.lists, args: measured };
  }
}

function fieldsWithArguments(fields: readonly PlannedField[], found: PlannedField[]): PlannedField[] {
  for (const field of fields) {
    if (field.definition.args.length > 0) found.push(field);
    for (const branch of field.branches) fieldsWithArguments(branch, found);
  }
  return found;
}

function priceOf(plan: readonly PlannedField[], pages: ReadonlyMap<PlannedField, number>): Price {
  const lists = new Map<FieldNode, ListEstimate>();

  function costOfField(field: PlannedField, pageAbove: number | undefined): number {
    const { definition, nodes, branches } = field;
    const { weight = 0, items: typical } = costOf(definition);
    const page = pages.get(field);
    const isList = returnsList(definition);
    let itemCost = 1;
    for (const branch of branches)
      itemCost = Math.max(itemCost, 1 + costOfAll(branch, isList ? undefined : page));
    if (!isList) return weight + itemCost;

    const inherited = PAGE_FIELDS.has(definition.name) ? pageAbove : undefined;
    const items = page ?? inherited ?? typical ?? INTROSPECTION_ITEMS.get(definition.name) ?? DEFAULT_ITEMS;
    lists.set(nodes[0]!, { items, itemCost });
    return weight + 1 + items * itemCost;
  }

  function costOfAll(fields: readonly PlannedField[], page?: number): number {
    let cost = 0;
    for (const field of fields) cost += costOfField(field, page);
    return cost;
  }

  return { cost: costOfAll(plan), lists };
}

import {
  locatedError,
  type ExecutionResult,
  type FieldNode,
  type GraphQLError,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
} from 'graphql';
import type { MaybePromise } from '../../register/model';
import type { Context } from '../context';

export interface Variables {
  readonly given: Record<string, unknown>;
  readonly coerced: Record<string, unknown>;
  /** The arguments of each field that takes any. */
  readonly args: ReadonlyMap<FieldNode, Record<string, unknown>>;
}

export type Key = string | number;

/** A position in the query that gives values: a field, or the items of its list. */
export interface Slot {
  readonly parentType: GraphQLObjectType;
  readonly nodes: readonly FieldNode[];
  readonly required: boolean;
}

/** An object or list of the answer, and where it hangs. */
export interface Place {
  readonly parent: Place | null;
  readonly key: Key;
  readonly required: boolean;
  value: unknown;
}

/** Turns what a resolver gave into what the answer holds under `key` of `parent`. */
export type Complete = (run: Run, value: unknown, parent: Place, key: Key) => unknown;

export interface Call {
  readonly args: Record<string, unknown>;
  readonly info: GraphQLResolveInfo;
}

/**
 * One execution of a compiled operation. The answer is built at once, with null where a value is still on its
 * way or has failed. So only a resolver's own promise costs anything, and none is made for the objects above it.
 */
export class Run {
  readonly top: Place = { parent: null, key: 'data', required: false, value: null };
  /** By field number. */
  readonly calls: (Call | undefined)[];
  private readonly errors: GraphQLError[] = [];
  private reported?: Map<Slot, Set<string>>;
  /** The places that become null, since something that they require has failed. */
  private voided?: Set<Place>;
  private pending = 0;
  private onSettled?: () => void;

  constructor(
    readonly root: unknown,
    readonly context: Context,
    readonly variables: Variables,
    fieldCount: number,
  ) {
    this.calls = new Array(fieldCount);
  }

  defer(promise: PromiseLike<unknown>, complete: Complete, slot: Slot, parent: Place, key: Key): null {
    this.pending++;
    promise.then(
      (value) => this.settle(parent, key, complete(this, value, parent, key)),
      (error: unknown) => this.settle(parent, key, this.fail(error, slot, parent, key)),
    );
    return null;
  }

  /** One cause often fails every row of a list. It is reported for the first. */
  fail(error: unknown, slot: Slot, parent: Place, key: Key): null {
    const messages = (this.reported ??= new Map()).get(slot) ?? new Set<string>();
    const message = String((error as Error | null)?.message);
    if (!messages.has(message)) this.errors.push(locatedError(error, slot.nodes, [...pathTo(parent), key]));
    this.reported.set(slot, messages.add(message));
    if (slot.required) {
      let place = parent;
      while (place.required) place = place.parent!;
      (this.voided ??= new Set()).add(place);
    }
    return null;
  }

  failAsNull(slot: Slot, parent: Place, key: Key): null {
    const field = `${slot.parentType.name}.${slot.nodes[0]!.name.value}`;
    return this.fail(new Error(`Cannot return null for non-nullable field ${field}.`), slot, parent, key);
  }

  finish(data: unknown): MaybePromise<ExecutionResult> {
    this.top.value = data;
    if (this.pending === 0) return this.result();
    return new Promise((resolve) => (this.onSettled = () => resolve(this.result())));
  }

  private settle(parent: Place, key: Key, value: unknown): void {
    (parent.value as Record<Key, unknown>)[key] = value;
    if (--this.pending === 0) this.onSettled!();
  }

  private result(): ExecutionResult {
    for (const { parent, key } of this.voided ?? [])
      if (parent) (parent.value as Record<Key, unknown>)[key] = null;
    const data = this.voided?.has(this.top) ? null : (this.top.value as Record<string, unknown>);
    return this.errors.length > 0 ? { data, errors: this.errors } : { data };
  }
}

function pathTo({ parent, key }: Place): Key[] {
  return parent ? [...pathTo(parent), key] : [];
}

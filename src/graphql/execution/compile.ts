import {
  defaultTypeResolver,
  execute,
  getNullableType,
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLID,
  GraphQLInt,
  GraphQLString,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLAbstractType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { MaybePromise } from '../../register/model';
import type { Context } from '../context';
import { fragmentsOf } from '../limits/document-size';
import type { PlannedField } from '../limits/selection-plan';
import { Run, type Call, type Complete, type Key, type Place, type Slot, type Variables } from './run';

export type Runner = (root: unknown, context: Context, variables: Variables) => MaybePromise<ExecutionResult>;

/** Gives a field, or a whole selection, of `source`. `place` is that of the object being built. */
type Read = (run: Run, source: never, place: Place) => unknown;

/** The values that a scalar's `serialize` would return unchanged. */
const ALREADY_SERIAL = new Map<unknown, (value: unknown) => boolean>([
  [GraphQLString, (value) => typeof value === 'string'],
  [GraphQLID, (value) => typeof value === 'string'],
  [GraphQLBoolean, (value) => typeof value === 'boolean'],
  [GraphQLInt, (value) => typeof value === 'number' && (value | 0) === value],
  [GraphQLFloat, Number.isFinite],
]);

/**
 * Turns a valid operation into functions that answer as graphql-js does. What is the same for every row is
 * worked out once: types, fragments, arguments and `info`, whose `path` therefore names only the field itself.
 */
export function compileOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  plan: readonly PlannedField[],
): Runner {
  // Mutations are rare and small, and their fields must wait for each other.
  if (operation.operation === 'mutation') {
    const operationName = operation.name?.value;
    return (rootValue, contextValue, { given }) =>
      execute({ schema, document, operationName, rootValue, contextValue, variableValues: given });
  }
  const compiler = new Compiler(schema, document, operation);
  const read = compiler.selection(schema.getRootType(operation.operation)!, plan);
  return (root, context, variables) => {
    const run = new Run(root, context, variables, compiler.fieldCount);
    return run.finish(read(run, (root ?? {}) as never, run.top));
  };
}

class Compiler {
  fieldCount = 0;
  private readonly fragments;

  constructor(
    private readonly schema: GraphQLSchema,
    document: DocumentNode,
    private readonly operation: OperationDefinitionNode,
  ) {
    this.fragments = Object.fromEntries(fragmentsOf(document));
  }

  /** An object literal is several times faster than adding keys in a loop. Only quoted keys enter the code. */
  selection(type: GraphQLObjectType, fields: readonly PlannedField[]): Read {
    const members = fields.map((field, index) => {
      const key = JSON.stringify(keyOf(field));
      return `${key === '"__proto__"' ? `[${key}]` : key}: field${index}(run, source, place)`;
    });
    const names = fields.map((_, index) => `field${index}`);
    const build = new Function(
      'fields',
      `const [${names}] = fields; return (run, source, place) => ({ ${members} });`,
    );
    return build(fields.map((field) => this.field(type, field))) as Read;
  }

  private field(parentType: GraphQLObjectType, field: PlannedField): Read {
    const { name, type, resolve } = field.definition;
    const key = keyOf(field);
    const callIn = this.caller(parentType, field);
    const slot = { parentType, nodes: field.nodes, required: isNonNullType(type) };
    const complete = this.completer(type, field, slot, callIn);
    return (run, source, place) => {
      let value: unknown;
      try {
        if (!resolve) value = source[name];
        else {
          const { args, info } = callIn(run);
          value = resolve(source, args, run.context, info);
        }
      } catch (error) {
        return run.fail(error, slot, place, key);
      }
      return complete(run, value, place, key);
    };
  }

  private caller(parentType: GraphQLObjectType, field: PlannedField): (run: Run) => Call {
    const { schema, fragments, operation } = this;
    const { definition, nodes } = field;
    const path = { prev: undefined, key: keyOf(field), typename: parentType.name };
    const index = this.fieldCount++;
    return (run) =>
      (run.calls[index] ??= {
        args: run.variables.args.get(nodes[0]!) ?? {},
        info: {
          fieldName: definition.name,
          fieldNodes: nodes,
          returnType: definition.type,
          parentType,
          path,
          schema,
          fragments,
          operation,
          rootValue: run.root,
          variableValues: run.variables.coerced,
        },
      });
  }

  /** Copes with promises, errors and null, and leaves any other value to its type. */
  private completer(
    type: GraphQLOutputType,
    field: PlannedField,
    slot: Slot,
    callIn: (run: Run) => Call,
  ): Complete {
    const isSerial = ALREADY_SERIAL.get(getNullableType(type));
    const completePresent = this.presentCompleter(getNullableType(type), field, slot, callIn);
    const complete: Complete = (run, value, parent, key) => {
      if (isSerial?.(value)) return value;
      if (value == null) return slot.required ? run.failAsNull(slot, parent, key) : null;
      if (isPromise(value)) return run.defer(value, complete, slot, parent, key);
      if (value instanceof Error) return run.fail(value, slot, parent, key);
      try {
        return completePresent(run, value, parent, key);
      } catch (error) {
        return run.fail(error, slot, parent, key);
      }
    };
    return complete;
  }

  private presentCompleter(
    type: GraphQLOutputType,
    field: PlannedField,
    slot: Slot,
    callIn: (run: Run) => Call,
  ): Complete {
    if (isLeafType(type)) return (_, value) => type.serialize(value);
    if (isListType(type)) {
      const itemSlot = { ...slot, required: isNonNullType(type.ofType) };
      return listCompleter(this.completer(type.ofType, field, itemSlot, callIn), slot);
    }
    if (isAbstractType(type)) return this.abstractCompleter(type, field, slot, callIn);
    return objectCompleter(this.selection(type as GraphQLObjectType, field.branches[0]!), slot);
  }

  private abstractCompleter(
    type: GraphQLAbstractType,
    { branches }: PlannedField,
    slot: Slot,
    callIn: (run: Run) => Call,
  ): Complete {
    const resolveType = type.resolveType ?? defaultTypeResolver;
    const byName = new Map<unknown, Complete>(
      this.schema
        .getPossibleTypes(type)
        .map((possible, index) => [
          possible.name,
          objectCompleter(this.selection(possible, branches[index]!), slot),
        ]),
    );
    const completeAs = (run: Run, name: unknown, value: unknown, parent: Place, key: Key): unknown =>
      byName.has(name)
        ? byName.get(name)!(run, value, parent, key)
        : run.fail(new Error(`${name} is no type of ${type.name}.`), slot, parent, key);
    return (run, value, parent, key) => {
      const name = resolveType(value, run.context, callIn(run).info, type);
      if (!isPromise(name)) return completeAs(run, name, value, parent, key);
      return run.defer(name, (_, found) => completeAs(run, found, value, parent, key), slot, parent, key);
    };
  }
}

function objectCompleter(read: Read, { required }: Slot): Complete {
  return (run, source, parent, key) => {
    const place: Place = { parent, key, required, value: null };
    return (place.value = read(run, source as never, place));
  };
}

function listCompleter(completeItem: Complete, { required }: Slot): Complete {
  return (run, list, parent, key) => {
    if (typeof list !== 'object' || !(Symbol.iterator in list!))
      throw new Error('A list field gave no list.');
    const items = Array.isArray(list) ? list : [...(list as Iterable<unknown>)];
    const value = new Array<unknown>(items.length);
    const place: Place = { parent, key, required, value };
    for (let index = 0; index < items.length; index++)
      value[index] = completeItem(run, items[index], place, index);
    return value;
  };
}

function keyOf({ nodes }: PlannedField): string {
  return (nodes[0]!.alias ?? nodes[0]!.name).value;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

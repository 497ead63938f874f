import {
  execute,
  GraphQLScalarType,
  Kind,
  visit,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type VariableDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import type { MaybePromise } from '../../register/model';
import type { Context } from '../context';
import type { Includes } from '../limits/selection-plan';

export interface Variables {
  readonly given: Record<string, unknown>;
  readonly coerced: Record<string, unknown>;
}

export type Runner = (root: unknown, context: Context, variables: Variables) => MaybePromise<ExecutionResult>;

const COERCED = new GraphQLScalarType({ name: 'AlreadyCoerced' });

/**
 * Compiles a valid operation with graphql-jit, keeping from it what it gets wrong: it expands the recursive
 * filter types of variables without end, and mixes up the `@skip` conditions of a fragment that is used twice.
 */
export function compileOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  includes: Includes,
): Runner {
  const operationName = operation.name?.value;
  let namesAreSafe = true;
  const decided = { enter: (node: Parameters<Includes>[0]) => (includes(node) ? undefined : null) };
  const fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
  const ownPart: DocumentNode = { kind: Kind.DOCUMENT, definitions: [operation, ...fragments] };
  const simplified = visit(ownPart, {
    Field: decided,
    FragmentSpread: decided,
    InlineFragment: decided,
    Directive: () => null,
    VariableDefinition: { leave: asCoerced },
    // graphql-jit keeps aliases and variables in plain objects, where `__proto__` is not a key like others.
    Name: ({ value }) => void (namesAreSafe &&= !(value in Object.prototype)),
  });
  const compiled = namesAreSafe && compileQuery(withCoercedType(schema), simplified, operationName);
  if (compiled && isCompiledQuery(compiled)) {
    return (root, context, { coerced }) => compiled.query(root, context, coerced);
  }
  return (rootValue, contextValue, { given }) =>
    execute({ schema, document, operationName, rootValue, contextValue, variableValues: given });
}

function asCoerced({ kind, variable }: VariableDefinitionNode): VariableDefinitionNode {
  return { kind, variable, type: { kind: Kind.NAMED_TYPE, name: { kind: Kind.NAME, value: COERCED.name } } };
}

function withCoercedType(schema: GraphQLSchema): GraphQLSchema {
  const getType = (name: string): unknown => (name === COERCED.name ? COERCED : schema.getType(name));
  return Object.assign(Object.create(schema), { getType });
}

import {
  isAbstractType,
  isInterfaceType,
  isObjectType,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { getMetadataStorage } from 'type-graphql';
import { metered } from '../limits/budget';
import { isMetered } from '../limits/field-cost';

type Storage = ReturnType<typeof getMetadataStorage>;
type Handler = Pick<Storage['fieldResolvers'][number], 'target' | 'methodName' | 'params' | 'middlewares'>;
type Resolve = GraphQLFieldResolver<
  Record<string, unknown>,
  Record<string, unknown>,
  Record<string, unknown>
>;

/**
 * type-graphql wraps every field in a function that sorts its parameters, copies each input into a class
 * instance and awaits it. On a large list that costs more than the fields themselves, so resolvers are
 * bound directly: they stay synchronous, and receive their arguments as plain objects.
 */
export function bindResolversDirectly(schema: GraphQLSchema): void {
  const storage = getMetadataStorage();
  const instances = new Map<unknown, object>();
  const bind = (type: GraphQLObjectType | null | undefined, name: string, handler: Handler): void => {
    const field = type?.getFields()[name];
    if (!field || field.extensions.resolve || handler.middlewares?.length) return;
    if (!instances.has(handler.target)) instances.set(handler.target, Reflect.construct(handler.target, []));
    field.resolve = directCall(instances.get(handler.target)!, handler) ?? field.resolve;
  };

  for (const handler of storage.queries) bind(schema.getQueryType(), handler.schemaName, handler);
  for (const handler of storage.mutations) bind(schema.getMutationType(), handler.schemaName, handler);
  for (const handler of storage.subscriptions)
    bind(schema.getSubscriptionType(), handler.schemaName, handler);
  for (const handler of storage.fieldResolvers.filter(({ kind }) => kind === 'external')) {
    for (const type of objectTypesOf(schema, handler.getObjectType?.()))
      bind(type, handler.schemaName, handler);
  }

  for (const type of Object.values(schema.getTypeMap())) {
    // type-graphql makes `resolveType` asynchronous, which would cost a promise for every row.
    if (isAbstractType(type)) {
      const abstracts = [...storage.interfaceTypes, ...storage.unions];
      const declared = abstracts.find(({ name }) => name === type.name)?.resolveType;
      if (declared) type.resolveType = declared as typeof type.resolveType;
    }
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      field.resolve = (field.extensions.resolve as Resolve | undefined) ?? field.resolve;
      if (field.resolve && isMetered(field)) field.resolve = metered(field.resolve);
    }
  }
}

function objectTypesOf(schema: GraphQLSchema, target: unknown): readonly GraphQLObjectType[] {
  const { objectTypes, interfaceTypes } = getMetadataStorage();
  const declared = [...objectTypes, ...interfaceTypes].find((type) => type.target === target);
  const type = declared && schema.getType(declared.name);
  if (isInterfaceType(type)) return schema.getPossibleTypes(type);
  return isObjectType(type) ? [type] : [];
}

function directCall(instance: object, { methodName, params = [] }: Handler): Resolve | undefined {
  const method = (Reflect.get(instance, methodName) as (...values: unknown[]) => unknown).bind(instance);
  const readers = params.toSorted((a, b) => a.index - b.index).map(readerOf);
  if (!readers.every((reader) => reader !== undefined)) return undefined;
  return (root, args, context, info) => method(...readers.map((read) => read(root, args, context, info)));
}

function readerOf(parameter: NonNullable<Handler['params']>[number]): Resolve | undefined {
  switch (parameter.kind) {
    case 'root':
      return (root) => (parameter.propertyName ? root[parameter.propertyName] : root);
    case 'arg':
      return (_, args) => args[parameter.name];
    case 'args':
      return (_, args) => args;
    case 'context':
      return (_, __, context) => (parameter.propertyName ? context[parameter.propertyName] : context);
    case 'info':
      return (_, __, ___, info) => info;
    default:
      return undefined;
  }
}

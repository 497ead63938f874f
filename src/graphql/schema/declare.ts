// type-graphql's decorators as plain functions, for types and fields that are derived from data.
import 'reflect-metadata';
import type { GraphQLResolveInfo } from 'graphql';
import {
  Arg,
  Extensions,
  Field,
  InputType,
  ObjectType,
  Query,
  Resolver,
  registerEnumType,
} from 'type-graphql';
import type { Context } from '../context';
import type { FieldCost } from '../limits/field-cost';

export type TypeClass = abstract new (...args: never[]) => object;
export type TypeThunk = NonNullable<Parameters<typeof Arg>[1]>;

export interface ArgumentDeclaration {
  readonly type: TypeThunk;
  readonly description: string;
  readonly required?: boolean;
}

export interface FieldDeclaration<Root = never, Args = never> {
  readonly type: TypeThunk;
  readonly description: string;
  readonly nullable?: boolean | 'items' | 'itemsAndList';
  readonly args?: Readonly<Record<string, ArgumentDeclaration>>;
  readonly cost?: FieldCost;
  /** Without it, the field is the root's property of the same name. */
  resolve?(root: Root, args: Args, context: Context, info: GraphQLResolveInfo): unknown;
}

function namedClass(name: string): TypeClass {
  return Object.defineProperty(class {}, 'name', { value: name });
}

export function declareObjectType(name: string, description: string, interfaces?: TypeClass[]): TypeClass {
  const target = namedClass(name);
  ObjectType(name, { description, implements: interfaces })(target);
  return target;
}

export function declareInputType(name: string, description: string): TypeClass {
  const target = namedClass(name);
  InputType(name, { description })(target);
  return target;
}

export interface EnumValueDeclaration {
  readonly description: string;
  /** What resolvers give and receive; by default the name. */
  readonly value?: string;
}

export function declareEnum(
  name: string,
  description: string,
  values: Readonly<Record<string, EnumValueDeclaration | string>>,
): object {
  const entries = Object.entries(values).map(
    ([key, value]) => [key, typeof value === 'string' ? { description: value } : value] as const,
  );
  const target = Object.fromEntries(entries.map(([key, { value }]) => [key, value ?? key]));
  registerEnumType(target, { name, description, valuesConfig: Object.fromEntries(entries) });
  return target;
}

/** Adds a field to an object, interface or input type, from any file. */
export function addField<Root, Args>(
  target: TypeClass,
  name: string,
  field: FieldDeclaration<Root, Args>,
): void {
  Field(field.type, { description: field.description, nullable: field.nullable })(target.prototype, name);
  addDetails(target, name, field);
}

@Resolver()
class DeclaredQueries {}

export function addQuery<Args>(name: string, field: FieldDeclaration<unknown, Args>): void {
  const { type, description, nullable } = field;
  Query(type, { description, nullable })(DeclaredQueries.prototype, name, {});
  addDetails(DeclaredQueries, name, field);
}

function addDetails(target: TypeClass, name: string, { args = {}, cost, resolve }: FieldDeclaration): void {
  Object.entries(args).forEach(([argument, { type, description, required }], index) =>
    Arg(argument, type, { description, nullable: !required })(target.prototype, name, index),
  );
  if (cost || resolve) Extensions({ cost, resolve })(target.prototype, name, {});
}

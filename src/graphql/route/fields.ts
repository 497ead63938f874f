import { addField, type FieldDeclaration, type TypeClass, type TypeThunk } from '../schema/declare';

export const TEXTS: TypeThunk = () => [String];

export function addFields<Root>(
  type: TypeClass,
  fields: Readonly<Record<string, FieldDeclaration<Root>>>,
): void {
  for (const [name, field] of Object.entries(fields)) addField(type, name, field);
}

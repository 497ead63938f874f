import { fieldsOf, type ElementKind, type FieldDefinition } from '../../src/catalogue';

function selectionOf({ name, type, members }: FieldDefinition): string {
  if (members) return `${name} { ${members.map(selectionOf).join(' ')} }`;
  return type === 'code' ? `${name} { code label }` : name;
}

/** A selection of all the typed fields of a kind, to their leaves. */
export function everyField(kind: ElementKind): string {
  return fieldsOf(kind).map(selectionOf).join(' ');
}

import { fieldOf, type Code, type CodeList, type ElementKind, type FieldDefinition } from '../catalogue';
import type { FieldValues, Item } from '../catalogue';
import { fold, isAscii } from '../register/text';

// The `fields` columns hold typed values in the form that SQL tests: a code is its bare text, and text that is
// not ASCII is followed by U+0001, which XML cannot hold, and its folded form. So no extension or locale is needed.

export type UnlistedCodeListener = (list: CodeList, code: Code) => void;

export function filterDocument(
  kind: ElementKind,
  values: FieldValues,
  onUnlisted?: UnlistedCodeListener,
): string {
  return JSON.stringify(documentOf((name) => fieldOf(kind, name), values, onUnlisted));
}

export function storedText(text: string): string {
  return isAscii(text) ? text : `${text}\x01${fold(text)}`;
}

export function publishedText(stored: string): string {
  return stored.split('\x01', 1)[0]!;
}

function documentOf(
  fieldNamed: (name: string) => FieldDefinition | undefined,
  values: FieldValues,
  onUnlisted?: UnlistedCodeListener,
): Record<string, unknown> {
  const document: Record<string, unknown> = {};
  for (const name in values) {
    const [field, value] = [fieldNamed(name), values[name]];
    if (!field || value === undefined) continue;
    document[name] = field.list
      ? (value as Item[]).map((item) => storedItem(field, item, onUnlisted))
      : storedItem(field, value as Item, onUnlisted);
  }
  return document;
}

function storedItem(field: FieldDefinition, item: Item, onUnlisted?: UnlistedCodeListener): unknown {
  switch (field.type) {
    case 'text':
      return storedText(item as string);
    case 'code': {
      const code = item as Code;
      if (onUnlisted && field.codeList && !field.codeList.find(code.code)) onUnlisted(field.codeList, code);
      return code.code;
    }
    case 'object':
      return documentOf(
        (name) => field.members?.find((member) => member.name === name),
        item as FieldValues,
        onUnlisted,
      );
    default:
      return item;
  }
}

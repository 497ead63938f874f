import {
  CODE_LISTS,
  fieldsOf,
  type Code,
  type CodeList,
  type ElementKind,
  type FieldDefinition,
} from '../catalogue';
import type { FieldValues, Item } from '../catalogue';
import { fold, isAscii } from '../register/text';

// The `fields` columns hold typed values in the form that SQL tests: a code is its bare text, and text that is
// not ASCII is followed by U+0001, which XML cannot hold, and its folded form. So no extension or locale is needed.

const LISTED_JSON: ReadonlyMap<Code, string> = new Map(
  CODE_LISTS.flatMap(({ codes }) => codes.map((code) => [code, JSON.stringify(code.code)] as const)),
);

export type UnlistedCodeListener = (list: CodeList, code: Code) => void;

export function filterDocument(
  kind: ElementKind,
  values: FieldValues,
  onUnlisted?: UnlistedCodeListener,
): string {
  return objectJson(kind, values, onUnlisted);
}

export function storedText(text: string): string {
  return isAscii(text) ? text : `${text}\x01${fold(text)}`;
}

export function publishedText(stored: string): string {
  return stored.split('\x01', 1)[0]!;
}

/** What `ValueAt.folded` gives in SQL. */
export function foldedText(stored: string): string {
  const mark = stored.lastIndexOf('\x01');
  return mark < 0 ? stored.toLowerCase() : stored.slice(mark + 1);
}

// Written directly, because building objects for JSON.stringify is slow enough to show in an import's time.
function objectJson(
  owner: ElementKind | FieldDefinition,
  values: FieldValues,
  onUnlisted?: UnlistedCodeListener,
): string {
  let json = '';
  for (const field of typeof owner === 'string' ? fieldsOf(owner) : owner.members!) {
    const value = values[field.name];
    if (value === undefined) continue;
    json += `${json && ','}"${field.name}":`;
    json += field.list
      ? `[${(value as Item[]).map((item) => itemJson(field, item, onUnlisted)).join()}]`
      : itemJson(field, value as Item, onUnlisted);
  }
  return `{${json}}`;
}

function itemJson(field: FieldDefinition, item: Item, onUnlisted?: UnlistedCodeListener): string {
  switch (field.type) {
    case 'text':
      return JSON.stringify(storedText(item as string));
    case 'code': {
      const listed = LISTED_JSON.get(item as Code);
      if (!listed && field.codeList) onUnlisted?.(field.codeList, item as Code);
      return listed ?? JSON.stringify((item as Code).code);
    }
    case 'object':
      return objectJson(field, item as FieldValues, onUnlisted);
    default:
      return String(item);
  }
}

import {
  CODE_LISTS,
  ELEMENT_KINDS,
  fieldsOf,
  type Code,
  type CodeList,
  type ElementKind,
  type FieldDefinition,
  type FieldValues,
  type Item,
} from '../catalogue';
import { fold, isAscii } from '../register/text';

// The `fields` columns hold typed values in the form that SQL tests: a code is its bare text, and text that is
// not ASCII is followed by U+0001, which XML cannot hold, and its folded form. So no extension or locale is needed.

const LISTED_JSON: ReadonlyMap<Code, string> = new Map(
  CODE_LISTS.flatMap(({ codes }) => codes.map((code) => [code, JSON.stringify(code.code)] as const)),
);

export type UnlistedCodeListener = (list: CodeList, code: Code) => void;

/** What writing needs of a field. Definitions come in many shapes, which makes them slow to read in a loop. */
interface Slot {
  readonly name: string;
  readonly key: string;
  readonly type: FieldDefinition['type'];
  readonly list: boolean;
  readonly codeList: CodeList | undefined;
  readonly members: readonly Slot[];
}

function slotOf({ name, type, list, codeList, members = [] }: FieldDefinition): Slot {
  return { name, key: `"${name}":`, type, list, codeList, members: members.map(slotOf) };
}

const SLOTS = new Map(ELEMENT_KINDS.map((kind) => [kind, fieldsOf(kind).map(slotOf)]));

export function filterDocument(
  kind: ElementKind,
  values: FieldValues,
  onUnlisted?: UnlistedCodeListener,
): string {
  // Fixed tags come first, so counting spares each element a search for all the parameters of its kind.
  return objectJson(SLOTS.get(kind)!, values, onUnlisted, Object.keys(values).length);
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
  slots: readonly Slot[],
  values: FieldValues,
  onUnlisted: UnlistedCodeListener | undefined,
  count: number,
): string {
  let json = '{';
  for (let index = 0, written = 0; index < slots.length && written < count; index++) {
    const slot = slots[index]!;
    const value = values[slot.name];
    if (value === undefined) continue;
    if (written++ > 0) json += ',';
    json += slot.key;
    json += slot.list
      ? listJson(slot, value as Item[], onUnlisted)
      : itemJson(slot, value as Item, onUnlisted);
  }
  return `${json}}`;
}

function listJson(slot: Slot, items: readonly Item[], onUnlisted?: UnlistedCodeListener): string {
  let json = '[';
  for (let index = 0; index < items.length; index++) {
    if (index > 0) json += ',';
    json += itemJson(slot, items[index]!, onUnlisted);
  }
  return `${json}]`;
}

function itemJson(slot: Slot, item: Item, onUnlisted?: UnlistedCodeListener): string {
  switch (slot.type) {
    case 'text':
      return JSON.stringify(storedText(item as string));
    case 'code': {
      const listed = LISTED_JSON.get(item as Code);
      if (!listed && slot.codeList) onUnlisted?.(slot.codeList, item as Code);
      return listed ?? JSON.stringify((item as Code).code);
    }
    case 'object':
      return objectJson(slot.members, item as FieldValues, onUnlisted, slot.members.length);
    default:
      return String(item);
  }
}

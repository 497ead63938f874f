import { codeListNamed, type Code, type CodeList } from '../../catalogue';
import { fold } from '../../register/text';
import { labelOf } from '../judgement';
import type { TrainField } from './field';

type CodedField = Extract<TrainField, { type: 'code' }>;

/** The codes that one field of a train takes, and how they may be written. */
export class FieldCodes {
  private static readonly all = new Map<CodedField, FieldCodes>();
  /** One for each label. */
  readonly choices: readonly Code[];
  private readonly lists: readonly CodeList[];
  private readonly absences: ReadonlySet<Code>;
  /** Nearly every value is a label or a code to the letter, and needs no folding. */
  private readonly exact: ReadonlyMap<string, Code | undefined>;

  private constructor(private readonly field: CodedField) {
    this.lists = field.codeLists.map((name) => codeListNamed(name));
    const codes = this.lists.flatMap((list) => list.codes);
    this.choices = codes.filter((code, index) =>
      field.numeric ? isNumber(code) : codes.findIndex((other) => other.label === code.label) === index,
    );
    this.absences = new Set(
      this.lists.flatMap((list) => list.codes.filter(({ code }) => list.meansAbsence(code))),
    );
    this.exact = new Map(
      codes.flatMap((code) => [labelOf(code), code.code]).map((text) => [text, this.search(text)]),
    );
  }

  static of(field: CodedField): FieldCodes {
    return this.all.get(field) ?? this.all.set(field, new FieldCodes(field)).get(field)!;
  }

  find(text: string): Code | undefined {
    return this.exact.get(text) ?? this.search(text);
  }

  saysNone(code: Code): boolean {
    return this.absences.has(code);
  }

  private search(text: string): Code | undefined {
    const code = findCode(this.lists, text);
    return code && (!this.field.numeric || isNumber(code)) ? code : undefined;
  }
}

function isNumber(code: Code): boolean {
  return /^\d+$/.test(labelOf(code));
}

// Labels come first: ETCS level "2" and platform height "250" are labels that look like codes.
function findCode(lists: readonly CodeList[], text: string): Code | undefined {
  const lookUps = [
    (list: CodeList) => list.findByLabel(text),
    (list: CodeList) => list.find(text),
    // "T1" for "T1 (-25 to +40)", unless it could be several.
    (list: CodeList) => {
      const start = `${fold(text.trim())} (`;
      const begins = (code: Code): boolean => fold(labelOf(code)).startsWith(start);
      return lists.flatMap(({ codes }) => codes).filter(begins).length === 1
        ? list.codes.find(begins)
        : undefined;
    },
  ];
  for (const lookUp of lookUps) {
    for (const list of lists) {
      const code = lookUp(list);
      if (code) return code;
    }
  }
  return undefined;
}

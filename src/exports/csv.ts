export type CsvCell = string | number | boolean | null | undefined;

export interface CsvDialect {
  readonly separator: ',' | ';' | '\t';
  readonly decimalMark: '.' | ',';
  /** Leaves out the tab that keeps a spreadsheet from turning `0084` into 84, or `1/20` into a date. */
  readonly plain: boolean;
}

const DEFAULT_DIALECT: CsvDialect = { separator: ',', decimalMark: '.', plain: false };
export const CSV_MEDIA_TYPE = 'text/csv; charset=utf-8';

/** Without it, Excel reads a file in the machine's legacy encoding. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** Also after a separator within a text: a spreadsheet set to another separator starts a cell there. */
const FORMULA_START = /(^|[,;\t\r\n])(?=[ "]{0,8}[=+\-@＝＋－＠])|^(?=\s+[=+\-@＝＋－＠]|[\t\r])/g;
/** Texts that a spreadsheet reads rightly: short whole numbers, negative numbers and ISO dates. */
const READ_RIGHTLY = /^(0|[1-9]\d{0,10}|-\d+([.,]\d+)?|\d{4}-\d\d-\d\d)$/;
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
/** What it takes for a number, date, time or truth value, and then spells in its own way. */
const CONVERTED = new RegExp(
  `^(?=.*\\d)[\\d\\s.,/:%()-]*((?<=\\d)e[+-]?\\d+|\\s[ap]m?|${MONTH}[\\d\\s.,/-]*)?$|^(true|false)$`,
  'i',
);
const LONGEST_CONVERTED = 40;

function guarded(text: string, { plain }: CsvDialect): string {
  if (READ_RIGHTLY.test(text)) return text;
  const inert = text.replace(FORMULA_START, "$1'");
  // Quotes do not stop the conversion, and ="0084" would be a formula.
  return !plain && inert.length <= LONGEST_CONVERTED && CONVERTED.test(inert) ? `${inert}\t` : inert;
}

function spelt(cell: CsvCell, dialect: CsvDialect): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell === 'number')
    return Number.isFinite(cell) ? String(cell).replace('.', dialect.decimalMark) : '';
  return guarded(cell, dialect);
}

/** One record of RFC 4180 with its line end. Pass numbers as numbers: text is never left to run as a formula. */
export function csvLine(cells: readonly CsvCell[], dialect: CsvDialect = DEFAULT_DIALECT): string {
  const fields = cells.map((cell) => {
    const text = spelt(cell, dialect);
    const quoted = typeof cell === 'string' ? /[",;\t\r\n]/.test(text) : text.includes(dialect.separator);
    return quoted ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(dialect.separator)}\r\n`;
}

/** A whole file, for tables that are in memory anyway. The first row is the header. */
export const csvFile = (
  rows: readonly (readonly CsvCell[])[],
  dialect: CsvDialect = DEFAULT_DIALECT,
): string => BYTE_ORDER_MARK + rows.map((row) => csvLine(row, dialect)).join('');

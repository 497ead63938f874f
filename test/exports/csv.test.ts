import fc from 'fast-check';
import { csvLine } from '../../src/exports/csv';
import { csvDialect } from '../../src/exports/csv-dialect';
import { readCsv } from './read-csv';

const SEPARATORS = [',', ';', '\t'];
const rowsOf = (...units: string[]) =>
  fc.array(fc.string({ unit: fc.constantFrom(...units), maxLength: 14 }), { minLength: 1, maxLength: 3 });
const shown = (cell: string | number, choice = {}) =>
  readCsv(csvLine([cell], csvDialect(choice)), '|')[0]![0];

test('no cell can start a formula, whichever separator the spreadsheet expects', () => {
  fc.assert(
    fc.property(
      rowsOf(...'=+-@,;\t\r\n" a1'),
      fc.constantFrom(...SEPARATORS),
      fc.constantFrom(...SEPARATORS),
      (row, written, read) => {
        const cells = readCsv(csvLine(row, csvDialect({ separator: written })), read).flat();
        const risky = cells.filter((cell) => /^ *[=+\-@]/.test(cell));
        // Under another separator, a negative number runs on into the cells after it.
        expect(risky.filter((cell) => !(written === read ? /^-1+(,1+)?$/ : /^-1/).test(cell))).toEqual([]);
      },
    ),
    { seed: 6, numRuns: 5000 },
  );
});

test('text without a formula reads back unchanged in plain CSV', () => {
  fc.assert(
    fc.property(rowsOf(...',;\n" aé0/'), fc.constantFrom(...SEPARATORS), (row, separator) => {
      expect(readCsv(csvLine(row, csvDialect({ separator, plain: true })), separator)).toEqual([row]);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('negative numbers stay numbers, with the decimal mark that the separator suggests', () => {
  expect(csvLine([-3.5, '-12', null, true])).toBe('-3.5,-12,,TRUE\r\n');
  expect(csvLine([-3.5, 2], csvDialect({ separator: 'semicolon' }))).toBe('-3,5;2\r\n');
  expect(csvLine([-3.5, 2], csvDialect({ separator: ';', decimal: 'point' }))).toBe('-3.5;2\r\n');
  expect(csvLine([-3.5, 2], csvDialect({ decimal: 'comma' }))).toBe('"-3,5",2\r\n');
  expect(shown('-1+2')).toBe("'-1+2");
});

test.each([
  '0084',
  '1/20',
  '1.1.1',
  '1.10',
  '1-2',
  '12E3',
  '3 Mar',
  'SEP1',
  '1 a',
  '12:30',
  '1234567890123456',
  'true',
])('%s is kept from becoming a number or a date', (text) =>
  expect([shown(text), shown(text, { plain: true })]).toEqual([`${text}\t`, text]),
);

test.each(['1435', 'P4', 'E5', '2a', 'AC10', 'Marburg', '2024-03-31'])('%s needs no guard', (text) =>
  expect(shown(text)).toBe(text),
);

import fc from 'fast-check';
import { decode } from 'iconv-lite';
import { compareText, editDistance, fold, repairDoubleEncoding } from '../../src/register/text';

test.each(['Riihimäki', 'Děčín', 'Győr–Šiauliai', 'Århus Å', 'Софи'])(
  '%s, encoded twice, is repaired',
  (text) => {
    expect(repairDoubleEncoding(decode(Buffer.from(text), 'windows-1252').replace(/\uFFFD/g, '\x8D'))).toBe(
      text,
    );
  },
);

test.each(['ÚŽICE', 'SÃO JOÃO', 'Århus', 'CHÂTEAU', 'Île', 'Ύ'])('%s is left as it is', (text) => {
  expect(repairDoubleEncoding(text)).toBe(text);
});

test('folding drops case and accents, also from letters that do not decompose', () => {
  expect(fold('København Łódź Straße ĐAKOVO')).toBe('kobenhavn lodz strasse dakovo');
});

test('text compares as its UTF-8 bytes do', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '\uFB01', '😀', '😁'), maxLength: 4 });
  fc.assert(
    fc.property(text, text, (a, b) => compareText(a, b) === Buffer.compare(Buffer.from(a), Buffer.from(b))),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  ['praha', 'praha', 0],
  ['praha', 'prhaa', 1],
  ['praha', 'prag', 2],
  ['praha', 'brno', 3],
])('%s is from %s by %i edits, counting to one past a limit of 2', (a, b, distance) => {
  expect(editDistance(a, b, 2)).toBe(distance);
});

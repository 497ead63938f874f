import fc from 'fast-check';
import { LetterSieve } from '../../src/register/letter-sieve';
import { editDistance } from '../../src/register/text';

const word = fc.string({ unit: fc.constantFrom(...'abcdeq1ø_'), minLength: 1, maxLength: 5 });

test('the sieve keeps every word that holds the text, or is within the allowed typos of it', () => {
  fc.assert(
    fc.property(fc.array(word, { maxLength: 40, size: 'max' }), word, fc.nat(2), (words, text, typos) => {
      const matches = (known: string) => known.includes(text) || editDistance(text, known, typos) <= typos;
      const kept = new LetterSieve(words, (known) => known).having(text, typos);
      expect(kept.filter(matches)).toEqual(words.filter(matches));
    }),
    { seed: 9, numRuns: 300 },
  );
});

test('the sieve drops a word that lacks more letters than typos explain', () => {
  const sieve = new LetterSieve(['malmo', 'malmi', 'lund'], (known) => known);
  expect(sieve.having('malmo')).toEqual(['malmo']);
  expect(sieve.having('malmo', 1)).toEqual(['malmo', 'malmi']);
});

import { RegisterError } from '../errors';
import { editDistance } from '../text';
import { marksOf } from './pair-sieve';
import { Ranking } from './ranking';
import { spaced, wordsOf, type Candidate, type SearchIndex } from './search-index';

const LONGEST_TEXT = 200;
const MOST_WORDS = 12;
const SCORE = {
  exact: 0,
  leadingWords: 1,
  wholeWords: 2,
  leadingLetters: 3,
  wordStarts: 4,
  inside: 5,
  typo: 6,
};

/** The ids of the best matches, best first. */
export function search(indexes: readonly SearchIndex[], text: string, first: number): string[] {
  const words = text.length > LONGEST_TEXT ? null : wordsOf(text);
  if (!words || words.length > MOST_WORDS) {
    const message = `Search for at most ${LONGEST_TEXT} characters in ${MOST_WORDS} words.`;
    throw new RegisterError('BAD_USER_INPUT', message);
  }
  if (words.length === 0 || first === 0) return [];

  const best = new Ranking(first);
  const scoreOf = scorer(words);
  const marks = marksOf(words);
  for (const { candidates } of indexes) {
    for (const candidate of candidates.having(marks)) best.offer(candidate, scoreOf(candidate));
  }
  // Typos rank below every other match, so they need finding only when the page is not yet full.
  if (!best.isFull) offerMisspelt(indexes, words, best);
  return best.ids();
}

function scorer(words: readonly string[]): (candidate: Candidate) => number | null {
  const phrase = spaced(words);
  const phraseStart = phrase.trimEnd();
  const code = words.join('');
  const [codeStart, wholeCode] = [` ${code}`, ` ${code} `];
  const [starts, wholes] = [words.map((word) => ` ${word}`), words.map((word) => ` ${word} `)];
  return ({ name, codes }) => {
    if (name === phrase || codes.includes(wholeCode)) return SCORE.exact;
    if (name.startsWith(phrase)) return SCORE.leadingWords;
    if (!holdsAll(name, words)) return code.length > 2 && codes.includes(codeStart) ? SCORE.inside : null;
    if (holdsAll(name, wholes)) return SCORE.wholeWords;
    if (name.startsWith(phraseStart)) return SCORE.leadingLetters;
    return holdsAll(name, starts) ? SCORE.wordStarts : SCORE.inside;
  };
}

function holdsAll(name: string, parts: readonly string[]): boolean {
  for (const part of parts) if (!name.includes(part)) return false;
  return true;
}

/** Offers the candidates that have a near match for every word. The longest word narrows them down. */
function offerMisspelt(indexes: readonly SearchIndex[], words: readonly string[], best: Ranking): void {
  const spellings = words.map((word) => new Spelling(word)).sort((a, b) => b.word.length - a.word.length);
  const longest = spellings[0]!;
  if (longest.allowed === 0) return;
  const marks = marksOf([longest.word]);
  const seen = new Set(best.candidates);
  const consider = (candidate: Candidate): void => {
    if (seen.has(candidate)) return;
    seen.add(candidate);
    let typos = 0;
    for (const spelling of spellings) if ((typos += spelling.typosIn(candidate.name)) === Infinity) return;
    best.offer(candidate, SCORE.typo + typos);
  };
  for (const { candidates, vocabulary, byWord } of indexes) {
    if (spellings.length > 1) candidates.having(marks).forEach(consider);
    for (const known of vocabulary.near(longest.word, longest.allowed)) {
      if (longest.typosAs(known) < Infinity) byWord.get(known)!.forEach(consider);
    }
  }
}

/** One word of a search. Typos beyond what its length allows count as infinitely many. */
class Spelling {
  readonly allowed: 0 | 1 | 2;
  private readonly distances = new Map<string, number>();

  constructor(readonly word: string) {
    this.allowed = word.length < 4 ? 0 : word.length < 8 ? 1 : 2;
  }

  /** Against the closest word of a candidate's name. A word that it begins counts as exact. */
  typosIn(name: string): number {
    if (name.includes(` ${this.word}`)) return 0;
    return this.allowed === 0
      ? Infinity
      : name.split(' ').reduce((least, known) => Math.min(least, this.typosAs(known)), Infinity);
  }

  typosAs(known: string): number {
    if (Math.abs(known.length - this.word.length) > this.allowed) return Infinity;
    let typos = this.distances.get(known);
    if (typos === undefined)
      this.distances.set(known, (typos = editDistance(this.word, known, this.allowed)));
    return typos > this.allowed ? Infinity : typos;
  }
}

import { RegisterError } from './errors';
import { LetterSieve } from './letter-sieve';
import type { Outline } from './outline';
import { compareText, editDistance, fold } from './text';

const LONGEST_TEXT = 200;
const MOST_WORDS = 12;
/** Station, passenger terminal, small station, passenger stop: what people usually mean by a place name. */
const PASSENGER_TYPES = ['10', '30', '20', '70'];
const PROMINENCE = { otherPoint: PASSENGER_TYPES.length, line: 10, tunnel: 11 };
const SCORE = {
  exact: 0,
  leadingWords: 1,
  wholeWords: 2,
  leadingLetters: 3,
  wordStarts: 4,
  inside: 5,
  typo: 6,
};

interface Candidate {
  readonly id: string;
  /** Folded words, each with a space before it, and one after the last. */
  readonly name: string;
  readonly codes: readonly string[];
  readonly prominence: number;
}

/** One version's searchable names. A line is represented by its first section, a tunnel by its lead entry. */
export class SearchIndex {
  private readonly all: Candidate[] = [];
  readonly byWord = new Map<string, Candidate[]>();
  readonly candidates: LetterSieve<Candidate>;
  readonly words: LetterSieve<string>;

  constructor(outline: Outline) {
    for (const { id, name, uopid, tafTapCodes, type } of outline.points) {
      const rank = PASSENGER_TYPES.indexOf(type ?? '');
      this.add(id, name, [uopid, ...tafTapCodes], rank < 0 ? PROMINENCE.otherPoint : rank);
    }
    const lines = new Set<string>();
    for (const { id, line } of outline.sections) {
      if (!lines.has(line)) this.add(id, line, [], PROMINENCE.line);
      lines.add(line);
    }
    for (const { id, name, leadId } of outline.tunnels)
      if (id === leadId) this.add(id, name, [], PROMINENCE.tunnel);
    this.candidates = new LetterSieve(this.all, ({ name, codes }) => name + codes.join(''));
    this.words = new LetterSieve([...this.byWord.keys()], (word) => word);
  }

  get estimatedBytes(): number {
    return 300 * this.all.length + 120 * this.byWord.size;
  }

  private add(id: string, name: string, codes: readonly string[], prominence: number): void {
    const words = wordsOf(name);
    const candidate = {
      id,
      name: spaced(words),
      codes: codes.map((code) => wordsOf(code).join('')),
      prominence,
    };
    this.all.push(candidate);
    for (const word of new Set(words)) {
      if (!this.byWord.get(word)?.push(candidate)) this.byWord.set(word, [candidate]);
    }
  }
}

/** The ids of the best matches, best first. */
export function search(indexes: readonly SearchIndex[], text: string, first: number): string[] {
  const words = text.length > LONGEST_TEXT ? null : wordsOf(text);
  if (!words || words.length > MOST_WORDS) {
    const message = `Search for at most ${LONGEST_TEXT} characters in ${MOST_WORDS} words.`;
    throw new RegisterError('BAD_USER_INPUT', message);
  }
  if (words.length === 0) return [];

  const scores = new Map<Candidate, number>();
  const scoreOf = scorer(words);
  for (const { candidates } of indexes) {
    for (const candidate of candidates.having(words.join(''))) {
      const score = scoreOf(candidate);
      if (score !== null) scores.set(candidate, score);
    }
  }
  // Typos rank below every other match, so they need finding only when the page is not yet full.
  if (scores.size < first) {
    for (const [candidate, typos] of indexes.flatMap((index) => [...nearMatches(index, words)])) {
      if (!scores.has(candidate)) scores.set(candidate, SCORE.typo + typos);
    }
  }
  return [...scores]
    .sort(
      ([a, scoreOfA], [b, scoreOfB]) =>
        scoreOfA - scoreOfB ||
        a.prominence - b.prominence ||
        a.name.length - b.name.length ||
        compareText(a.id, b.id),
    )
    .slice(0, first)
    .map(([candidate]) => candidate.id);
}

function scorer(words: readonly string[]): (candidate: Candidate) => number | null {
  const phrase = spaced(words);
  const code = words.join('');
  return ({ name, codes }) => {
    if (name === phrase || codes.includes(code)) return SCORE.exact;
    if (!words.every((word) => name.includes(word))) {
      return code.length > 2 && codes.some((own) => own.startsWith(code)) ? SCORE.inside : null;
    }
    if (name.startsWith(phrase)) return SCORE.leadingWords;
    if (words.every((word) => name.includes(` ${word} `))) return SCORE.wholeWords;
    if (name.startsWith(phrase.trimEnd())) return SCORE.leadingLetters;
    return words.every((word) => name.includes(` ${word}`)) ? SCORE.wordStarts : SCORE.inside;
  };
}

/** The candidates that have a near match for every word, with the number of typos that takes. */
function nearMatches(index: SearchIndex, words: readonly string[]): Map<Candidate, number> {
  let matches: Map<Candidate, number> | null = null;
  for (const word of words) {
    const allowed = word.length < 4 ? 0 : word.length < 8 ? 1 : 2;
    const next = new Map<Candidate, number>();
    for (const known of index.words.having(word, allowed)) {
      const typos = known.startsWith(word) ? 0 : editDistance(word, known, allowed);
      if (typos > allowed) continue;
      for (const candidate of index.byWord.get(known)!) {
        const before = matches ? matches.get(candidate) : 0;
        if (before !== undefined)
          next.set(candidate, Math.min(before + typos, next.get(candidate) ?? Infinity));
      }
    }
    matches = next;
    if (matches.size === 0) break;
  }
  return matches ?? new Map();
}

function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

function spaced(words: readonly string[]): string {
  return ` ${words.join(' ')} `;
}

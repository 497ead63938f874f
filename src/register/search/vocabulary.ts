import { lowestBit } from './lowest-bit';

const LETTER_BITS = 30;

/**
 * Distinct words in order of length. Each character has a slice with a bit for every word, so one step tells which
 * of 32 words lack it, and few need comparing letter by letter.
 */
export class Vocabulary {
  private readonly words: string[];
  private readonly letters: Int32Array;
  /** For each 32 words, the slices side by side. */
  private readonly slices: Int32Array;
  /** By length: the place of the first word that is at least so long. */
  private readonly starts: number[] = [];

  constructor(words: Iterable<string>) {
    this.words = [...words].sort((a, b) => a.length - b.length);
    this.letters = Int32Array.from(this.words, lettersOf);
    this.slices = new Int32Array(LETTER_BITS * Math.ceil(this.words.length / 32));
    this.words.forEach((word, place) => {
      while (this.starts.length <= word.length) this.starts.push(place);
      for (let letters = this.letters[place]!; letters !== 0; letters &= letters - 1)
        this.slices[LETTER_BITS * (place >> 5) + lowestBit(letters)]! |= 1 << place;
    });
  }

  /** Every word within so many typos of this one, and a few others. */
  near(word: string, typos: 1 | 2): string[] {
    const { words, letters, slices, starts } = this;
    const wanted = lettersOf(word);
    const start = starts[Math.max(0, word.length - typos)] ?? words.length;
    const end = starts[word.length + typos + 1] ?? words.length;
    const found: string[] = [];
    // A typo takes away at most one character, and brings at most one.
    for (let column = start >> 5; 32 * column < end; column++) {
      let lackOne = 0;
      let lackTwo = 0;
      let lackThree = 0;
      for (let rest = wanted; rest !== 0; rest &= rest - 1) {
        const lackThis = ~slices[LETTER_BITS * column + lowestBit(rest)]!;
        lackThree |= lackTwo & lackThis;
        lackTwo |= lackOne & lackThis;
        lackOne |= lackThis;
      }
      for (let bits = ~(typos === 1 ? lackTwo : lackThree); bits !== 0; bits &= bits - 1) {
        const place = 32 * column + lowestBit(bits);
        if (place >= start && place < end && hasAtMost(letters[place]! & ~wanted, typos))
          found.push(words[place]!);
      }
    }
    return found;
  }
}

/** A bit for each character. Some share one, which only lets more through. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % LETTER_BITS);
  return bits;
}

function hasAtMost(bits: number, count: number): boolean {
  for (let step = 0; step < count; step++) bits &= bits - 1;
  return bits === 0;
}

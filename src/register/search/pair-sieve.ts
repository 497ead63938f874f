import { lowestBit } from './lowest-bit';

const SLICE_BITS = 9;

/**
 * Rules out most of a list by which characters, and pairs of them, each item has. Each such mark has a slice with
 * a bit for every item, so one step tests 32 items. Marks that share a slice only let more through.
 */
export class PairSieve<Item> {
  private readonly width: number;
  private readonly slices: Int32Array;

  constructor(
    private readonly items: readonly Item[],
    wordsOf: (item: Item) => readonly string[],
  ) {
    this.width = Math.ceil(items.length / 32);
    this.slices = new Int32Array(this.width << SLICE_BITS);
    items.forEach((item, place) => {
      for (const word of wordsOf(item)) {
        for (const mark of [...singlesOf(word), ...pairsOf(word)])
          this.slices[mark * this.width + (place >> 5)]! |= 1 << place;
      }
    });
  }

  get bytes(): number {
    return this.slices.byteLength;
  }

  /** Every item that holds the words that `marks` were made of, and a few others. */
  having(marks: readonly number[]): Item[] {
    const { items, slices, width } = this;
    const found: Item[] = [];
    for (let column = 0; column < width; column++) {
      let bits = slices[marks[0]! * width + column]!;
      for (let next = 1; bits !== 0 && next < marks.length; next++)
        bits &= slices[marks[next]! * width + column]!;
      for (; bits !== 0; bits &= bits - 1) found.push(items[32 * column + lowestBit(bits)]!);
    }
    return found;
  }
}

/** There must be a word, and none may be empty. */
export function marksOf(words: readonly string[]): number[] {
  return [...new Set(words.flatMap((word) => (word.length === 1 ? singlesOf(word) : pairsOf(word))))];
}

function singlesOf(word: string): number[] {
  const marks: number[] = [];
  for (let at = 0; at < word.length; at++) marks.push(markOf(0, word.charCodeAt(at)));
  return marks;
}

function pairsOf(word: string): number[] {
  const marks: number[] = [];
  for (let at = 1; at < word.length; at++) marks.push(markOf(word.charCodeAt(at - 1), word.charCodeAt(at)));
  return marks;
}

function markOf(first: number, second: number): number {
  return Math.imul(first * 4099 + second, 0x9e3779b1) >>> (32 - SLICE_BITS);
}

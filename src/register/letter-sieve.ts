/** Rules out most of a list by which characters each item has, before any text is compared. */
export class LetterSieve<Item> {
  private readonly letters: Int32Array;

  constructor(
    private readonly items: readonly Item[],
    textOf: (item: Item) => string,
  ) {
    this.letters = Int32Array.from(items, (item) => lettersOf(textOf(item)));
  }

  /** Every item that lacks at most `spare` of the text's distinct characters, and a few others. */
  having(text: string, spare = 0): Item[] {
    const { items, letters } = this;
    const wanted = lettersOf(text);
    const found: Item[] = [];
    for (let index = 0; index < letters.length; index++) {
      let lacking = wanted & ~letters[index]!;
      // Each step clears the lowest bit.
      for (let step = 0; step < spare; step++) lacking &= lacking - 1;
      if (lacking === 0) found.push(items[index]!);
    }
    return found;
  }
}

/** A bit for each character. Some share one, which only lets more through. */
function lettersOf(text: string): number {
  let bits = 0;
  for (let index = 0; index < text.length; index++) bits |= 1 << (text.charCodeAt(index) % 32);
  return bits;
}

/** Distinct words by length, with the characters of each as bits, so that few need comparing letter by letter. */
export class Vocabulary {
  private readonly byLength = new Map<number, { words: string[]; letters: number[] }>();

  add(word: string): void {
    let alike = this.byLength.get(word.length);
    if (!alike) this.byLength.set(word.length, (alike = { words: [], letters: [] }));
    alike.words.push(word);
    alike.letters.push(lettersOf(word));
  }

  /** Every word within so many typos of this one, and a few others. */
  near(word: string, typos: number): string[] {
    const wanted = lettersOf(word);
    const found: string[] = [];
    for (let length = word.length - typos; length <= word.length + typos; length++) {
      const alike = this.byLength.get(length);
      if (!alike) continue;
      const { words, letters } = alike;
      for (let place = 0; place < letters.length; place++) {
        const own = letters[place]!;
        // A typo takes away at most one character, and brings at most one.
        if (hasAtMost(wanted & ~own, typos) && hasAtMost(own & ~wanted, typos)) found.push(words[place]!);
      }
    }
    return found;
  }
}

/** A bit for each character. Some share one, which only lets more through. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 30);
  return bits;
}

function hasAtMost(bits: number, count: number): boolean {
  for (let step = 0; step < count; step++) bits &= bits - 1;
  return bits === 0;
}

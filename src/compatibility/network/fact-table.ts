/** Numbers the distinct facts of all rules. Number 0 stands for a rule that has no bearing. */
export class FactTable {
  readonly facts: unknown[] = [null];
  /** Equal for equal facts of one rule, in any table. */
  readonly keys: string[] = [''];
  private readonly numbers = new Map([['', 0]]);

  numberOf(rule: number, facts: unknown): number {
    return facts === null ? 0 : this.numberWithKey(`${rule} ${JSON.stringify(facts)}`, facts);
  }

  numberWithKey(key: string, facts: unknown): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      this.numbers.set(key, (number = this.facts.length));
      this.facts.push(facts);
      this.keys.push(key);
    }
    return number;
  }

  /** The narrowest array that holds this table's numbers. */
  newArray(length: number): Uint16Array | Uint32Array {
    return this.facts.length <= 0x10000 ? new Uint16Array(length) : new Uint32Array(length);
  }
}

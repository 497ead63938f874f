const DEFAULT_BYTES = 64 * 1024 ** 2;

/** One bound for all the memos of a reading. They refer to each other's objects, so they forget together. */
export class MemoBudget {
  private spent = 0;
  private readonly forgetters: (() => void)[] = [];

  constructor(private readonly bytes = DEFAULT_BYTES) {}

  onExhausted(forget: () => void): void {
    this.forgetters.push(forget);
  }

  /** Call before remembering something, with an estimate of its size. */
  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent <= this.bytes) return;
    this.spent = bytes;
    for (const forget of this.forgetters) forget();
  }
}

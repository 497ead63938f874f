const AT_ONCE = 4;
/** Work that waits on something slow gives up its turn, so that it holds up nobody. */
const LONGEST_TURN_MILLISECONDS = 100;

/**
 * One publication wakes every subscriber in the same instant. Taking turns lets the first few fill the cache
 * for the rest, and leaves the event loop and the connection pool room for queries.
 */
export class Turns {
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  async take<T>(work: () => Promise<T>): Promise<T> {
    if (this.running < AT_ONCE) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    let passed = false;
    const pass = (): void => {
      if (passed) return;
      passed = true;
      clearTimeout(timer);
      setImmediate(() => {
        const next = this.waiting.shift();
        if (next) next();
        else this.running--;
      });
    };
    const timer = setTimeout(pass, LONGEST_TURN_MILLISECONDS);
    try {
      return await work();
    } finally {
      pass();
    }
  }
}

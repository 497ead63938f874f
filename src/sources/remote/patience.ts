export const DEFAULT_DEADLINE_MILLISECONDS = 5000;

// A source that hangs must leave time to finish with the others, and those must leave time to send the answer.
const SHARE_OF_ONE_SOURCE = 0.75;
const SHARE_OF_ALL_SOURCES = 0.95;

/** How long one request still waits for one remote. Round trips that overlap count once. */
export class Patience {
  private spent = 0;
  private open = 0;
  private openedAt = 0;

  /** Without `startedAt`, as for an export, the deadline applies to each round trip alone. */
  constructor(
    private readonly deadline: number,
    private readonly startedAt?: number,
  ) {}

  /** Gives `trip` its time. `isOwnLimit` is false where other sources have used up most of the request's. */
  async spend<T>(trip: (milliseconds: number, isOwnLimit: boolean) => Promise<T>): Promise<T> {
    if (this.startedAt === undefined) return trip(this.deadline, true);
    const now = performance.now();
    if (this.open++ === 0) this.openedAt = now;
    const own = SHARE_OF_ONE_SOURCE * this.deadline - this.spent - (now - this.openedAt);
    const common = this.startedAt + SHARE_OF_ALL_SOURCES * this.deadline - now;
    try {
      return await trip(Math.max(0, Math.min(own, common)), own <= common);
    } finally {
      if (--this.open === 0) this.spent += performance.now() - this.openedAt;
    }
  }
}

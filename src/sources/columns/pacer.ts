import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MILLISECONDS = 5;

/** Shares out the event loop: scans run until together they have used a slice of this turn, then wait for the next. */
export class Pacer {
  private sliceEnds: number | undefined;

  get isSpent(): boolean {
    if (this.sliceEnds !== undefined) return performance.now() > this.sliceEnds;
    this.sliceEnds = performance.now() + SLICE_MILLISECONDS;
    setImmediate(() => (this.sliceEnds = undefined));
    return false;
  }

  async pause(signal?: AbortSignal): Promise<void> {
    await nextTurn();
    signal?.throwIfAborted();
  }
}

/** Starts jobs in the order added, a few at a time. A job must not reject. */
export class Lanes {
  private readonly waiting: (() => Promise<void>)[] = [];
  private readonly lanes: Promise<void>[] = [];
  private running = 0;

  constructor(private readonly width: number) {}

  add(job: () => Promise<void>): void {
    this.waiting.push(job);
    if (this.running < this.width) this.lanes.push(this.drain());
  }

  async finished(): Promise<void> {
    await Promise.all(this.lanes);
  }

  private async drain(): Promise<void> {
    this.running++;
    for (let job; (job = this.waiting.shift());) await job();
    this.running--;
  }
}

import { isIPv6 } from 'node:net';
import { LRUCache } from 'lru-cache';

const ADDRESSES_KEPT = 20_000;

/** A token bucket for each client address. The address heard from least recently is forgotten first. */
export class RateLimiter {
  /** When each bucket will be full again. */
  private readonly fullAt = new LRUCache<string, number>({
    maxSize: ADDRESSES_KEPT,
    sizeCalculation: () => 1,
  });

  /** A rate of 0 sets no limit. */
  constructor(
    private readonly perSecond: number,
    private readonly burst: number,
  ) {}

  /** Counts one request and answers 0, or else answers how many whole seconds to wait. */
  take(address: string, now = performance.now()): number {
    if (this.perSecond === 0) return 0;
    const key = networkOf(address);
    const wait = this.waitOf(key, now);
    if (wait === 0) this.fullAt.set(key, Math.max(now, this.fullAt.get(key) ?? now) + 1000 / this.perSecond);
    return wait;
  }

  isSpent(address: string): boolean {
    return this.perSecond > 0 && this.waitOf(networkOf(address), performance.now()) > 0;
  }

  private waitOf(key: string, now: number): number {
    const seconds = ((this.fullAt.get(key) ?? now) - now) / 1000 - (this.burst - 1) / this.perSecond;
    // A rounding error must not count as one more second.
    return Math.max(0, Math.ceil(seconds - 1e-6));
  }
}

/** One IPv6 subscriber has a whole /64 to choose addresses from. */
function networkOf(address: string): string {
  if (!address.includes(':') || !isIPv6(address)) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}

import type { LiveLimits } from './connections';

export interface Wire {
  unsentBytes(): number;
  write(text: string, done: () => void): void;
  /** Drops the connection at once: a client that does not read cannot be told why. */
  cut(): void;
}

/**
 * Sends a message, and resolves once the system has taken it or the connection has ended. Senders wait for
 * that, so a slow client only falls behind in the log, and one that has stopped reading is dropped.
 */
export function sendOver(wire: Wire, text: string, limits: LiveLimits): Promise<void> {
  return new Promise((resolve) => {
    const drop = (): void => {
      wire.cut();
      resolve();
    };
    if (wire.unsentBytes() > limits.unsentBytes) return drop();
    const stall = setTimeout(drop, limits.stallMilliseconds).unref();
    wire.write(text, () => {
      clearTimeout(stall);
      resolve();
    });
  });
}

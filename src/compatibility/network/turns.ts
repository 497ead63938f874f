import { setImmediate } from 'node:timers/promises';

const MILLISECONDS_PER_TURN = 15;

let queue: Promise<unknown> = Promise.resolve();

/**
 * Works through a long list with pauses for other requests. Lists wait for each other: several sources are read
 * at once, and each would otherwise lengthen the others' turns and hold its working memory beside theirs.
 */
export function inTurns<T>(items: Iterable<T>, work: (item: T) => void): Promise<void> {
  const done = queue.then(async () => {
    let turnEnds = 0;
    for (const item of items) {
      if (performance.now() >= turnEnds) {
        await setImmediate();
        turnEnds = performance.now() + MILLISECONDS_PER_TURN;
      }
      work(item);
    }
  });
  queue = done.catch(() => {});
  return done;
}

/**
 * Runs at most `count` tasks at a time. A task gives up its lane after `patience` milliseconds, so that a few
 * which only wait, as for a silent source, cannot hold up the rest.
 */
export function lanes(count: number, patience: number): <T>(task: () => Promise<T>) => Promise<T> {
  let free = count;
  const waiting: (() => void)[] = [];
  return async (task) => {
    if (free > 0) free--;
    else await new Promise<void>((start) => waiting.push(start));
    let held = true;
    const release = (): void => {
      if (!held) return;
      held = false;
      const next = waiting.shift();
      if (next) next();
      else free++;
    };
    const timer = setTimeout(release, patience);
    try {
      return await task();
    } finally {
      clearTimeout(timer);
      release();
    }
  };
}

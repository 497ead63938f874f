import { constants } from 'node:os';

const GRACE_MS = 25_000;

/**
 * Aborted by SIGINT or SIGTERM, with an Interrupted as its reason.
 * A later signal, or the end of the grace period, exits at once.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      const exitCode = 128 + constants.signals[name];
      // Under `npm start` one Ctrl-C arrives twice: from the terminal, and passed on by npm.
      firstAt ||= Date.now();
      if (Date.now() - firstAt > 1_000) process.exit(exitCode);
      controller.abort(new Interrupted(exitCode));
      setTimeout(() => process.exit(exitCode), GRACE_MS).unref();
    });
  }
  return controller.signal;
}

export class Interrupted extends Error {
  constructor(readonly exitCode: number) {
    super('Interrupted.');
  }
}

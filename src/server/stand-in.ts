import { createServer } from 'node:http';
import type { Logger } from 'pino';

/** An ordinary start is over by then. */
const DELAY_MILLISECONDS = 3_000;
/** Later than a wrong port or database URL is found, so that those stay one line. */
const REMINDER_MILLISECONDS = 45_000;
const STARTING = {
  message: 'The gateway is preparing its database. Try again shortly.',
  extensions: { code: 'DATABASE_UNAVAILABLE' },
};

/**
 * Answers on the port while a start takes long, as when a new release migrates. A liveness probe that got no
 * answer would restart the process, and the migration with it, for ever.
 */
export function standInWhileStarting(host: string, port: number, logger: Logger): { close(): Promise<void> } {
  const server = createServer(({ url = '' }, response) => {
    const probe = /^\/(healthz|readyz)\/?(\?|$)/.exec(url)?.[1];
    const isLiveness = probe === 'healthz';
    const body = probe ? { status: isLiveness ? 'alive' : 'starting' } : { errors: [STARTING] };
    response.writeHead(isLiveness ? 200 : 503, {
      'content-type': 'application/json; charset=utf-8',
      'cache-control': 'no-store',
      connection: 'close',
    });
    response.end(`${JSON.stringify(body)}\n`);
  });
  // The real server reports a port that cannot be opened.
  server.on('error', () => {});
  const delay = setTimeout(() => port !== 0 && server.listen(port, host), DELAY_MILLISECONDS);
  const reminder = setInterval(() => logger.info('Still preparing the database'), REMINDER_MILLISECONDS);

  return {
    close() {
      clearTimeout(delay);
      clearInterval(reminder);
      return new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
    },
  };
}

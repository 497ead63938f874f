import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../package-root';
import { HttpError } from '../http-error';
import type { Exchange, Mounted, ServerServices } from '../route';
import { notFound } from '../router';
import { sendFile } from '../static-file';

const ASSET_NAME = /^[\w-][\w.-]*$/;

function contentSecurityPolicy({ caller }: Exchange): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    // GraphiQL's editor writes style tags.
    "style-src 'self' 'unsafe-inline'",
    "worker-src 'self' blob:",
    "font-src 'self' data:",
    "img-src 'self' data: blob:",
    // Safari does not count a WebSocket as 'self'.
    `connect-src 'self' ${/^http(s?:\/\/[^/]+)/.exec(caller.baseUrl)![0].replace('http', 'ws')}`,
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function isBrowserWithoutQuery({ request, search }: Exchange): boolean {
  if (!request.headers.accept?.includes('text/html')) return false;
  const parameters = new URLSearchParams(search);
  return !parameters.has('query') && !parameters.has('extensions');
}

export function mount({ options }: ServerServices): Mounted {
  const root = options.webRoot ?? join(PACKAGE_ROOT, 'dist', 'web');

  function sendPage(exchange: Exchange, path: string): Promise<boolean> {
    return sendFile(exchange, join(root, path), {
      'cache-control': 'no-cache',
      'content-security-policy': contentSecurityPolicy(exchange),
      'referrer-policy': 'strict-origin-when-cross-origin',
    });
  }

  async function graphiql(exchange: Exchange): Promise<void> {
    exchange.response.appendHeader('vary', 'accept');
    if (await sendPage(exchange, 'graphiql/index.html')) return;
    throw new HttpError(404, 'GraphiQL has not been built. Run "npm run build".', 'NOT_FOUND');
  }

  async function home(exchange: Exchange): Promise<void> {
    if (!(await sendPage(exchange, 'index.html')))
      exchange.response.writeHead(302, { location: '/graphiql' }).end();
  }

  async function asset(exchange: Exchange, { name = '' }: Readonly<Record<string, string>>): Promise<void> {
    // An asset's name holds a hash of its content. A worker takes its policy from its own script.
    const headers = {
      'cache-control': 'public, max-age=31536000, immutable',
      'content-security-policy': contentSecurityPolicy(exchange),
    };
    if (!ASSET_NAME.test(name) || !(await sendFile(exchange, join(root, 'assets', name), headers)))
      throw notFound();
  }

  return {
    routes: [
      { method: 'GET', path: '/', access: 'shell', handle: home },
      { method: 'GET', path: '/graphiql', access: 'shell', handle: graphiql },
      { method: 'GET', path: '/graphql', access: 'shell', accepts: isBrowserWithoutQuery, handle: graphiql },
      { method: 'GET', path: '/assets/:name', access: 'shell', handle: asset },
    ],
  };
}

import { HttpError } from './http-error';
import type { Exchange, Mounted, Route } from './route';

type Parameters = Record<string, string>;

export class Router {
  private readonly routes: readonly { readonly route: Route; readonly segments: readonly string[] }[];
  private readonly guards: readonly Mounted[];

  constructor(mounted: readonly Mounted[]) {
    this.guards = mounted.filter(({ before }) => before);
    this.routes = mounted
      .flatMap(({ routes = [] }) => routes)
      .sort((a, b) => Number(!a.accepts) - Number(!b.accepts))
      .map((route) => ({ route, segments: route.path.split('/') }));
  }

  async dispatch(exchange: Exchange): Promise<void> {
    const { request, response, path } = exchange;
    for (const guard of this.guards) {
      await guard.before!(exchange);
      if (response.headersSent) return;
    }
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    const given = path.replace(/(?<=.)\/$/, '').split('/');
    const allowed = new Set<string>();
    for (const { route, segments } of this.routes) {
      const parameters = match(segments, given);
      if (!parameters || route.accepts?.(exchange) === false) continue;
      if (route.method === method) return route.handle(exchange, parameters);
      allowed.add(route.method);
    }
    if (allowed.size === 0) throw notFound();
    const methods = [...allowed].sort();
    response.setHeader('allow', methods.join(', '));
    throw new HttpError(405, `This address takes ${methods.join(' and ')} requests.`);
  }
}

export function notFound(): HttpError {
  return new HttpError(404, 'There is nothing at this address. The API is at /graphql.', 'NOT_FOUND');
}

function match(segments: readonly string[], given: readonly string[]): Parameters | undefined {
  const fits = (segment: string, index: number): boolean => segment[0] === ':' || segment === given[index];
  if (segments.length !== given.length || !segments.every(fits)) return undefined;
  const parameters: Parameters = {};
  try {
    segments.forEach((segment, index) => {
      if (segment[0] === ':') parameters[segment.slice(1)] = decodeURIComponent(given[index]!);
    });
  } catch {
    throw new HttpError(400, 'The address holds a % that does not begin an escape.');
  }
  return parameters;
}

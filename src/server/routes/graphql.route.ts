import { HeaderMap, type HTTPGraphQLResponse } from '@apollo/server';
import { startApollo, type ApolloContext } from '../apollo';
import { NEVER_STORED, revalidated } from '../http-caching';
import { readJsonBody } from '../json-body';
import { send } from '../respond';
import type { Exchange, Mounted, ServerServices } from '../route';

export async function mount({ engine }: ServerServices): Promise<Mounted> {
  const apollo = await startApollo(engine);

  async function handle(exchange: Exchange): Promise<void> {
    const { request, response, caller, search } = exchange;
    const method = request.method === 'POST' ? 'POST' : 'GET';
    const body = method === 'POST' ? await readJsonBody(request) : undefined;
    const headers = new HeaderMap();
    if (request.headers.accept) headers.set('accept', request.headers.accept);
    const context: ApolloContext = { caller, outcome: { wellFormed: false } };
    const answer = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method, headers, search, body },
      context: async () => context,
    });
    if (answer.body.kind !== 'complete')
      throw new Error('Apollo answered in parts, which nothing here asks for.');
    const text = answer.body.string;
    const keepable = method === 'GET' && context.outcome.flawless;
    const caching = keepable
      ? revalidated(request, answer.headers.get('content-type') ?? '', text)
      : NEVER_STORED;
    // A shared cache must not give a visitor's answer to someone with a token. Signing in covers the reverse.
    response.appendHeader('vary', keepable && !caller.viewer ? 'accept, authorization' : 'accept');
    if (caching.unchanged) {
      response.appendHeader('vary', 'accept-encoding');
      return void response.writeHead(304, caching.headers).end();
    }
    await send(exchange, statusFor(answer, context), text, {
      ...Object.fromEntries(answer.headers),
      ...caching.headers,
    });
  }

  return {
    routes: [
      { method: 'POST', path: '/graphql', handle },
      { method: 'GET', path: '/graphql', handle },
    ],
    close: () => apollo.stop(),
  };
}

/** Apollo answers 400 whenever there is no data, whoever is at fault and whatever the client accepts. */
function statusFor({ status = 200, headers }: HTTPGraphQLResponse, { outcome }: ApolloContext): number {
  if (status !== 400 || !outcome.wellFormed) return status;
  const code = outcome.errors?.[0]?.extensions?.code;
  if (code === 'INTERNAL_SERVER_ERROR') return 500;
  if (code === 'DATABASE_UNAVAILABLE') return 503;
  // A client of the older media type cannot tell a GraphQL error from a proxy's, unless it comes with 200.
  return headers.get('content-type')?.startsWith('application/json') ? 200 : 400;
}

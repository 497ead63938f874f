import { createTransport, type Transport } from '@graphiql/toolkit';
import { createClient } from 'graphql-ws';

/** Queries go by POST, and subscriptions over graphql-ws. */
export function gatewayTransport(endpoint: URL): Transport {
  const over = (authorization: string | null): Transport =>
    createTransport({
      url: endpoint.href,
      supportedMethods: ['POST'],
      enableIncrementalDelivery: false,
      // It connects on the first subscription, and disconnects after the last.
      subscriptionClient: createClient({
        url: endpoint.href.replace(/^http/, 'ws'),
        connectionParams: authorization === null ? {} : { authorization },
      }),
    });

  // A browser cannot put headers on a WebSocket, so each request gets a client with the editor's token.
  return {
    ...over(null),
    send: (request) => over(new Headers(request.headers).get('authorization')).send(request),
  };
}

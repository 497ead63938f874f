import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/** Each trusted proxy appends the address that it heard from. Whatever stands further left, the client wrote. */
export function clientAddress({ socket, headers }: IncomingMessage, trustedProxies: number): string {
  const header = trustedProxies > 0 ? headers['x-forwarded-for'] : undefined;
  const forwarded = header && withoutPort(String(header).split(',').slice(-trustedProxies)[0]!.trim());
  const address = forwarded && isIP(forwarded) ? forwarded : (socket.remoteAddress ?? 'unknown');
  return address.replace(/^::ffff:(?=\d+\.)/i, '');
}

function withoutPort(address: string): string {
  return /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? /^([\d.]+):\d+$/.exec(address)?.[1] ?? address;
}

import { once } from 'node:events';
import { RegisterError } from '../../register/errors';
import { prunedError } from '../../register/ledger';
import type { VersionRecord } from '../../register/model';
import type { Exchange, Mounted, ServerServices } from '../route';

export function mount({ register }: ServerServices): Mounted {
  async function find(source: string, number: string): Promise<VersionRecord> {
    const wanted = /^\d{1,9}$/.test(number) ? Number(number) : 0;
    // The link may come from a replica that was a moment ahead.
    const version =
      (await register.watch.latest()).version(source, wanted) ??
      (await register.refresh()).version(source, wanted);
    if (!version) throw new RegisterError('NOT_FOUND', 'There is no such version of such a source.');
    if (version.pruned) throw prunedError(version);
    return version;
  }

  async function handle(
    exchange: Exchange,
    { source, number }: Readonly<Record<string, string>>,
  ): Promise<void> {
    const { request, response, caller } = exchange;
    const version = await find(source!, number!);
    const caching = { etag: `"${version.sha256}"`, 'cache-control': 'private, no-cache' };
    if (request.headers['if-none-match']?.includes(caching.etag))
      return void response.writeHead(304, caching).end();
    const headers = { ...caching, ...attachmentHeaders(version) };
    if (request.method === 'HEAD') return void response.writeHead(200, headers).end();
    let sent = 0;
    for await (const chunk of register.originalFile(version, caller.signal)) {
      if (sent === 0) response.writeHead(200, headers);
      sent += chunk.length;
      if (!response.write(chunk)) await once(response, 'drain', { signal: caller.signal });
    }
    if (sent !== version.fileSize) throw prunedError(version);
    response.end();
  }

  return { routes: [{ method: 'GET', path: '/datasets/:source/:number', handle }] };
}

/** The bytes and the name are a publisher's, so a browser must save them and never render them. */
function attachmentHeaders({ fileName, fileSize }: VersionRecord): Record<string, string | number> {
  const name = [...fileName.replace(/[\p{C}/\\]/gu, '_')].slice(-200).join('');
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return {
    'content-type': 'application/octet-stream',
    'content-length': fileSize,
    'content-disposition': `attachment; filename="${name.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${encoded}`,
    'content-security-policy': "sandbox; default-src 'none'",
  };
}

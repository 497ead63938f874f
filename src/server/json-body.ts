import type { IncomingMessage } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { limitError, LIMITS } from '../graphql/limits/limits';
import { HttpError } from './http-error';

const BODY_SECONDS = 60;

// It also drops the byte-order mark that Windows tools put before a saved request.
const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** The JSON body of a request, up to the limit on a query's size. */
export async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new HttpError(415, 'Send the request as JSON, with the header "Content-Type: application/json".');
  }
  if ((request.headers['content-encoding'] ?? 'identity') !== 'identity') {
    throw new HttpError(415, 'Send the request uncompressed.');
  }
  // Node announces a request before it has parsed the body that came with the headers.
  await nextTurn();
  const bytes = arrivedBytes(request) ?? (await readBytes(request));
  try {
    return JSON.parse(UTF_8.decode(bytes));
  } catch (error) {
    const cause = (error as Error).name === 'SyntaxError';
    throw new HttpError(
      400,
      `The request body is not ${cause ? `JSON: ${(error as Error).message}` : 'UTF-8'}.`,
    );
  }
}

/** A body that is already here needs neither a deadline nor a stream's events. */
function arrivedBytes(request: IncomingMessage): Buffer | null {
  const { complete, readableLength } = request;
  const isWhole = complete && readableLength > 0 && readableLength <= LIMITS.bodyBytes;
  return isWhole ? (request.read() as Buffer) : null;
}

function readBytes(request: IncomingMessage): Promise<Buffer> {
  let deadline: NodeJS.Timeout | undefined;
  return new Promise<Buffer>((resolve, reject) => {
    if (request.destroyed) return reject(request.errored);
    deadline = setTimeout(
      () => reject(new HttpError(408, `The request took over ${BODY_SECONDS} s to arrive.`)),
      BODY_SECONDS * 1000,
    );
    if (Number(request.headers['content-length']) > LIMITS.bodyBytes) return reject(limitError('bodyBytes'));
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= LIMITS.bodyBytes) return void chunks.push(chunk);
      // The rest is read and dropped: closing now would keep the client from seeing the answer.
      request.off('data', keep);
      reject(limitError('bodyBytes'));
    };
    request.on('data', keep).on('error', reject);
    request.on('end', () => resolve(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)));
  }).finally(() => clearTimeout(deadline));
}

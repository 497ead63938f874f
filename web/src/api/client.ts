import type { TypedDocumentString } from './generated/graphql';
import { setToken, token } from './session';

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

interface Answer<Data> {
  data?: Data | null;
  errors?: { message: string; extensions?: { code?: string } }[];
}

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code = 'UNKNOWN',
  ) {
    super(message);
  }
}

export interface Sending extends RequestInit {
  headers?: Record<string, string>;
  /** A token in place of the session's; empty for none. */
  as?: string;
}

/** A request to the gateway, with the token. It throws only where no answer came. */
export async function send(url: string, { as, ...init }: Sending = {}): Promise<Response> {
  const bearer = as ?? token.get();
  const headers = { ...init.headers, ...(bearer && { authorization: `Bearer ${bearer}` }) };
  const response = await fetch(url, { ...init, headers }).catch((error: unknown) => {
    throw init.signal?.aborted ? error : new ApiError('The gateway cannot be reached.', 'OFFLINE');
  });
  if (response.status === 401 && !as && bearer && bearer === token.get()) {
    setToken(null, 'Your token is no longer accepted, so you were signed out.');
  }
  return response;
}

export function errorOf({ errors }: Answer<unknown>, status: number): ApiError {
  const [first] = errors ?? [];
  return new ApiError(
    first?.message ?? `The gateway answered with status ${status}.`,
    first?.extensions?.code,
  );
}

export async function sendOrThrow(url: string, sending?: Sending): Promise<Response> {
  const response = await send(url, sending);
  if (response.ok) return response;
  throw errorOf(await response.json().catch(() => ({})), response.status);
}

export async function getJson<T>(url: string, signal?: AbortSignal): Promise<T> {
  return (await sendOrThrow(url, { signal })).json();
}

/** An answer that lacks only an unavailable source is still an answer: lists say so through `complete`. */
export async function request<Result extends object, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  sending: Sending = {},
): Promise<Result> {
  const response = await sendOrThrow('/graphql', {
    ...sending,
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json' },
    body: JSON.stringify({ query: operation.toString(), variables }),
  });
  const answer: Answer<Result> = await response.json();
  const { data, errors = [] } = answer;
  const tolerable = errors.every(({ extensions }) => extensions?.code === 'SOURCE_UNAVAILABLE');
  if (data && (errors.length === 0 || (tolerable && Object.values(data).some(Boolean)))) return data;
  throw errorOf(answer, response.status);
}

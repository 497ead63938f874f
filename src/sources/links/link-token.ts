import type { SourceLink } from '../../store/source-links';
import { LinkFailure } from './link-http';

type Address = Pick<SourceLink, 'url' | 'tokenEnv'>;

/** The variable in which the operator names the one origin that a token may go to. */
export function originVariable(tokenEnv: string): string {
  return `${tokenEnv}_ORIGIN`;
}

/** Undefined where the operator has named no origin for the token. */
export function isTokenMeantFor(tokenEnv: string, url: string): boolean | undefined {
  const origin = process.env[originVariable(tokenEnv)]?.trim();
  if (!origin) return undefined;
  return URL.canParse(origin) && new URL(origin).origin === new URL(url).origin;
}

/** Read at each use, so that a token is never stored. */
export function tokenHeader({ url, tokenEnv }: Address): { authorization?: string } {
  if (tokenEnv === null) return {};
  const token = Object.hasOwn(process.env, tokenEnv) ? process.env[tokenEnv]!.trim() : '';
  if (!/^[\x21-\x7e]+$/.test(token)) throw new LinkFailure('its token variable holds no token');
  if (isTokenMeantFor(tokenEnv, url) === false) throw new LinkFailure('its token is for another origin');
  return { authorization: `Bearer ${token}` };
}

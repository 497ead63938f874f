import { hash, randomBytes } from 'node:crypto';

/** The prefix lets secret scanners recognise one. */
export function newToken(): string {
  return `rinf_${randomBytes(32).toString('base64url')}`;
}

/** 256 random bits cannot be searched, so a slow, salted hash would add only delay. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'hex');
}

export function bearerToken(authorization: string): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization.trim())?.[1];
}

import { Store } from '../store';

const KEY = 'rinf-gateway-token';

function remembered(): string | null {
  try {
    return sessionStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export const token = new Store(remembered());

/** Why the last token was dropped, where the gateway refused it. */
export const signOutReason = new Store<string | null>(null);

/** Rises whenever what is on screen may be out of date. Every query then runs again. */
export const freshness = new Store(0);

export function refreshAll(): void {
  freshness.set(freshness.get() + 1);
}

/** The token lives as long as the tab, and never enters an address. */
export function setToken(value: string | null, reason: string | null = null): void {
  try {
    if (value === null) sessionStorage.removeItem(KEY);
    else sessionStorage.setItem(KEY, value);
  } catch {
    // Where storage is blocked, it lasts until the page is reloaded.
  }
  signOutReason.set(reason);
  token.set(value);
  refreshAll();
}

import { useEffect, useRef, useState } from 'react';
import { request } from '../api/client';
import { GatewayDocument, type GatewayQuery } from '../api/generated/graphql';
import { refreshAll } from '../api/session';
import { useLoaded, type Loaded } from '../api/use-loaded';

const POLL_MS = 30_000;

const stateOf = ({ revision, sources }: GatewayQuery): string =>
  JSON.stringify([revision, sources.map(({ id, available }) => [id, available])]);

/** The sources and the viewer. No event tells of an outage or its end, so this also asks now and then. */
export function useGatewayStatus(): Loaded<GatewayQuery> {
  const [poll, setPoll] = useState(0);
  const last = useRef<{ status?: GatewayQuery; poll: number; failed: boolean }>({ poll, failed: false });

  useEffect(() => {
    const timer = setInterval(() => document.hidden || setPoll((count) => count + 1), POLL_MS);
    return () => clearInterval(timer);
  }, []);

  async function load(signal: AbortSignal): Promise<GatewayQuery> {
    const before = last.current;
    try {
      const status = await request(GatewayDocument, {}, { signal });
      last.current = { status, poll, failed: false };
      const changed = before.failed || (before.status && stateOf(before.status) !== stateOf(status));
      if (changed && poll !== before.poll) refreshAll();
      return status;
    } catch (error) {
      if (!signal.aborted) last.current = { ...before, failed: true };
      throw error;
    }
  }

  const loaded = useLoaded(`status ${poll}`, load, { keepPrevious: true });
  return { ...loaded, data: loaded.data ?? last.current.status };
}

import { useEffect, useEffectEvent, useState } from 'react';
import type { ExplorerSettings } from '../../../src/map/formats';
import { request } from '../api/client';
import { GatewayDocument, type GatewayQuery } from '../api/generated/graphql';
import { refreshAll } from '../api/session';
import { useQuery, type Loaded } from '../api/use-loaded';

const POLL_MS = 30_000;

const stateOf = ({ revision, sources }: GatewayQuery): string =>
  JSON.stringify([revision, sources.map(({ id, available }) => [id, available])]);

/** The sources and the viewer. No event tells of an outage or its end, so this also asks now and then. */
export function useGatewayStatus(settings: ExplorerSettings): Loaded<GatewayQuery> {
  const loaded = useQuery(GatewayDocument, {});
  const [last, setLast] = useState<GatewayQuery>();
  if (loaded.data && loaded.data !== last) setLast(loaded.data);

  const poll = useEffectEvent(async () => {
    if (document.hidden) return;
    // Without the token where that will do: each signed query is a line in the audit log.
    const now = await request(GatewayDocument, {}, settings.private ? {} : { as: '' }).catch(() => undefined);
    if ((now && stateOf(now)) !== (loaded.data && stateOf(loaded.data))) refreshAll();
  });
  useEffect(() => {
    const timer = setInterval(poll, POLL_MS);
    return () => clearInterval(timer);
  }, []);

  return { ...loaded, data: loaded.data ?? last };
}

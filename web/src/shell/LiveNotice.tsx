import { createClient } from 'graphql-ws';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { PublicationsDocument, type PublicationsSubscription } from '../api/generated/graphql';
import { refreshAll, token } from '../api/session';
import { linkToVersion } from '../navigation/address';
import { Link } from '../navigation/Link';
import { useStore } from '../store';
import { Button } from '../ui/Button';
import { useGateway } from './gateway';

// An import publishes many files in a row, and one refresh does for them all.
const SETTLE_MS = 400;
const SHOWN_MS = 20_000;

/** Hears of each publication, refreshes what is on screen, and says so. */
export function LiveNotice(): ReactNode {
  const [latest, setLatest] = useState<PublicationsSubscription['datasetPublished']>();
  const bearer = useStore(token);
  const { revision } = useGateway();
  const seen = useEffectEvent(() => revision);

  useEffect(() => {
    const client = createClient({
      url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
      connectionParams: bearer ? { authorization: `Bearer ${bearer}` } : {},
      retryAttempts: Infinity,
      shouldRetry: () => true,
      retryWait: (retries) => new Promise((resume) => setTimeout(resume, Math.min(30, 2 ** retries) * 1000)),
    });
    // The client sends this object again on each reconnection, which so resumes where it left off.
    const variables = { after: seen() };
    function announce(version: PublicationsSubscription['datasetPublished']): void {
      variables.after = version.revision;
      setLatest(version);
    }
    const ignore = (): void => {};
    // Should it end for good, the regular look at the gateway's status still finds each new revision.
    const stop = client.subscribe<PublicationsSubscription>(
      { query: PublicationsDocument.toString(), variables },
      { next: ({ data }) => data && announce(data.datasetPublished), error: ignore, complete: ignore },
    );
    return stop;
  }, [bearer]);

  useEffect(() => {
    if (!latest) return;
    const timers = [setTimeout(refreshAll, SETTLE_MS), setTimeout(() => setLatest(undefined), SHOWN_MS)];
    return () => timers.forEach(clearTimeout);
  }, [latest]);

  return (
    <div className="toasts" role="status">
      {latest && (
        <div className="toast">
          <span>
            {latest.source.id} has published version {latest.number}.{' '}
            <Link to={linkToVersion(latest.source.id, latest.number)}>See what changed</Link>
          </span>
          <Button
            icon="close"
            look="quiet"
            label="Dismiss"
            onClick={() => (refreshAll(), setLatest(undefined))}
          />
        </div>
      )}
    </div>
  );
}

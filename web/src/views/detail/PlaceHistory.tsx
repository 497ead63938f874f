import type { ReactNode } from 'react';
import { PlaceHistoryDocument } from '../../api/generated/graphql';
import { useQuery } from '../../api/use-loaded';
import { withinPlace } from '../../catalogue/ids';
import { grouped } from '../../grouped';
import { useAsOf } from '../../navigation/as-of';
import { Disclosure } from '../../ui/Disclosure';
import { capitalised, counted, formatDay } from '../../ui/format';
import { Await, Empty, Notice } from '../../ui/states';
import { ChangeEntry } from '../changes/ChangeEntry';
import { withContents } from './contents';

export function PlaceHistory({ id, name }: { id: string; name: string }): ReactNode {
  const loaded = useQuery(PlaceHistoryDocument, { id, at: useAsOf().at });
  return (
    <Await loaded={loaded} what="the history">
      {({ place }) => {
        const changes = (place ? withContents(place) : []).flatMap(({ history }) => history);
        const versions = [...grouped(changes, ({ version }) => version.number)].sort(([a], [b]) => b - a);
        return (
          <div className="stack tight">
            {place?.historyComplete === false && (
              <Notice>Older versions have been pruned, so the beginning is missing.</Notice>
            )}
            {versions.length === 0 && <Empty icon="history" title="No change on record" />}
            {versions.map(([number, same], index) => (
              <Disclosure
                key={number}
                startsOpen={index === 0}
                summary={
                  <>
                    <b>Version {number}</b>
                    <span className="note">
                      {formatDay(same[0]!.version.publishedAt)} · {counted(same.length, 'change')}
                    </span>
                  </>
                }
              >
                <ul className="entries">
                  {same.map((change) => (
                    <ChangeEntry key={change.elementId} change={change}>
                      {capitalised(withinPlace(change.elementId)) || name}
                    </ChangeEntry>
                  ))}
                </ul>
              </Disclosure>
            ))}
          </div>
        );
      }}
    </Await>
  );
}

import type { ReactNode } from 'react';
import { SheetDocument, type ElementKind } from '../../api/generated/graphql';
import { useQuery } from '../../api/use-loaded';
import { useAsOf } from '../../navigation/as-of';
import { useGateway } from '../../shell/gateway';
import { Badge } from '../../ui/Badge';
import { formatDay } from '../../ui/format';
import { Await, Empty } from '../../ui/states';
import { sheetOf, type SheetValue } from './sheet-rows';

function Value({ value: { status, text, set } }: { value: SheetValue }): ReactNode {
  return (
    <dd>
      {status === 'NOT_APPLICABLE' && <span className="not-applicable">Not applicable</span>}
      {status === 'NOT_YET_AVAILABLE' && <Badge tone="warning">Not yet available</Badge>}
      {text} {status === 'UNREADABLE' && <Badge tone="bad">{text ? 'Cannot be read' : 'Left empty'}</Badge>}
      {set && <small>Set {set}</small>}
    </dd>
  );
}

/** Everything that one element states. */
export function Sheet({ id, kind }: { id: string; kind: ElementKind }): ReactNode {
  const { catalogue } = useGateway();
  const loaded = useQuery(SheetDocument, { id, at: useAsOf().at });
  return (
    <Await loaded={loaded} what="the parameters">
      {({ element }) => {
        if (!element) return <Empty title="It is no longer in the register" />;
        const { start, end } = element.validity;
        return (
          <>
            {[...sheetOf(element, kind, catalogue)].map(([subject, rows]) => (
              <section key={subject} className="sheet">
                <h3>{subject}</h3>
                <dl>
                  {rows.map(({ number, title, values }) => (
                    <div key={number + title}>
                      <dt>
                        {title} <small>{number}</small>
                      </dt>
                      {values.map((value, index) => (
                        <Value key={index} value={value} />
                      ))}
                    </div>
                  ))}
                </dl>
              </section>
            ))}
            {(start ?? end) && (
              <p className="note">
                Stated to be valid{start && ` from ${formatDay(start)}`}
                {end && ` until ${formatDay(end)}`}.
              </p>
            )}
          </>
        );
      }}
    </Await>
  );
}

import { useMemo, type ReactNode } from 'react';
import { request } from '../../api/client';
import { ChangeListDocument, ComparisonDocument, type ChangeFilter } from '../../api/generated/graphql';
import { useQuery } from '../../api/use-loaded';
import { usePages } from '../../api/use-pages';
import { placeKeyOf, withinPlace } from '../../catalogue/kinds';
import { useNetwork } from '../../map/network-context';
import { useScene } from '../../map/scene';
import { linkToElement, linkWith, setParameters, useParameters } from '../../navigation/address';
import { Link } from '../../navigation/Link';
import { BarChart } from '../../ui/BarChart';
import { Button } from '../../ui/Button';
import { Disclosure } from '../../ui/Disclosure';
import { counted, formatNumber, inWords } from '../../ui/format';
import { GraphiqlLink } from '../../ui/links';
import { Pager } from '../../ui/Pager';
import { Await, Empty, Failure, Notice } from '../../ui/states';
import { CHANGE_LOOKS, ChangeEntry } from './ChangeEntry';
import { MAPPED_KINDS, useChangedPlaces, type ChangedPlaces, type Step } from './use-changed-places';

const PAGE_SIZE = 40;
const FIELDS_AT_FIRST = 4;

function ChangeList({
  step,
  where,
  places,
}: {
  step: Step;
  where: ChangeFilter;
  places?: ChangedPlaces;
}): ReactNode {
  const network = useNetwork().data;
  const variables = { ...step, where, first: PAGE_SIZE };
  const page = usePages(
    JSON.stringify(variables),
    async (after, signal) =>
      (await request(ChangeListDocument, { ...variables, after }, { signal })).source!.changes,
  );
  return (
    <Await loaded={page} what="the changes">
      {({ nodes, totalCount }) => (
        <>
          <div className="row apart">
            <h2>{counted(totalCount, 'change')}</h2>
            <div className="row">
              {(where.kind ?? where.field) && (
                <Button icon="close" onClick={() => setParameters({ change: null, field: null })}>
                  Show all
                </Button>
              )}
              <GraphiqlLink operation={ChangeListDocument} variables={variables} />
            </div>
          </div>
          <ul className="entries" aria-label="Changes">
            {nodes.map((change) => {
              const id = change.elementId;
              const name = places?.placeOf(id)?.name ?? placeKeyOf(id);
              return (
                <ChangeEntry key={id} change={change}>
                  {network?.placeOf(id) ? <Link to={linkToElement(id)}>{name}</Link> : name}{' '}
                  <small>{withinPlace(id)}</small>
                </ChangeEntry>
              );
            })}
          </ul>
          <Pager paging={page.paging} size={PAGE_SIZE} total={totalCount} />
        </>
      )}
    </Await>
  );
}

export function Comparison({ step }: { step: Step }): ReactNode {
  const parameters = useParameters();
  const kind = MAPPED_KINDS.find((each) => each === parameters.get('change'));
  const field = parameters.get('field');
  const where = { kind: kind && [kind], field: field ? [field] : undefined };
  const comparison = useQuery(ComparisonDocument, step);
  const places = useChangedPlaces(step, where);
  useScene(useMemo(() => places.data?.scene ?? {}, [places.data]));

  return (
    <Await loaded={comparison} what="the comparison">
      {({ source }) => {
        const summary = source?.changes.summary;
        if (!summary?.total)
          return (
            <Empty icon="check" title="No differences">
              Spelling, order and validity dates do not count as changes.
            </Empty>
          );
        const counts = { ADDED: summary.added, REMOVED: summary.removed, MODIFIED: summary.modified };
        const bars = summary.fields.map(({ name, count, definition }) => ({
          key: name,
          value: count,
          colour: CHANGE_LOOKS.MODIFIED.colour,
          label: (
            <Link to={linkWith({ field: name, change: null })} aria-current={name === field}>
              {definition?.title ?? inWords(name)}
            </Link>
          ),
        }));
        return (
          <>
            <div className="change-counts">
              {MAPPED_KINDS.map((each) => (
                <button
                  key={each}
                  aria-pressed={each === kind}
                  onClick={() => setParameters({ change: each === kind ? null : each, field: null })}
                >
                  <b>{formatNumber(counts[each])}</b>{' '}
                  <span>
                    <i style={{ background: CHANGE_LOOKS[each].colour }} />
                    {inWords(each)}
                  </span>
                </button>
              ))}
            </div>
            <p className="note">
              On the map, a point or section is modified where anything in it came, went or changed.
            </p>
            <Failure error={places.error} />
            {places.data?.cut && (
              <Notice>There are too many changes to mark them all on the map. The list has them all.</Notice>
            )}
            {bars.length > 0 && (
              <section className="changed-fields stack tight">
                <h3>Fields that changed most</h3>
                <BarChart label="Fields that changed most" bars={bars.slice(0, FIELDS_AT_FIRST)} />
                {bars.length > FIELDS_AT_FIRST && (
                  <Disclosure summary={counted(bars.length - FIELDS_AT_FIRST, 'more field')}>
                    <BarChart label="More fields" bars={bars.slice(FIELDS_AT_FIRST)} />
                  </Disclosure>
                )}
              </section>
            )}
            <ChangeList step={step} where={where} places={places.data} />
          </>
        );
      }}
    </Await>
  );
}

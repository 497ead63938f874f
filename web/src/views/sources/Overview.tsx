import type { ReactNode } from 'react';
import {
  SourceQualityDocument,
  type SourceOverviewQuery,
  type SourceQualityQuery,
} from '../../api/generated/graphql';
import { useQuery } from '../../api/use-loaded';
import { grouped, sum } from '../../grouped';
import { linkTo } from '../../navigation/address';
import { Link } from '../../navigation/Link';
import { Badge } from '../../ui/Badge';
import { BarChart } from '../../ui/BarChart';
import { Figures } from '../../ui/Figures';
import { counted, daysSince, formatAge, formatDay, formatKm, formatNumber, inWords } from '../../ui/format';
import { Key, StackedBar } from '../../ui/StackedBar';
import { Await, Empty, Failure } from '../../ui/states';
import { Table } from '../../ui/Table';
import { FILLINGS, mandatory, MANDATORY_NOTE, shareAnswered, sharesOf } from './completeness';

export type Source = SourceOverviewQuery['sources'][number];

const MOST_BARS = 10;

export function Status({ source: { available, overdue, currentVersion } }: { source: Source }): ReactNode {
  return (
    <span className="row">
      {available ? <Badge tone="good">Available</Badge> : <Badge tone="bad">Unavailable</Badge>}
      {overdue && <Badge tone="warning">Overdue</Badge>}
      {!currentVersion && <Badge>No dataset yet</Badge>}
    </span>
  );
}

function SourceRow({ source, quality }: { source: Source; quality?: SourceQualityQuery }): ReactNode {
  const { id, memberState, kind, currentVersion } = source;
  const completeness = quality?.sources.find((each) => each.id === id)?.completeness;
  const lengthKm = quality?.sectionsOfLine.groups.find(({ key }) => key[0]?.code === id)?.lengthKm;
  const findings = quality?.findings.groups.filter(({ key }) => key[0]?.code === id);
  // Where a source did not answer, no findings does not mean none.
  const unknown = <span className="muted">{quality ? 'unknown' : '…'}</span>;
  return (
    <tr>
      <th scope="row">
        <Link to={linkTo('/sources', { source: id })}>{id}</Link>
        <small>
          {[memberState?.name, kind !== 'UPLOAD' && kind.toLowerCase()].filter(Boolean).join(' · ')}
        </small>
      </th>
      <td>
        <Status source={source} />
      </td>
      <td>
        {currentVersion ? formatDay(currentVersion.publishedAt) : '–'}
        {currentVersion && (
          <small>
            Version {currentVersion.number}, {formatAge(currentVersion.publishedAt)}
          </small>
        )}
      </td>
      <td className="number">{completeness ? formatKm(lengthKm ?? 0) : unknown}</td>
      <td>
        {completeness ? (
          <span className="filled">
            <StackedBar shares={sharesOf(mandatory(completeness))} />{' '}
            <span className="number">{shareAnswered(mandatory(completeness))}</span>
          </span>
        ) : (
          unknown
        )}
      </td>
      <td className="number">
        {completeness && findings ? formatNumber(sum(findings, ({ count }) => count)) : unknown}
      </td>
    </tr>
  );
}

function FindingsChart({ groups }: SourceQualityQuery['findings']): ReactNode {
  const bars = [...grouped(groups, ({ key }) => key[1]?.code ?? '')]
    .map(([rule, same]) => ({ key: rule, label: inWords(rule), value: sum(same, ({ count }) => count) }))
    .sort((a, b) => b.value - a.value);
  return bars.length > 0 ? (
    <BarChart label="Findings by rule" bars={bars.slice(0, MOST_BARS)} />
  ) : (
    <Empty icon="check" title="No findings" />
  );
}

export function Overview({ sources }: SourceOverviewQuery): ReactNode {
  const quality = useQuery(SourceQualityDocument, {});
  if (sources.length === 0)
    return (
      <Empty icon="sources" title="There are no sources yet">
        Publish a dataset to create the first.
      </Empty>
    );
  const ages = sources
    .flatMap(({ id, overdue, currentVersion }) => {
      if (!currentVersion) return [];
      const days = daysSince(currentVersion.publishedAt);
      return {
        key: id,
        label: id,
        value: days,
        text: counted(days, 'day') + (overdue ? ', overdue' : ''),
        colour: overdue ? '#e69f00' : undefined,
      };
    })
    .sort((a, b) => b.value - a.value);
  const { data } = quality;
  return (
    <>
      <Figures
        figures={[
          [
            'sources available',
            `${sources.filter(({ available }) => available).length} of ${sources.length}`,
          ],
          ['overdue', String(sources.filter(({ overdue }) => overdue).length)],
          [
            'of mandatory data answered',
            data
              ? shareAnswered(mandatory(data.sources.flatMap(({ completeness }) => completeness ?? [])))
              : '…',
          ],
          ['findings', data ? formatNumber(sum(data.findings.groups, ({ count }) => count)) : '…'],
        ]}
      />
      <section className="source-table card stack tight">
        <div className="row apart">
          <h2>State of each source</h2> <Key entries={FILLINGS} />
        </div>
        <Failure error={quality.error} retry />
        <Table
          label="Sources"
          head={
            <>
              <th>Source</th>
              <th>Status</th>
              <th>Last published</th>
              <th className="number">Lines</th>
              <th>Completeness</th>
              <th className="number">Findings</th>
            </>
          }
        >
          {sources.map((source) => (
            <SourceRow key={source.id} source={source} quality={data} />
          ))}
        </Table>
        <p className="note">{MANDATORY_NOTE}</p>
      </section>
      <div className="cards">
        <section className="card stack">
          <h2>Longest without a new dataset</h2>
          <BarChart label="Days since the last dataset" bars={ages.slice(0, MOST_BARS)} />
        </section>
        <section className="card stack">
          <h2>Most frequent findings</h2>
          <Await loaded={quality} what="the findings">
            {({ findings }) => <FindingsChart groups={findings.groups} />}
          </Await>
        </section>
      </div>
    </>
  );
}

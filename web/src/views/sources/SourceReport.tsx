import type { ReactNode } from 'react';
import {
  SourceReportDocument,
  SourceVersionsDocument,
  type SourceReportQuery,
} from '../../api/generated/graphql';
import { useQuery } from '../../api/use-loaded';
import { KIND_NAMES } from '../../catalogue/kinds';
import { linkTo } from '../../navigation/address';
import { Link } from '../../navigation/Link';
import { BarChart } from '../../ui/BarChart';
import { Disclosure } from '../../ui/Disclosure';
import { Figures } from '../../ui/Figures';
import { counted, formatDay, formatNumber, formatTime, inWords } from '../../ui/format';
import { FileLink } from '../../ui/links';
import { Key, StackedBar } from '../../ui/StackedBar';
import { Await, Empty } from '../../ui/states';
import { Table } from '../../ui/Table';
import { answered, FILLINGS, mandatory, MANDATORY_NOTE, shareAnswered, sharesOf } from './completeness';
import { Status, type Source } from './Overview';
import { RuleFindings } from './RuleFindings';

type Rows = NonNullable<NonNullable<SourceReportQuery['source']>['completeness']>;

const LEAST_COMPLETE = 10;

function CompletenessTable({ label, rows }: { label: string; rows: Rows }): ReactNode {
  return (
    <Table
      label={label}
      head={
        <>
          <th>Parameter, the least complete first</th>
          <th className="number">Answered</th>
        </>
      }
    >
      {rows.map((row) => (
        <tr key={row.elementKind + row.definition.xmlId}>
          <th scope="row">
            {row.definition.title}{' '}
            <small>
              {counted(row.total, ...KIND_NAMES[row.elementKind])}
              {row.definition.withdrawn && ' · 2014 set only'}
            </small>
          </th>
          <td>
            <span className="filled">
              <StackedBar shares={sharesOf([row])} /> <span className="number">{shareAnswered([row])}</span>
            </span>
          </td>
        </tr>
      ))}
    </Table>
  );
}

function Quality({
  id,
  report: { source, validationRules },
}: {
  id: string;
  report: SourceReportQuery;
}): ReactNode {
  if (!source?.completeness)
    return (
      <Empty icon="warning" title="This source does not answer">
        Its completeness and findings are unknown for now.
      </Empty>
    );
  const rows = source.completeness
    .filter(({ total }) => total > 0)
    .sort((a, b) => answered(a) / a.total - answered(b) / b.total);
  const rules = (source.currentVersion?.findings.groups ?? [])
    .map(({ key, count }) => ({ rule: key[0]?.code ?? '', count }))
    .sort((a, b) => b.count - a.count);
  return (
    <div className="cards">
      <section className="card stack">
        <div className="heading">
          <h2>Completeness: {shareAnswered(mandatory(rows))}</h2>
          <p className="note">{MANDATORY_NOTE}</p>
        </div>
        <Key entries={FILLINGS} />
        <CompletenessTable label="Least complete" rows={mandatory(rows).slice(0, LEAST_COMPLETE)} />
        <Disclosure summary="Every parameter, optional ones too">
          <CompletenessTable label="Every parameter" rows={rows} />
        </Disclosure>
      </section>
      <section className="card stack">
        <h2>Findings</h2>
        {rules.length === 0 ? (
          <Empty icon="check" title="No findings" />
        ) : (
          <BarChart
            label="Findings by rule"
            bars={rules.map(({ rule, count }) => ({ key: rule, label: inWords(rule), value: count }))}
          />
        )}
        <div className="stack tight">
          {rules.map(({ rule, count }) => (
            <Disclosure
              key={rule}
              summary={
                <>
                  <b>{inWords(rule)}</b> <span className="note">{formatNumber(count)}</span>
                </>
              }
            >
              <p className="note">{validationRules.find(({ name }) => name === rule)?.description}</p>
              <RuleFindings source={id} rule={rule} />
            </Disclosure>
          ))}
        </div>
      </section>
    </div>
  );
}

function Versions({ id }: { id: string }): ReactNode {
  const loaded = useQuery(SourceVersionsDocument, { id });
  return (
    <section className="card stack tight">
      <h2>Versions</h2>
      <Await loaded={loaded} what="the versions">
        {({ source }) => (
          <Table
            label="Version list"
            head={
              <>
                <th>Version</th>
                <th>Published</th>
                <th className="number">Points</th>
                <th className="number">Sections</th>
                <th className="number">File</th>
              </>
            }
          >
            {source?.versions.map(({ number, publishedAt, pruned, fileName, downloadUrl, counts }) => (
              <tr key={number} className="centred">
                <th scope="row">
                  {pruned ? (
                    `Version ${number}`
                  ) : (
                    <Link to={linkTo('/changes', { source: id, to: String(number) })}>Version {number}</Link>
                  )}
                </th>
                <td>{formatTime(publishedAt)}</td>
                <td className="number">{formatNumber(counts.operationalPoints)}</td>
                <td className="number">{formatNumber(counts.sectionsOfLine)}</td>
                <td className="number">
                  {pruned ? (
                    'Pruned'
                  ) : (
                    <FileLink url={downloadUrl} name={fileName}>
                      {fileName}
                    </FileLink>
                  )}
                </td>
              </tr>
            ))}
          </Table>
        )}
      </Await>
    </section>
  );
}

export function SourceReport({ source }: { source: Source }): ReactNode {
  const { id, memberState, currentVersion, dueAt, overdue } = source;
  const report = useQuery(SourceReportDocument, currentVersion ? { id } : null);
  return (
    <>
      <div className="row">
        <h2 className="source-name">
          {id}
          {memberState && ` · ${memberState.name}`}
        </h2>{' '}
        <Status source={source} />
      </div>
      {currentVersion && (
        <>
          <Figures
            figures={[
              ['last published', formatDay(currentVersion.publishedAt)],
              [overdue ? 'next dataset was due' : 'next dataset due', dueAt ? formatDay(dueAt) : 'unknown'],
              ['points', formatNumber(currentVersion.counts.operationalPoints)],
              ['sections', formatNumber(currentVersion.counts.sectionsOfLine)],
            ]}
          />
          <Await loaded={report} what="the report">
            {(loaded) => <Quality id={id} report={loaded} />}
          </Await>
          <Versions id={id} />
        </>
      )}
    </>
  );
}

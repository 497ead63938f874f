import type { ReactNode } from 'react';
import { request } from '../../api/client';
import { AuditLogDocument } from '../../api/generated/graphql';
import { usePages } from '../../api/use-pages';
import { setParameters, useParameters } from '../../navigation/address';
import { Badge } from '../../ui/Badge';
import { Field } from '../../ui/Field';
import { formatTime, inWords } from '../../ui/format';
import { Pager } from '../../ui/Pager';
import { SettledInput } from '../../ui/SettledInput';
import { Await, Empty } from '../../ui/states';
import { Table } from '../../ui/Table';

const PAGE_SIZE = 50;
const FINE = ['OK', 'PUBLISHED', 'CHECKED', 'UNCHANGED'];
const FILTERS = [
  { name: 'user', label: 'User', placeholder: 'Anyone' },
  { name: 'action', label: 'Action', placeholder: 'Such as publish' },
  { name: 'since', label: 'From', type: 'date' },
  { name: 'until', label: 'Until', type: 'date' },
];

export function AuditLog(): ReactNode {
  const parameters = useParameters();
  const [user, action, since, until] = FILTERS.map(({ name }) => parameters.get(name)?.trim() || null);
  const variables = {
    user,
    action: action?.toUpperCase().replaceAll(' ', '_'),
    from: since && `${since}T00:00:00Z`,
    to: until && `${until}T23:59:59.999Z`,
    first: PAGE_SIZE,
  };
  const page = usePages(
    JSON.stringify(variables),
    async (after, signal) => (await request(AuditLogDocument, { ...variables, after }, { signal })).auditLog,
  );
  return (
    <section className="card stack audit-table">
      <h2>Audit log</h2>
      <div className="columns">
        {FILTERS.map(({ name, label, ...input }) => (
          <Field key={name} label={label}>
            {(id) => (
              <SettledInput
                id={id}
                {...input}
                value={parameters.get(name) ?? ''}
                onSettle={(value) => setParameters({ [name]: value })}
              />
            )}
          </Field>
        ))}
      </div>
      <Await loaded={page} what="the audit log">
        {({ nodes, totalCount }) =>
          nodes.length === 0 ? (
            <Empty title="No entries match" />
          ) : (
            <>
              <Table
                label="Audit entries"
                head={
                  <>
                    <th>Time</th>
                    <th>User</th>
                    <th>Action</th>
                    <th>Outcome</th>
                    <th>Subject</th>
                  </>
                }
              >
                {nodes.map(({ time, user, address, action, outcome, subject, detail }, index) => (
                  <tr key={index}>
                    <td className="unbroken">{formatTime(time)}</td>
                    <td>
                      {user ?? '–'} <small>{address}</small>
                    </td>
                    <td>{inWords(action)}</td>
                    <td>
                      <Badge tone={FINE.includes(outcome) ? 'neutral' : 'bad'}>
                        {outcome === 'OK' ? outcome : inWords(outcome)}
                      </Badge>
                    </td>
                    <td>
                      {subject} <small>{detail}</small>
                    </td>
                  </tr>
                ))}
              </Table>
              <Pager paging={page.paging} size={PAGE_SIZE} total={totalCount} />
            </>
          )
        }
      </Await>
    </section>
  );
}

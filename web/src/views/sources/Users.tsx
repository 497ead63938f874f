import { useState, type ReactNode } from 'react';
import { request } from '../../api/client';
import {
  RevokeUserDocument,
  RotateTokenDocument,
  UsersDocument,
  type IssuedFragment,
} from '../../api/generated/graphql';
import { refreshAll, setToken } from '../../api/session';
import { useAction } from '../../api/use-action';
import { useQuery } from '../../api/use-loaded';
import { useGateway } from '../../shell/gateway';
import { Badge } from '../../ui/Badge';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { InputField } from '../../ui/Field';
import { formatTime, inWords } from '../../ui/format';
import { Await, Failure } from '../../ui/states';
import { Table } from '../../ui/Table';
import { NewUser } from './NewUser';

type Task =
  { kind: 'add' } | { kind: 'rotate' | 'revoke'; name: string } | { kind: 'show'; issued: IssuedFragment };

const TONES = { ACTIVE: 'good', EXPIRED: 'warning', REVOKED: 'neutral' } as const;

function Confirm({ verb, work }: { verb: string; work: () => Promise<void> }): ReactNode {
  const action = useAction();
  return (
    <div className="stack">
      <p>Their present token stops working at once.</p>
      <Failure error={action.error} />
      <Button look="primary" disabled={action.busy} onClick={() => action.run(work)}>
        {verb}
      </Button>
    </div>
  );
}

function TaskDialog({ task, onNext }: { task: Task; onNext: (task?: Task) => void }): ReactNode {
  const { viewer } = useGateway();
  const close = (): void => onNext();
  function show(issued: IssuedFragment): void {
    onNext({ kind: 'show', issued });
    // An admin who replaces their own token carries on with the new one.
    if (issued.user.name === viewer?.name) setToken(issued.token);
    else refreshAll();
  }
  async function revoke(name: string): Promise<void> {
    await request(RevokeUserDocument, { name });
    close();
    if (name === viewer?.name) setToken(null);
    else refreshAll();
  }
  switch (task.kind) {
    case 'add':
      return (
        <Dialog title="Add a user" onClose={close}>
          <NewUser onIssued={show} />
        </Dialog>
      );
    case 'rotate':
      return (
        <Dialog title={`New token for ${task.name}?`} onClose={close}>
          <Confirm
            verb="Replace the token"
            work={async () => show((await request(RotateTokenDocument, { name: task.name })).rotateToken)}
          />
        </Dialog>
      );
    case 'revoke':
      return (
        <Dialog title={`Revoke ${task.name}?`} onClose={close}>
          <Confirm verb="Revoke the token" work={() => revoke(task.name)} />
        </Dialog>
      );
    case 'show':
      return (
        <Dialog title={`Token for ${task.issued.user.name}`} onClose={close}>
          <InputField
            label="Token"
            readOnly
            value={task.issued.token}
            hint="Copy it now: it cannot be shown again."
            onFocus={(event) => event.target.select()}
          />
        </Dialog>
      );
  }
}

export function Users(): ReactNode {
  const loaded = useQuery(UsersDocument, {});
  const [task, setTask] = useState<Task>();
  return (
    <section className="card stack user-table">
      <div className="row apart">
        <h2>Users</h2>
        <Button icon="plus" look="primary" onClick={() => setTask({ kind: 'add' })}>
          Add a user
        </Button>
      </div>
      <Await loaded={loaded} what="the users">
        {({ users }) => (
          <Table
            label="Users"
            head={
              <>
                <th>Name</th>
                <th>Role</th>
                <th>Status</th>
                <th>Valid until</th>
                <th className="number">Actions</th>
              </>
            }
          >
            {users.map(({ name, role, sources, status, expiresAt }) => (
              <tr key={name} className="centred">
                <th scope="row">{name}</th>
                <td>
                  {inWords(role)} <small>{sources.join(', ')}</small>
                </td>
                <td>
                  <Badge tone={TONES[status]}>{inWords(status)}</Badge>
                </td>
                <td data-label="Valid until">
                  {status === 'REVOKED' ? '–' : expiresAt ? formatTime(expiresAt) : 'No end'}
                </td>
                <td className="number">
                  {status !== 'REVOKED' && (
                    <>
                      <Button onClick={() => setTask({ kind: 'rotate', name })}>New token</Button>{' '}
                      <Button look="danger" onClick={() => setTask({ kind: 'revoke', name })}>
                        Revoke
                      </Button>
                    </>
                  )}
                </td>
              </tr>
            ))}
          </Table>
        )}
      </Await>
      {task && <TaskDialog key={task.kind} task={task} onNext={setTask} />}
    </section>
  );
}

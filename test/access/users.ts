import type { Role } from '../../src/access/user';
import { addUser } from '../../src/access/user-store';
import { OPERATOR } from '../../src/store/audit-log';
import { datasetText, managedBy, point, pointTrack } from '../fixtures/dataset';
import type { TestGateway } from '../support/gateway';

export type Credentials = Record<string, string>;

export const bearer = (token: string): Credentials => ({ authorization: `Bearer ${token}` });

/** Adds a user, and gives the headers that sign them in. */
export async function signUp(
  { database }: Pick<TestGateway, 'database'>,
  name: string,
  role: Role,
  rest: { sources?: string[]; expiresAt?: Date } = {},
): Promise<Credentials> {
  return bearer((await addUser(database, OPERATOR, { name, role, ...rest })).token);
}

/** A dataset whose content implies `source`, such as NL-0084. */
export function datasetOf(source: string, points = 4): string {
  const [state, manager] = source.split('-') as [string, string];
  const roots = Array.from({ length: points }, (_, index) =>
    point(`${state}${index}`, { tracks: [pointTrack('1')] }),
  );
  return datasetText(
    state,
    roots.map((root) => managedBy(manager, root)),
  );
}

export async function upload(
  { url }: { url: string },
  headers: Credentials,
  body: string | Uint8Array,
  search = '',
) {
  const response = await fetch(`${url}/datasets${search}`, { method: 'POST', headers, body });
  return { status: response.status, headers: response.headers, body: JSON.parse(await response.text()) };
}

/** Oldest first, as "user action outcome subject". */
export async function auditLines(
  gateway: TestGateway,
  admin: Credentials,
  filter = 'first: 1000',
): Promise<string[]> {
  const { auditLog } = await gateway.data(
    `query ReadLog { auditLog(${filter}) { nodes { user action outcome subject } } }`,
    {},
    admin,
  );
  return auditLog.nodes
    .filter(({ subject }: any) => subject !== 'ReadLog')
    .map((entry: any) =>
      Object.values(entry)
        .map((value) => value ?? '-')
        .join(' '),
    )
    .reverse();
}

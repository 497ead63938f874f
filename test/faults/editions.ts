import { hash } from 'node:crypto';
import { bearer, type Credentials } from '../access/users';
import { datasetText, managedBy, point, pointTrack } from '../fixtures/dataset';
import { runCli } from '../support/cli';
import { ask } from '../support/serve-client';

/** A dataset for `source` that names every point after `label`, so that a mixture of two editions shows. */
export function edition(source: string, label: string, points = 40): string {
  const [state, manager] = source.split('-') as [string, string];
  const roots = Array.from({ length: points }, (_, index) =>
    managedBy(manager, point(`${state}${index}`, { name: label, tracks: [pointTrack(label)] })),
  );
  return datasetText(state, roots);
}

export async function addAdmin(databaseArguments: string[]): Promise<Credentials> {
  const { stdout, stderr } = await runCli(['user', 'add', 'admin', '--role', 'admin', ...databaseArguments]);
  const token = /\brinf_\S+/.exec(stdout)?.[0];
  if (!token) throw new Error(stdout + stderr);
  return bearer(token);
}

/** The distinct point names that a gateway serves. */
export async function labelsAt(url: string): Promise<string[]> {
  const { data, errors } = await ask(url, '{ operationalPoints(first: 1000) { nodes { name } } }');
  expect(errors).toBeUndefined();
  return [...new Set<string>(data.operationalPoints.nodes.map(({ name }: any) => name))];
}

const ROWS = `query ($source: String!, $revision: Int) {
  operationalPoints(first: 1000, where: { source: { eq: $source } }, at: { revision: $revision }) {
    totalCount
    nodes { name tracks { name } }
  }
}`;

/** Checks that each version is one whole edition, with its file. Gives them as "revision source label". */
export async function wholeVersionsAt(url: string, points = 40): Promise<string[]> {
  const { data, errors } = await ask(
    url,
    '{ revision sources { id versions { number revision sha256 downloadUrl } } }',
  );
  expect(errors).toBeUndefined();
  const found: string[] = [];
  for (const { id: source, versions } of data.sources) {
    for (const { revision, sha256, downloadUrl } of versions) {
      const rows = await ask(url, ROWS, { source, revision });
      expect(rows.errors).toBeUndefined();
      const label = rows.data.operationalPoints.nodes[0].name;
      expect(rows.data.operationalPoints).toEqual({
        totalCount: points,
        nodes: Array(points).fill({ name: label, tracks: [{ name: label }] }),
      });
      const file = edition(source, label, points);
      expect([sha256, await (await fetch(downloadUrl)).text()]).toEqual([hash('sha256', file), file]);
      found[revision - 1] = `${revision} ${source} ${label}`;
    }
  }
  expect(found.filter(Boolean)).toHaveLength(data.revision);
  return found;
}

import { filesOf, Rig } from '../federation/federation';
import type { Level } from './role-table';

/** Adding a source needs a running remote, so these rows join the table once that is up. */
export function addSourceRows(operations: [Level, string][]): void {
  const rig = new Rig();
  beforeAll(async () => {
    const { url } = await rig.national('BE', filesOf('BE', 1, 3));
    operations.push(
      ['admin', `mutation { addRemoteSource(id: "BE", url: "${url}/graphql") { id } }`],
      ['admin', 'mutation { removeSource(id: "BE") { id } }'],
      [
        'admin',
        `mutation { addFeedSource(id: "NAME", url: "${url}/absent.xml", everySeconds: 3600) { id } }`,
      ],
    );
  });
  afterAll(() => rig.close());
}

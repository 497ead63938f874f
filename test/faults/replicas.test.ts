import { upload } from '../access/users';
import { subscribe } from '../history/subscriber';
import { startServe, type RunningServe } from '../support/cli';
import { createTestDatabase, queryOnce, type TestDatabase } from '../support/database';
import { eventually } from '../support/eventually';
import { addAdmin, edition, wholeVersionsAt } from './editions';

let database: TestDatabase;
let replicas: RunningServe[] = [];
beforeAll(async () => {
  database = await createTestDatabase(`ENCODING 'UTF8' TEMPLATE template0`);
  replicas = await Promise.all([1, 2].map(() => startServe([], { env: { DATABASE_URL: database.url } })));
});
afterAll(async () => {
  await Promise.all(replicas.map((replica) => replica.stop()));
  await database.drop();
});

test('two processes that start together run each migration once', async () => {
  const runs = await queryOnce(
    database.url,
    'SELECT DISTINCT count(*)::int FROM rinf_migration GROUP BY name',
  );
  expect(runs).toEqual([{ count: 1 }]);
});

test('an upload to either is served by both, and announced by both once and in order', async () => {
  const admin = await addAdmin(['--database-url', database.url]);
  const [first, second] = replicas as [RunningServe, RunningServe];
  const subscribers = replicas.flatMap(({ url }) =>
    (['websocket', 'sse'] as const).map((transport) =>
      subscribe(url, 'subscription { datasetPublished(after: 0) { revision } }', transport),
    ),
  );
  const publish = async (replica: RunningServe, label: string) => {
    const { status, body } = await upload(replica, admin, edition('NL-0084', label));
    expect(status).toBe(201);
    return `${body.version.revision} NL-0084 ${label}`;
  };
  try {
    const published = [await publish(first, 'A')];
    // From here on, the subscribers are following and not catching up.
    await Promise.all(subscribers.map((subscriber) => subscriber.received(1)));
    published.push(
      await publish(second, 'B'),
      ...(await Promise.all([publish(first, 'C'), publish(second, 'D')])),
    );
    for (const { url } of replicas)
      await eventually(async () => expect(await wholeVersionsAt(url)).toEqual(published.sort()));
    for (const subscriber of subscribers)
      expect(await subscriber.received(4)).toEqual([1, 2, 3, 4].map((revision) => ({ revision })));

    await first.stop('SIGKILL');
    expect(await publish(second, 'E')).toBe('5 NL-0084 E');
  } finally {
    for (const subscriber of subscribers) subscriber.stop();
  }
});

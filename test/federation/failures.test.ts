import { setTimeout as sleep } from 'node:timers/promises';
import { PeerClient } from '../../src/sources/remote/peer-client';
import { DAY, skippingClock } from '../faults/clock';
import { eventually } from '../support/eventually';
import type { Answer, TestGateway } from '../support/gateway';
import { FAULTS, rewriting, type Fault, type FaultyLink } from './faulty-link';
import { addRemoteTo, filesOf, Rig, untilAvailable } from './federation';

const LIST = `query ($where: SectionOfLineFilter) {
  sectionsOfLine(first: 200, where: $where) { complete totalCount nodes { id tracks { id maximumPermittedSpeed } } }
}`;
const DEADLINE = 10 * DAY;
const SILENT: Fault[] = [FAULTS.hangs, FAULTS['stalls in its body']];

const rig = new Rig();
const clock = rig.keep(skippingClock());
const underWay = watchRequests();
let europe: TestGateway;
let belgium: FaultyLink;
let whole: any;
let withoutBelgium: any;

beforeAll(async () => {
  europe = await rig.gateway({ registerOptions: { cacheBytes: 0, deadlineMilliseconds: DEADLINE } });
  await europe.publish(filesOf('NL', 1)[0]!, { source: 'NL' });
  belgium = (await rig.national('BE', filesOf('BE', 2))).link;
  await addRemoteTo(europe, 'BE', belgium.url);
  await addRemoteTo(europe, 'CZ', (await rig.national('CZ', filesOf('CZ', 1))).link.url);
  whole = await europe.data(LIST);
  const { sectionsOfLine } = await europe.data(LIST, { where: { not: { source: { eq: 'BE' } } } });
  withoutBelgium = { sectionsOfLine: { ...sectionsOfLine, complete: false } };
});
afterEach(mendBelgium);
afterAll(() => rig.close());

/** Counts the requests that each remote has yet to answer. */
function watchRequests() {
  const counts: Record<string, number> = { BE: 0, CZ: 0 };
  const { request } = PeerClient.prototype;
  PeerClient.prototype.request = function (this: PeerClient, ...args: Parameters<typeof request>) {
    counts[this.link.source]!++;
    return request.apply(this, args).finally(() => counts[this.link.source]!--);
  } as typeof request;
  return counts;
}

/** Asks for the list. Whenever Belgium alone holds it up, `wait` may let time pass. */
async function listWhile(wait: () => void): Promise<Answer> {
  belgium.requests.length = 0;
  const asked = europe.query(LIST);
  for (;;) {
    const answer = await Promise.race([asked, sleep(10)]);
    if (answer) return answer;
    if (underWay.BE && !underWay.CZ && belgium.requests.some(({ operation }) => operation)) wait();
  }
}

const skipToNextLimit = (most = Infinity) => clock.skip(Math.min(most, ...clock.remaining()));

async function mendBelgium() {
  belgium.mend();
  // A check that began before the mending may hang until its own limit.
  await eventually(() => {
    expect(underWay.CZ).toBe(0);
    clock.skip(DEADLINE);
  });
  await untilAvailable(europe, 'BE');
}

function expectBelgiumMissing({ errors }: Answer) {
  expect(errors?.map(({ extensions }) => extensions)).toEqual([{ code: 'SOURCE_UNAVAILABLE', source: 'BE' }]);
  expect(JSON.stringify(errors)).not.toContain('127.0.0.1');
}

test.each(Object.entries(FAULTS))(
  'a remote that %s costs only its own data, and then recovers',
  async (_, fault) => {
    belgium.fail(fault);
    const answer = await (SILENT.includes(fault) ? listWhile(skipToNextLimit) : europe.query(LIST));
    expect(answer.data).toEqual(withoutBelgium);
    expectBelgiumMissing(answer);
    await untilAvailable(europe, 'BE', false);

    await mendBelgium();
    expect(await europe.data(LIST)).toEqual(whole);
  },
);

test('while the breaker is open, queries do not go to the remote, and its versions are still known', async () => {
  belgium.fail(FAULTS.hangs);
  await listWhile(skipToNextLimit);
  belgium.requests.length = 0;
  expectBelgiumMissing(await europe.query(LIST));
  expect(belgium.requests.filter(({ operation }) => operation)).toEqual([]);
  expect(
    await europe.data('{ source(id: "BE") { available memberState { code } versions { number } } }'),
  ).toEqual({
    source: { available: false, memberState: { code: 'BE' }, versions: [{ number: 2 }, { number: 1 }] },
  });
});

test('a list that could hold nothing of the failed source is complete', async () => {
  belgium.fail(FAULTS['returns 500']);
  const { sectionsOfLine } = await europe.data(LIST, { where: { memberState: { in: ['NL', 'CZ'] } } });
  expect(sectionsOfLine).toEqual({ ...withoutBelgium.sectionsOfLine, complete: true });
});

test.each(['elements', 'children', 'blocks'])(
  'a remote that gives a page and then fails on its %s is left out',
  async (failing) => {
    belgium.fail(FAULTS['returns 500'], ({ operation }) => operation === failing);
    const answer = await europe.query(LIST);
    expect(answer.data.sectionsOfLine).toMatchObject({
      complete: false,
      nodes: withoutBelgium.sectionsOfLine.nodes,
    });
    expectBelgiumMissing(answer);
  },
);

test('one deadline covers all round trips, and leaves time for the other remote', async () => {
  const held: ((value?: unknown) => void)[] = [];
  const slowly: Fault = (...exchange) =>
    new Promise((release) => held.push(release)).then(() => rewriting(String)(...exchange));
  belgium.fail(slowly, ({ operation }) => operation !== undefined);
  const answer = await listWhile(() => {
    if (held.length < underWay.BE!) return;
    skipToNextLimit(DEADLINE / 3);
    for (const release of held.splice(0)) release();
  });
  expect(answer.data).toEqual(withoutBelgium);
  expectBelgiumMissing(answer);
  // It answered each question, so smaller queries may still use it.
  expect(europe.register.isAvailable('BE')).toBe(true);
});

test('rows from the cache cannot pull a failed source back into an answer', async () => {
  const cached = await rig.gateway();
  await cached.publish(filesOf('NL', 1)[0]!, { source: 'NL' });
  await addRemoteTo(cached, 'BE', belgium.url);
  const border = (inner: string) =>
    `{ operationalPoint(uopid: "EU1", source: "NL") { sections { id ${inner} } } }`;
  const { sections } = (await cached.data(border(''))).operationalPoint;
  await cached.data('{ changes(since: 2, first: 500) { nodes { kind } } }');

  belgium.fail(FAULTS['returns 500']);
  const answer = await cached.query(border('tracks { id }'));
  expectBelgiumMissing(answer);
  const dutch = sections.filter(({ id }: any) => id.startsWith('NL/'));
  expect(dutch.length).toBeLessThan(sections.length);
  expect(answer.data.operationalPoint.sections).toMatchObject(dutch);

  const changes = await cached.query(
    '{ revision changes(since: 2, first: 500) { complete nodes { fields { before } } } }',
  );
  expect(changes.data).toEqual({ revision: 3, changes: { complete: false, nodes: [] } });
});

test.each([
  ["names another source's elements", 'page', (answer: string) => answer.replaceAll('"BE/', '"NL/')],
  ['gives rows that were not asked for', 'children', (answer: string) => answer.replaceAll('"BE/', '"CZ/')],
  ['withholds the rows of its own page', 'elements', () => '{"data":{"peer":{"run":[[]]}}}'],
  ['withholds parameters', 'blocks', () => '{"data":{"peer":{"run":[[]]}}}'],
])('a remote that %s is not believed', async (_, lying, change) => {
  belgium.fail(rewriting(change), ({ operation }) => operation === lying);
  const answer = await europe.query(LIST);
  expect(answer.data.sectionsOfLine).toMatchObject({
    complete: false,
    nodes: withoutBelgium.sectionsOfLine.nodes,
  });
  expectBelgiumMissing(answer);
});

test('an answer past the size limit is refused unread', async () => {
  belgium.fail(
    (response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('{'),
    ({ operation }) => !!operation,
  );
  expect((await europe.query(LIST)).errors?.[0]?.message).toMatch(/larger than 134,217,728 bytes/);
});

test("one client's refused question does not make the source unavailable to others", async () => {
  const refusal = rewriting(() => '{"errors":[{"message":"No.","extensions":{"code":"QUERY_TOO_LARGE"}}]}');
  belgium.fail(refusal, ({ operation }) => operation === 'totals');
  expectBelgiumMissing(await europe.query(LIST));
  expect(await europe.data('{ sectionsOfLine { complete nodes { id } } }')).toMatchObject({
    sectionsOfLine: { complete: true },
  });
});

test('a route through a failed source is not called unconnected', async () => {
  const route = '{ route(from: "NL2", to: "BE5") { outcome } }';
  expect(await europe.data(route)).toEqual({ route: { outcome: 'FOUND' } });
  belgium.fail(FAULTS['drops connections']);
  const answer = await europe.query(route);
  expect(answer.data).toEqual({ route: { outcome: 'SOURCE_UNAVAILABLE' } });
  expectBelgiumMissing(answer);
});

test('a dead remote is noticed without any query, and logged without its address', async () => {
  await eventually(() => expect(belgium.openStreams()).toBeGreaterThan(0));
  belgium.fail(FAULTS['drops connections']);
  await untilAvailable(europe, 'BE', false);
  expect(europe.logs.at(-1)).toMatchObject({ source: 'BE', msg: 'A remote source is unavailable' });
  expect(JSON.stringify(europe.logs)).not.toContain('127.0.0.1');
});

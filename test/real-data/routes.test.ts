import { loadNetwork } from '../../src/compatibility/network/load-network';
import { findRoute } from '../../src/compatibility/route/find-route';
import { Leg } from '../../src/compatibility/route/leg';
import { readQuestion } from '../../src/compatibility/route/question';
import { Assessment } from '../../src/compatibility/search/assessment';
import { TrackChoice } from '../../src/compatibility/search/track-choice';
import { readTrain } from '../../src/compatibility/train/read-train';
import { runCli } from '../support/cli';
import { createTestDatabase } from '../support/database';
import { startGateway, type TestGateway } from '../support/gateway';
import { CURRENT, describeRealData, readExpected } from '../support/real-data';

describeRealData('routes over the national files', () => {
  let database: Awaited<ReturnType<typeof createTestDatabase>>;
  let gateway: TestGateway;
  const view = async () => (await gateway.register.reader()).view();
  const routeOf = async (from: string, to: string, train?: object) =>
    findRoute(await view(), readQuestion({ from, to, train }));

  /** A leg for every section of a member state. */
  async function legsIn(memberState: string, train: object) {
    const now = await view();
    const { network } = await loadNetwork(now);
    const choice = new TrackChoice(new Assessment(network, readTrain(train)), null);
    return network.sections.flatMap((section, number) =>
      section.memberState === memberState ? new Leg(now, choice, 2 * number, 0) : [],
    );
  }

  beforeAll(async () => {
    database = await createTestDatabase();
    expect(await runCli(['import', CURRENT, '--database-url', database.url])).toMatchObject({ code: 0 });
    gateway = await startGateway({ databaseUrl: database.url });
    await loadNetwork(await view());
  }, 600_000);
  afterAll(async () => {
    await gateway?.close();
    await database.drop();
  });

  test.each<any>(readExpected().routes)('$names is $km km, to the metre', async (expected) => {
    const { from, to, onlyTracksWithEnergySupplyCode: energySupplySystems, km } = expected;
    const { route } = await gateway.data(
      'query ($from: String!, $to: String!, $train: Train) { route(from: $from, to: $to, train: $train) { outcome lengthKm } }',
      { from, to, train: energySupplySystems && { energySupplySystems } },
    );
    if (km !== null) expect(route).toEqual({ outcome: 'FOUND', lengthKm: km });
    else expect(route.outcome).toBe(energySupplySystems ? 'NO_COMPATIBLE_ROUTE' : 'NOT_CONNECTED');
  });

  test('Helsinki to Malmö needs two gauges, and a change between them', async () => {
    for (const gauge of [1435, 1524]) {
      expect((await routeOf('FI00001', 'SEM', { trackGauges: [gauge] })).outcome).toBe('NO_COMPATIBLE_ROUTE');
    }
    const { outcome, summary } = await routeOf('FI00001', 'SEM', { trackGauges: [1435, 1524] });
    expect([outcome, summary.find(({ rule }) => rule.name === 'gauge-change')!.legs.length]).toEqual([
      'FOUND',
      1,
    ]);
  });

  test('D4 at 120 km/h is held to 100 on line Ah-Vl, whose track AE runs toward Arnhem', async () => {
    const { legs } = await routeOf('NLESTA', 'NLAH', { loadCategory: 'D4', maximumSpeed: 120 });
    expect(legs.map((leg) => [leg.section.line, leg.track!.name, leg.verdict, leg.permittedSpeed])).toEqual([
      ['Ah-Vl', 'AE', 'CONDITIONAL', 100],
    ]);
  });

  test('pantograph height is unknown on every electrified Norwegian track', async () => {
    const energySupplySystems = ['AC20'];
    const legs = await legsIn('NO', {
      energySupplySystems,
      pantographMinimumHeight: 4.8,
      pantographMaximumHeight: 6.5,
    });
    const verdictOf = (leg: Leg, name: string) =>
      leg.checks().find(({ rule }) => rule.name === name)!.verdict;
    const electrified = legs.filter((leg) => verdictOf(leg, 'energy-supply') === 'COMPATIBLE');
    expect(new Set(electrified.map((leg) => verdictOf(leg, 'pantograph-height')))).toEqual(
      new Set(['UNKNOWN']),
    );
  });

  test('the Vuosaari line refuses a passenger train, and not a freight train', async () => {
    const passenger = await routeOf('FI00020', 'FI01321', { kind: 'PASSENGER' });
    expect([passenger.outcome, passenger.summary[0]!.rule.clause]).toEqual([
      'NO_COMPATIBLE_ROUTE',
      'Jt 2024, 14.2',
    ]);
    expect((await routeOf('FI00020', 'FI01321', { kind: 'FREIGHT' })).outcome).toBe('FOUND');
  });

  test('Finland caps a train braked at 55% to 100 km/h throughout', async () => {
    const topSpeedOf = async (train: object) =>
      Math.max(...(await legsIn('FI', train)).map((leg) => leg.permittedSpeed ?? 0));
    expect(await topSpeedOf({ brakedWeightPercentage: 55 })).toBe(100);
    expect(await topSpeedOf({})).toBeGreaterThan(100);
  });
});

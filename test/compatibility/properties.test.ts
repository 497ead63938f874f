import fc from 'fast-check';
import type { Leg } from '../../src/compatibility/route/leg';
import {
  NOT_YET_AVAILABLE,
  inSet,
  point,
  section,
  sectionTrack,
  type ParameterTable,
} from '../fixtures/dataset';
import { legOn, routeOn, viewOf } from './network';
import { EUROPEAN_CASES } from './rule-cases';

const RUNS = { seed: 7, numRuns: 150 };
const POINTS = [...'ABCDEF'];
const GAUGES = { 1435: '30', 1520: '40', 1524: '50', 1668: '70' } as const;
const SYSTEMS = ['AC10', 'DC30', 'DC60'];

const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 6 });
const anyGauge = fc.constantFrom<keyof typeof GAUGES>(1435, 1435, 1435, 1520, 1524, 1668);
const anyTrack = fc.record({
  gauge: maybe(anyGauge),
  /** DC60 comes from a third rail. Null: not yet available. */
  systems: maybe(fc.subarray(SYSTEMS)),
  speed: maybe(fc.constantFrom(20, 80, 160)),
  strip: fc.constantFrom('10', '20', '20'),
});
const anyPoint = fc.constantFrom(...POINTS);
const anyNetwork = fc.array(
  fc.record({
    start: anyPoint,
    end: anyPoint,
    km: fc.nat(9),
    tracks: fc.array(anyTrack, { minLength: 1, maxLength: 2 }),
  }),
  { minLength: 6, maxLength: 13 },
);
const anyTrain = fc.record({
  trackGauges: fc.uniqueArray(anyGauge, { minLength: 1 }),
  energySupplySystems: fc.subarray(SYSTEMS, { minLength: 1 }),
  selfPowered: fc.boolean(),
});
type Made<T> = T extends fc.Arbitrary<infer Value> ? Value : never;

function networkOf(sections: Made<typeof anyNetwork>) {
  const parametersOf = ({ gauge, systems, speed, strip }: Made<typeof anyTrack>) => [
    {
      ITP_NomGauge: gauge ? GAUGES[gauge] : NOT_YET_AVAILABLE,
      IPP_MaxSpeed: speed ?? NOT_YET_AVAILABLE,
      EPA_StripMaterial: strip,
    },
    ...(systems?.length === 0 ? [{ ECS_SystemType: '40' }] : []),
    ...(systems ?? []).map((system) =>
      inSet(system, { ECS_SystemType: system === 'DC60' ? '20' : '10', ECS_VoltFreq: system }),
    ),
  ];
  const built = sections.map(({ start, end, km, tracks }, n) =>
    section(`L${n}`, start, end, {
      lengthKm: km,
      tracks: tracks.map((track, t) => sectionTrack(`${t}`, parametersOf(track))),
    }),
  );
  // Two sources, so that the join is searched too.
  return viewOf({
    BE: built.filter((_, n) => n % 2),
    NL: [...POINTS.map((uopid) => point(uopid)), ...built.filter((_, n) => !(n % 2))],
  });
}

/** 0 to 3, from compatible to incompatible, worked out without the product's rules. */
function severityOn({ gauge, systems }: Made<typeof anyTrack>, train: Made<typeof anyTrain>) {
  const near = gauge && train.trackGauges.some((own) => Math.abs(own - gauge) === 4);
  const byGauge = !gauge ? 2 : train.trackGauges.includes(gauge) ? 0 : near ? 1 : 3;
  const powered = train.selfPowered || systems?.some((system) => train.energySupplySystems.includes(system));
  return Math.max(byGauge, powered ? 0 : systems ? 3 : 2);
}

/** Tries every path without a loop. */
function bruteForce(
  sections: Made<typeof anyNetwork>,
  cost: (section: any) => number,
  at: string,
  seen: string[],
): number {
  if (at === 'B') return 0;
  const onward = sections.map((each) => {
    const next = each.start === at ? each.end : each.end === at ? each.start : at;
    return next === at || seen.includes(next)
      ? Infinity
      : cost(each) + bruteForce(sections, cost, next, [...seen, at]);
  });
  return Math.min(...onward);
}

test('the search finds what trying every path finds', async () => {
  const outcomes = new Set<string>();
  const anyOptions = fc.record({
    unknown: fc.constantFrom('ALLOW', 'AVOID'),
    objective: fc.constantFrom('SHORTEST', 'FASTEST'),
    avoid: fc.subarray(['E', 'F'], { maxLength: 1 }),
  });
  await fc.assert(
    fc.asyncProperty(anyNetwork, anyTrain, anyOptions, async (sections, train, options) => {
      const cost = ({ km, tracks }: (typeof sections)[number]) => {
        const [best] = tracks
          .filter((track) => severityOn(track, train) < (options.unknown === 'AVOID' ? 2 : 3))
          .sort((a, b) => severityOn(a, train) - severityOn(b, train) || (b.speed ?? 0) - (a.speed ?? 0));
        return !best ? Infinity : options.objective === 'FASTEST' ? km / (best.speed ?? 40) : km;
      };
      const cheapest = bruteForce(sections, cost, 'A', options.avoid);
      const shortest = bruteForce(sections, ({ km }) => km, 'A', options.avoid);
      const route = await routeOn(networkOf(sections), { train, options });
      outcomes.add(route.outcome);

      expect(route.outcome).toBe(
        cheapest < Infinity ? 'FOUND' : shortest < Infinity ? 'NO_COMPATIBLE_ROUTE' : 'NOT_CONNECTED',
      );
      if (route.outcome === 'NOT_CONNECTED') return;
      expect(['A', ...route.legs.map((leg) => leg.to.uopid)]).toEqual([
        ...route.legs.map((leg) => leg.from.uopid),
        'B',
      ]);
      const taken = route.legs.map((leg) => sections[Number(leg.section.line.slice(1))]!);
      if (route.outcome === 'FOUND')
        expect(taken.reduce((sum, each) => sum + cost(each), 0)).toBeCloseTo(cheapest, 6);
      else expect(route.lengthKm).toBe(shortest);
    }),
    RUNS,
  );
  expect(outcomes.size).toBe(3);
});

test('on networks large enough for landmarks to guide it, the search equals Bellman and Ford', async () => {
  const size = 70;
  const anySection = fc.record({
    start: fc.nat(size - 1),
    hop: fc.integer({ min: 1, max: 5 }),
    km: fc.nat(30),
    track: anyTrack,
  });
  const anyLargeNetwork = fc.array(anySection, { minLength: 150, maxLength: 220 });
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(anyLargeNetwork, anyTrain, fc.boolean(), async (made, train, fastest) => {
      const sections = made.map(({ start, hop, km, track }) => ({
        start: start ? `P${start}` : 'A',
        end: `P${start + hop}`,
        km,
        tracks: [track],
      }));
      const cost = ({ km, tracks: [track] }: (typeof sections)[number]) =>
        severityOn(track!, train) === 3 ? Infinity : fastest ? km / (track!.speed ?? 40) : km;
      const best: Record<string, number> = { A: 0 };
      for (let round = 0; round < size; round++) {
        for (const each of sections) {
          best[each.end] = Math.min(best[each.end] ?? Infinity, (best[each.start] ?? Infinity) + cost(each));
          best[each.start] = Math.min(best[each.start] ?? Infinity, best[each.end]! + cost(each));
        }
      }
      const view = networkOf(sections as Made<typeof anyNetwork>);
      for (const [to, cheapest] of Object.entries(best)) {
        const { outcome, legs } = await routeOn(view, {
          to,
          train,
          options: { objective: fastest ? 'FASTEST' : 'SHORTEST' },
        });
        const found = legs.reduce((sum, leg) => sum + cost(sections[Number(leg.section.line.slice(1))]!), 0);
        expect(outcome === 'FOUND' ? found : Infinity).toBeCloseTo(cheapest, 6);
        outcomes.add(outcome);
      }
    }),
    { ...RUNS, numRuns: 25 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['FOUND', 'NO_COMPATIBLE_ROUTE']));
});

test('a track is judged the same whatever other tracks its dataset holds', async () => {
  const cases = Object.values(EUROPEAN_CASES).flat();
  const sections = cases.map(([, , , parameters, { tunnels } = {}], n) =>
    section('1', `A${n}`, `B${n}`, { tracks: [sectionTrack('1', parameters, { tunnels })] }),
  );
  const view = viewOf({ NL: sections });
  const said = (leg: Leg) => leg.checks().map(({ verdict, message }) => `${verdict} ${message}`);
  for (const [n, [, , train, parameters, setting]] of cases.entries()) {
    const { legs } = await routeOn(view, { from: `A${n}`, to: `B${n}`, train });
    expect(said(legs[0]!)).toEqual(said(await legOn(train, parameters, setting)));
  }
});

test('a train that can do more gets a route at least as short', async () => {
  const anyAddition = fc.oneof(anyGauge, fc.constantFrom(...SYSTEMS));
  let improved = 0;
  await fc.assert(
    fc.asyncProperty(anyNetwork, anyTrain, anyAddition, async (sections, base, addition) => {
      // The strips make the pantograph rules bite on a newly usable wire.
      const train = { ...base, contactStripMaterials: ['plain carbon'] };
      const field = typeof addition === 'number' ? 'trackGauges' : 'energySupplySystems';
      const view = networkOf(sections);
      const lengthFor = async (each: object) => {
        const route = await routeOn(view, { train: each });
        return route.outcome === 'FOUND' ? route.lengthKm! : Infinity;
      };
      const [before, after] = [
        await lengthFor(train),
        await lengthFor({ ...train, [field]: [...train[field], addition] }),
      ];
      expect(after).toBeLessThanOrEqual(before);
      if (after < before) improved++;
    }),
    RUNS,
  );
  expect(improved).toBeGreaterThan(0);
});

test('withholding a value on a regular section cannot improve a check to compatible', async () => {
  const cases = Object.values(EUROPEAN_CASES).flat();
  async function expectNoNewYes(mixed: typeof cases, memberState: string) {
    const train = Object.assign({}, ...mixed.map((each) => each[2]));
    const tables = mixed.flatMap((each) => [each[3]].flat()) as ParameterTable[];
    const compatibleOn = async (parameters: ParameterTable[]) =>
      (await legOn(train, parameters, { memberState }))
        .checks()
        .filter(({ verdict }) => verdict === 'COMPATIBLE')
        .map(({ rule }) => rule.name);
    const before = await compatibleOn(tables);
    for (const xmlId of new Set(tables.flatMap((table) => Object.keys(table)))) {
      const after = await compatibleOn([
        ...tables.map((table) => ({ ...table, [xmlId]: undefined })),
        { [xmlId]: NOT_YET_AVAILABLE },
      ]);
      expect({ xmlId, newlyCompatible: after.filter((rule) => !before.includes(rule)) }).toEqual({
        xmlId,
        newlyCompatible: [],
      });
    }
  }
  for (const each of cases) await expectNoNewYes([each], 'FI');
  const anyMixture = fc.array(fc.constantFrom(...cases), { minLength: 2, maxLength: 6 });
  await fc.assert(fc.asyncProperty(anyMixture, fc.constantFrom('FI', 'NL'), expectNoNewYes), RUNS);
});

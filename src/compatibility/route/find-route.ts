import { RegisterError } from '../../register/errors';
import type { RegisterView } from '../../register/view';
import { Check } from '../check';
import { loadNetwork } from '../network/load-network';
import type { Network } from '../network/network';
import type { Alternatives } from '../published';
import { TRACK_RULES } from '../rulebook';
import { GAUGE_CHANGE, gaugeChanges } from '../rules/gauge-change';
import { trackGauge } from '../rules/track-gauge';
import { Assessment } from '../search/assessment';
import { cheapestPath, type PathTerms } from '../search/cheapest-path';
import { TrackChoice } from '../search/track-choice';
import type { Train } from '../train/train';
import { Leg } from './leg';
import { unknownPoint } from './points';
import type { RouteQuestion } from './question';
import { Route, type RouteOutcome } from './route';
import { checkStop } from './stops';

export interface FindOptions {
  /** Answer NOT_CONNECTED for a point that the snapshot lacks, instead of refusing the question. */
  readonly allowMissingPoints?: boolean;
}

export async function findRoute(
  view: RegisterView,
  question: RouteQuestion,
  options: FindOptions = {},
): Promise<Route> {
  const { network, failures: silentSources } = await loadNetwork(view);
  const failures = [...silentSources];
  const { train, validOn } = question;
  // A point that is missing may lie in the source that did not answer.
  const { stops, avoid } = locate(network, question, options.allowMissingPoints || failures.length > 0);
  const assessment = new Assessment(network, train, question.unknown);
  const answer = (outcome: RouteOutcome, legs: Leg[] | null): Route => {
    const points = stops.map((stop) => (stop === undefined ? null : network.points[stop]!));
    const mayLieElsewhere = outcome !== 'FOUND' && silentSources.length > 0;
    return new Route(
      view,
      question,
      assessment,
      points,
      mayLieElsewhere ? 'SOURCE_UNAVAILABLE' : outcome,
      legs,
      failures,
    );
  };
  if (!stops.every((stop) => stop !== undefined)) return answer('NOT_CONNECTED', null);

  const choice = new TrackChoice(assessment, validOn);
  const open = stagesOf(choice, stops, {
    constrained: true,
    fastest: question.objective === 'FASTEST',
    avoid,
  });
  const stages = open ?? (train && stagesOf(choice, stops, { constrained: false, fastest: false, avoid }));
  if (!stages) return answer('NOT_CONNECTED', null);
  // Array.prototype.flat takes longer than making the legs.
  const legs = ([] as number[]).concat(...stages).map((arc, index) => new Leg(view, choice, arc, index));
  if (!train || legs.length === 0) return answer('FOUND', legs);

  addGaugeChanges(network, train, legs);
  const atStops = await Promise.all(
    stops.map((stop) => checkStop(view, network.points[stop]!, train, validOn)),
  );
  let legsBefore = 0;
  atStops.forEach(({ checks, failure }, index) => {
    // The start is checked on the first leg, and every other stop on the leg that arrives there.
    legs[Math.max(0, legsBefore - 1)]!.routeChecks.push(
      ...checks.filter((check) => index === 0 || !check.unchecked),
    );
    legsBefore += stages[index]?.length ?? 0;
    if (failure && !failures.some(({ source }) => source === failure.source)) failures.push(failure);
  });
  const canStop = atStops.every(({ checks }) => checks.every(({ verdict }) => verdict !== 'INCOMPATIBLE'));
  return answer(open && canStop ? 'FOUND' : 'NO_COMPATIBLE_ROUTE', legs);
}

function locate(
  network: Network,
  question: RouteQuestion,
  allowMissing: boolean,
): { stops: (number | undefined)[]; avoid: number[] } {
  const find = (argument: string, uopid: string): number | undefined => {
    const point = network.findPoint(uopid);
    if (point === undefined && !allowMissing) throw unknownPoint(network, argument, uopid);
    return point;
  };
  const stops = [
    find('from', question.from),
    ...question.via.map((uopid) => find('via', uopid)),
    find('to', question.to),
  ];
  const avoid = question.avoid.flatMap((uopid) => find('avoid', uopid) ?? []);
  const both = avoid.find((point) => stops.includes(point));
  if (both !== undefined) {
    const message = `avoid: ${JSON.stringify(network.points[both]!.uopid)} is also a point that the route must reach.`;
    throw new RegisterError('BAD_USER_INPUT', message, { argument: 'avoid' });
  }
  return { stops, avoid };
}

/** The arcs from each stop to the next; null unless all are connected. */
function stagesOf(choice: TrackChoice, stops: readonly number[], terms: PathTerms): number[][] | null {
  const stages: number[][] = [];
  for (let index = 1; index < stops.length; index++) {
    const path = cheapestPath(choice, stops[index - 1]!, stops[index]!, terms);
    if (!path) return null;
    stages.push(path);
  }
  return stages;
}

function addGaugeChanges(network: Network, train: Train, legs: readonly Leg[]): void {
  if ((train.trackGauges?.length ?? 0) < 2) return;
  const rule = TRACK_RULES.indexOf(trackGauge);
  const gauged = legs.map(({ from, profile }) => ({
    from,
    gauges: network.factsAt(profile, rule) as Alternatives | null,
  }));
  for (const [index, judgement] of gaugeChanges(train, gauged)) {
    legs[index]!.routeChecks.push(new Check(GAUGE_CHANGE, judgement));
  }
}

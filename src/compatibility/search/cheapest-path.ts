import { NO_EXIT } from '../network/dead-ends';
import type { Network } from '../network/network';
import { PointQueue } from '../network/point-queue';
import { ASSUMED_SPEED, runningSpeedOf, type TrackChoice } from './track-choice';

export interface PathTerms {
  /** Whether to keep to the tracks that the train may use. */
  readonly constrained: boolean;
  /** By running time instead of length. */
  readonly fastest: boolean;
  readonly avoid: readonly number[];
}

// Costs are whole numbers. Each leg adds 1, so of two equal paths the one with fewer legs wins, and a
// section of length 0 still costs something.
const COST_PER_MILLIMETRE = 1024;
const STEPS_PER_BACKWARD_STEP = 8;
const [SETTLED, LEADS_TO_GOAL, HOLDS_GOAL] = [1, 2, 4];

interface Workspace {
  readonly costs: Float64Array;
  readonly arrivals: Int32Array;
  readonly marks: Uint8Array;
  readonly queue: PointQueue;
}

// A search runs without a pause, so all searches of a network can work in the same arrays.
const workspaces = new WeakMap<Network, Workspace>();

function cleanWorkspace(network: Network): Workspace {
  const { length } = network.points;
  const workspace = workspaces.get(network) ?? {
    costs: new Float64Array(length),
    arrivals: new Int32Array(length),
    marks: new Uint8Array(length),
    queue: new PointQueue(),
  };
  workspaces.set(network, workspace);
  workspace.costs.fill(Infinity);
  workspace.marks.fill(0);
  workspace.queue.size = 0;
  return workspace;
}

/**
 * A* guided by the network's landmarks; the arcs in order, or null. Ties go to the better track and then the
 * lower id, never to the order of the search, so a change elsewhere in the network cannot alter a route.
 */
export function cheapestPath(
  choice: TrackChoice,
  from: number,
  to: number,
  terms: PathTerms,
): number[] | null {
  const { network } = choice;
  const { firstArcs, arcs, heads, lengths, landmarks, exits } = network;
  const { constrained, fastest } = terms;
  if (!landmarks.areConnected(from, to)) return null;
  const topSpeed = Math.min(
    choice.assessment.train?.maximumSpeed ?? Infinity,
    Math.max(network.topSpeed, ASSUMED_SPEED),
  );
  const leastCostPerMillimetre = COST_PER_MILLIMETRE / (fastest ? topSpeed : 1);
  const { costs, arrivals, marks, queue } = cleanWorkspace(network);
  // No path is ever cheaper than this.
  for (const point of terms.avoid) costs[point] = -1;
  costs[from] = 0;
  queue.push(from, 0);
  const behindGoal = [to];
  marks[to] = LEADS_TO_GOAL;
  for (let point = to; point !== NO_EXIT; point = exits[point]!) marks[point]! |= HOLDS_GOAL;

  // It goes on until the queue has passed the goal's cost, so that it sees every tie.
  for (let steps = 1; queue.size > 0 && queue.leastCost <= costs[to]!; steps++) {
    const point = queue.pop();
    if (marks[point]! & SETTLED) continue;
    marks[point]! |= SETTLED;
    const reached = costs[point]!;
    for (let index = firstArcs[point]!; index < firstArcs[point + 1]!; index++) {
      const arc = arcs[index]!;
      const head = heads[arc]!;
      if (exits[head] === point && !(marks[head]! & HOLDS_GOAL)) continue;
      const known = costs[head]!;
      const section = arc >> 1;
      let step = lengths[section]! * COST_PER_MILLIMETRE;
      if (known <= reached || (!fastest && known <= reached + step)) continue;
      if (!(constrained ? choice.isOpen(section) : choice.isInForce(section))) continue;
      if (fastest) step = Math.round(step / runningSpeedOf(choice.gradeOf(choice.bestTrack(arc))));
      const cost = reached + step + 1;
      if (cost < known) {
        costs[head] = cost;
        arrivals[head] = arc;
        queue.push(head, cost + landmarks.lowerBound(head, to) * leastCostPerMillimetre);
      } else if (cost === known && isPreferred(choice, arc, arrivals[head]!)) arrivals[head] = arc;
    }
    // A goal that is walled in shows sooner from its own side than by trying all the rest of Europe.
    if (constrained && steps % STEPS_PER_BACKWARD_STEP === 0 && !(marks[from]! & LEADS_TO_GOAL)) {
      if (behindGoal.length === 0) return null;
      stepBack(choice, behindGoal, marks);
    }
  }
  return costs[to] === Infinity ? null : pathTo(network, arrivals, from, to);
}

/** Marks the points from which one more open section leads toward the goal. */
function stepBack(choice: TrackChoice, waiting: number[], marks: Uint8Array): void {
  const { firstArcs, arcs, heads } = choice.network;
  const point = waiting.pop()!;
  for (let index = firstArcs[point]!; index < firstArcs[point + 1]!; index++) {
    const head = heads[arcs[index]!]!;
    if (marks[head]! & LEADS_TO_GOAL || !choice.isOpen(arcs[index]! >> 1)) continue;
    marks[head]! |= LEADS_TO_GOAL;
    waiting.push(head);
  }
}

function isPreferred(choice: TrackChoice, arc: number, rival: number): boolean {
  const difference =
    choice.rankOf(choice.bestTrack(arc), arc) - choice.rankOf(choice.bestTrack(rival), rival);
  return (difference || arc - rival) < 0;
}

function pathTo(network: Network, arrivals: Int32Array, from: number, to: number): number[] {
  const path: number[] = [];
  for (let point = to; point !== from; point = network.tailOf(arrivals[point]!)) path.push(arrivals[point]!);
  return path.reverse();
}

import type { Network } from '../network/network';
import { PointQueue } from './point-queue';
import type { TrackChoice } from './track-choice';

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

// A search runs without a pause, so all searches of a network can work in the same arrays.
const workspaces = new WeakMap<Network, { costs: Float64Array; arrivals: Int32Array }>();

/**
 * Dijkstra's search; the arcs in order, or null. Published lengths are often below the straight line, which
 * rules out a geometric heuristic. Ties go to the better track and then the lower id, never to the order of
 * the search, so a change elsewhere in the network cannot alter a route.
 */
export function cheapestPath(
  choice: TrackChoice,
  from: number,
  to: number,
  terms: PathTerms,
): number[] | null {
  const { network } = choice;
  const { firstArcs, arcs, heads, lengths, points } = network;
  const { constrained, fastest } = terms;
  let workspace = workspaces.get(network);
  if (!workspace) {
    workspace = { costs: new Float64Array(points.length), arrivals: new Int32Array(points.length) };
    workspaces.set(network, workspace);
  }
  const { costs, arrivals } = workspace;
  costs.fill(Infinity);
  // No path is ever cheaper than this.
  for (const point of terms.avoid) costs[point] = -1;
  costs[from] = 0;
  const queue = new PointQueue();
  queue.push(from, 0);

  while (queue.size > 0) {
    const reached = queue.leastCost;
    const point = queue.pop();
    if (point === to) return pathTo(network, arrivals, from, to);
    if (reached > costs[point]!) continue;
    for (let index = firstArcs[point]!; index < firstArcs[point + 1]!; index++) {
      const arc = arcs[index]!;
      const head = heads[arc]!;
      const known = costs[head]!;
      const section = arc >> 1;
      let step = lengths[section]! * COST_PER_MILLIMETRE;
      if (known <= reached || (!fastest && known <= reached + step)) continue;
      if (!(constrained ? choice.isOpen(section) : choice.isInForce(section))) continue;
      if (fastest) step = Math.round(step / choice.runningSpeed(choice.bestTrack(arc)));
      const cost = reached + step + 1;
      if (cost < known) {
        costs[head] = cost;
        arrivals[head] = arc;
        queue.push(head, cost);
      } else if (cost === known && isPreferred(choice, arc, arrivals[head]!)) arrivals[head] = arc;
    }
  }
  return null;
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

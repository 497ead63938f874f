import { CostQueue } from './cost-queue';
import type { Graph } from './topology';

const COUNT = 16;

/**
 * Lower bounds on the length of any route, whatever the train. Published lengths are often below the straight
 * line, so geometry gives none. But the rail distances from a landmark to two points cannot differ by more
 * than the distance between the two.
 */
export class Landmarks {
  /** By point: equal for points that rails connect. */
  private readonly islands: Int32Array;
  /** For each point, its distance from each of its island's landmarks. */
  private readonly distances: Float64Array;

  constructor(graph: Graph) {
    const { length } = graph.points;
    this.islands = new Int32Array(length).fill(-1);
    this.distances = new Float64Array(length * COUNT);
    const nearest = new Float64Array(length).fill(Infinity);
    for (let point = 0; point < length; point++) {
      if (this.islands[point] === -1)
        measure(graph, [point], nearest, (reached) => (this.islands[reached] = point));
    }
    // Each round takes, on every island, the point that is farthest from those taken before.
    for (let round = 0; round < COUNT; round++) {
      const farthest = new Map<number, number>();
      this.islands.forEach((island, point) => {
        if (nearest[point]! >= nearest[farthest.get(island) ?? point]!) farthest.set(island, point);
      });
      const distances = new Float64Array(length).fill(Infinity);
      measure(graph, farthest.values(), distances, (point) => {
        this.distances[point * COUNT + round] = distances[point]!;
        nearest[point] = Math.min(nearest[point]!, distances[point]!);
      });
    }
  }

  get byteLength(): number {
    return this.islands.byteLength + this.distances.byteLength;
  }

  areConnected(a: number, b: number): boolean {
    return this.islands[a] === this.islands[b];
  }

  /** In millimetres, for connected points. */
  lowerBound(a: number, b: number): number {
    const { distances } = this;
    let bound = 0;
    for (let landmark = 0; landmark < COUNT; landmark++) {
      const difference = Math.abs(distances[a * COUNT + landmark]! - distances[b * COUNT + landmark]!);
      if (difference > bound) bound = difference;
    }
    return bound;
  }
}

/** Dijkstra's search over all sections, from the nearest of some points. */
function measure(
  { firstArcs, arcs, heads, lengths }: Graph,
  starts: Iterable<number>,
  distances: Float64Array,
  settle: (point: number) => void,
): void {
  const queue = new CostQueue();
  for (const start of starts) queue.push(start, (distances[start] = 0));
  while (queue.size > 0) {
    const reached = queue.leastCost;
    const point = queue.pop();
    if (reached > distances[point]!) continue;
    settle(point);
    for (let index = firstArcs[point]!; index < firstArcs[point + 1]!; index++) {
      const head = heads[arcs[index]!]!;
      const distance = reached + lengths[arcs[index]! >> 1]!;
      if (distance < distances[head]!) queue.push(head, (distances[head] = distance));
    }
  }
}

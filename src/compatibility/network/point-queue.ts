/** A binary heap of points by cost. A point may be in it more than once. */
export class PointQueue {
  size = 0;
  private costs = new Float64Array(8);
  private points = new Int32Array(8);

  get leastCost(): number {
    return this.costs[0]!;
  }

  push(point: number, cost: number): void {
    if (this.size === this.points.length) this.grow();
    const { costs, points } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (costs[parent]! <= cost) break;
      costs[at] = costs[parent]!;
      points[at] = points[parent]!;
      at = parent;
    }
    costs[at] = cost;
    points[at] = point;
  }

  pop(): number {
    const { costs, points } = this;
    const least = points[0]!;
    const size = --this.size;
    const cost = costs[size]!;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && costs[child + 1]! < costs[child]!) child++;
      if (cost <= costs[child]!) break;
      costs[at] = costs[child]!;
      points[at] = points[child]!;
      at = child;
    }
    costs[at] = cost;
    points[at] = points[size]!;
    return least;
  }

  private grow(): void {
    const { costs, points } = this;
    this.costs = new Float64Array(2 * costs.length);
    this.costs.set(costs);
    this.points = new Int32Array(2 * points.length);
    this.points.set(points);
  }
}

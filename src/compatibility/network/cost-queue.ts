/** A binary heap of points or arcs, by cost. One may be in it more than once. */
export class CostQueue {
  size = 0;
  private costs = new Float64Array(8);
  private items = new Int32Array(8);

  get leastCost(): number {
    return this.costs[0]!;
  }

  push(item: number, cost: number): void {
    if (this.size === this.items.length) this.grow();
    const { costs, items } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (costs[parent]! <= cost) break;
      costs[at] = costs[parent]!;
      items[at] = items[parent]!;
      at = parent;
    }
    costs[at] = cost;
    items[at] = item;
  }

  pop(): number {
    const { costs, items } = this;
    const least = items[0]!;
    const size = --this.size;
    const cost = costs[size]!;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && costs[child + 1]! < costs[child]!) child++;
      if (cost <= costs[child]!) break;
      costs[at] = costs[child]!;
      items[at] = items[child]!;
      at = child;
    }
    costs[at] = cost;
    items[at] = items[size]!;
    return least;
  }

  private grow(): void {
    const { costs, items } = this;
    this.costs = new Float64Array(2 * costs.length);
    this.costs.set(costs);
    this.items = new Int32Array(2 * items.length);
    this.items.set(items);
  }
}

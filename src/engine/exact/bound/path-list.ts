/**
 * The cheapest paths that start at one moment with one class, the cheapest first. A dearer path stays
 * only if it leaves some aircraft free that each cheaper one uses, so the last path uses none.
 */
export class PathList {
  size = 0;
  changed = false;
  readonly cost: Float64Array;
  /** The aircraft that a path is remembered to land, as bits. */
  readonly used: Int32Array;
  readonly aircraft: Int32Array;
  readonly cell: Int32Array;
  /** Where the table keeps the rest of the path. */
  readonly rest: Int32Array;
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
    this.cost = new Float64Array(capacity + 1);
    this.used = new Int32Array(capacity + 1);
    this.aircraft = new Int32Array(capacity + 1);
    this.cell = new Int32Array(capacity + 1);
    this.rest = new Int32Array(capacity + 1);
  }

  /** Leaves only the path that lands nobody. */
  reset(): void {
    this.size = 1;
    this.changed = false;
    this.cost[0] = this.used[0] = 0;
    this.aircraft[0] = -1;
  }

  costUsingOnly(allowed: number): number {
    let at = 0;
    while ((this.used[at] & ~allowed) !== 0) at++;
    return this.cost[at];
  }

  add(cost: number, used: number, aircraft: number, cell: number, rest: number): void {
    const { cost: costs, used: uses } = this;
    let at = 0;
    for (; at < this.size && costs[at] <= cost; at++) if ((uses[at] & ~used) === 0) return;

    let end = at;
    for (let other = at; other < this.size; other++) {
      if ((used & ~uses[other]) !== 0) this.move(other, end++);
    }
    for (let other = end; other > at; other--) this.move(other - 1, other);
    costs[at] = cost;
    uses[at] = used;
    this.aircraft[at] = aircraft;
    this.cell[at] = cell;
    this.rest[at] = rest;
    this.size = end + 1;
    this.changed = true;
    if (this.size > this.capacity) this.mergeTwo();
  }

  /** Forgets every aircraft outside `kept`. */
  forget(kept: number): void {
    const { used } = this;
    let end = 0;
    for (let at = 0; at < this.size; at++) {
      this.changed ||= (used[at] & ~kept) !== 0;
      used[at] &= kept;
      let cheaper = 0;
      while (cheaper < end && (used[cheaper] & ~used[at]) !== 0) cheaper++;
      if (cheaper === end) this.move(at, end++);
    }
    this.size = end;
  }

  /** A merged path has the lower cost and remembers only what both use, so it undercuts both. */
  private mergeTwo(): void {
    const { used } = this;
    for (let dearer = this.size - 2; dearer > 0; dearer--) {
      for (let cheaper = dearer - 1; cheaper >= 0; cheaper--) {
        if (this.aircraft[cheaper] !== this.aircraft[dearer]) continue;
        used[cheaper] &= used[dearer];
        return this.forget(-1);
      }
    }
    used[this.size - 2] = 0;
    this.size--;
  }

  private move(from: number, to: number): void {
    if (from === to) return;
    this.cost[to] = this.cost[from];
    this.used[to] = this.used[from];
    this.aircraft[to] = this.aircraft[from];
    this.cell[to] = this.cell[from];
    this.rest[to] = this.rest[from];
  }
}

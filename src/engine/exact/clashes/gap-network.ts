import { breakpointsOf, cheapestTimes, costAt } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';

/**
 * The cheapest times under a growing set of demands of the form "b lands at least so long after a".
 * This linear programme is the dual of a minimum-cost flow. A new demand pushes b later along the shortest
 * ways through the slack; where a way leads back to a, flow is sent round it. Times stay whole.
 * The timers' `Network` is faster, but can only add a landing behind all others, where this ties any two.
 */
export class GapNetwork {
  /** By aircraft, and then 0 for the node `zero`. */
  readonly time: Float64Array;
  readonly zero: number;
  cost = 0;

  private readonly problem: Problem;
  /** Demand d is the edges 2d, forwards, and 2d + 1, back. Each is in a list of those out of its tail. */
  private readonly head: number[] = [];
  private readonly offset: number[] = [];
  private readonly room: number[] = [];
  private readonly nextEdge: number[] = [];
  private readonly firstEdge: Int32Array;
  private edgeCount = 0;
  private readonly saved: { edgeCount: number; time: Float64Array; room: number[] }[] = [];

  private readonly distance: Float64Array;
  private readonly cameBy: Int32Array;
  private readonly settled: Uint8Array;

  /** Each cheapest time must lie in its window. */
  constructor(problem: Problem) {
    const { size, costs } = problem;
    const { earliest, latest } = problem.availability;
    this.problem = problem;
    this.zero = size;
    this.time = Float64Array.of(...cheapestTimes(costs), 0);
    this.firstEdge = new Int32Array(size + 1).fill(-1);
    this.distance = new Float64Array(size + 1);
    this.cameBy = new Int32Array(size + 1);
    this.settled = new Uint8Array(size + 1);
    for (let aircraft = 0; aircraft < size; aircraft++) {
      this.link(size, aircraft, earliest[aircraft], Infinity, 0);
      this.link(aircraft, size, -latest[aircraft], Infinity, 0);
      // A breakpoint is a demand that gives way, once the flow on it reaches its rate.
      for (const { time, before, after } of breakpointsOf(costs, aircraft)) {
        this.link(size, aircraft, time, before, 0);
        this.link(aircraft, size, -time, after, 0);
      }
    }
  }

  save(depth: number): void {
    const saved = (this.saved[depth] ??= { edgeCount: 0, time: this.time.slice(), room: [] });
    saved.edgeCount = this.edgeCount;
    saved.time.set(this.time);
    for (let edge = 0; edge < this.edgeCount; edge++) saved.room[edge] = this.room[edge];
  }

  restore(depth: number): void {
    const saved = this.saved[depth];
    while (this.edgeCount > saved.edgeCount) {
      const edge = --this.edgeCount;
      this.firstEdge[this.head[edge ^ 1]] = this.nextEdge[edge];
    }
    for (let edge = 0; edge < this.edgeCount; edge++) this.room[edge] = saved.room[edge];
    this.time.set(saved.time);
    this.updateCost();
  }

  /** Returns false if that is impossible for less than `cutoff`; the network must then be restored. */
  demand(a: number, b: number, gap: number, cutoff: number): boolean {
    const { time, distance } = this;
    let flow = 0;
    for (let shortfall = time[a] + gap - time[b]; shortfall > 0;) {
      const gained = this.searchFrom(b, a, shortfall);
      const drift = Math.max(0, gained - distance[this.zero]);
      for (let node = 0; node < time.length; node++)
        time[node] += Math.max(0, gained - distance[node]) - drift;
      if (gained > 0) this.updateCost();
      if (this.cost >= cutoff) return false;
      shortfall -= gained;
      if (shortfall > 0) flow += this.sendFlow(b, a);
      if (flow === Infinity) return false;
    }
    this.link(a, b, gap, Infinity, flow);
    return true;
  }

  /** Dijkstra's search through the slack. Returns the distance to `goal`, or `limit` if that is less. */
  private searchFrom(start: number, goal: number, limit: number): number {
    const { time, distance, settled, head } = this;
    distance.fill(limit);
    settled.fill(0);
    distance[start] = 0;
    for (let node = start; distance[node] < distance[goal];) {
      settled[node] = 1;
      for (let edge = this.firstEdge[node]; edge >= 0; edge = this.nextEdge[edge]) {
        const reach = distance[node] + time[head[edge]] - time[node] - this.offset[edge];
        if (this.room[edge] === 0 || reach >= distance[head[edge]]) continue;
        distance[head[edge]] = reach;
        this.cameBy[head[edge]] = edge;
      }
      node = goal;
      for (let other = 0; other < time.length; other++) {
        if (!settled[other] && distance[other] < distance[node]) node = other;
      }
    }
    return distance[goal];
  }

  private sendFlow(start: number, goal: number): number {
    const { cameBy, head, room } = this;
    let amount = Infinity;
    for (let node = goal; node !== start; node = head[cameBy[node] ^ 1])
      amount = Math.min(amount, room[cameBy[node]]);
    for (let node = goal; node !== start && amount < Infinity; node = head[cameBy[node] ^ 1]) {
      room[cameBy[node]] -= amount;
      room[cameBy[node] ^ 1] += amount;
    }
    return amount;
  }

  private link(a: number, b: number, gap: number, room: number, flow: number): void {
    this.addEdge(a, b, gap, room);
    this.addEdge(b, a, -gap, flow);
  }

  private addEdge(tail: number, head: number, offset: number, room: number): void {
    const edge = this.edgeCount++;
    this.head[edge] = head;
    this.offset[edge] = offset;
    this.room[edge] = room;
    this.nextEdge[edge] = this.firstEdge[tail];
    this.firstEdge[tail] = edge;
  }

  private updateCost(): void {
    this.cost = 0;
    for (let aircraft = 0; aircraft < this.zero; aircraft++) {
      this.cost += costAt(this.problem.costs, aircraft, this.time[aircraft]);
    }
  }
}

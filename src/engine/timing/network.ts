import {
  breakpointBefore,
  cheapestTime,
  costAt,
  type Costs,
  slopeAfter,
  slopeBefore,
} from '../problem/costs.ts';

/**
 * The cheapest times for landings that are tied by least gaps, kept as each is added: the primal-dual method
 * for the linear programme. A late landing pushes on those that hold it back. The push flows along
 * tight gaps until a landing resists it, by a breakpoint of its cost or by its soonest time; where none does, all
 * that it reached move earlier together. Times stay whole, and the flow proves them optimal.
 */
export class Network {
  readonly time: Float64Array;
  /** When each would land if all landed as soon as they could. */
  readonly soonest: Float64Array;
  cost = 0;
  /** How many landings have been added or reached by a push: the measure of its work. */
  steps = 0;
  private count = 0;

  private readonly costs: Costs;
  private readonly aircraft: Int32Array;
  /** How much more push a landing bears before it is better moved. */
  private readonly spare: Float64Array;
  /** Arcs into landing k are those from `firstIn[k]` up to `firstIn[k + 1]`; arcs out of it are a linked list. */
  private readonly firstIn: Int32Array;
  private readonly firstOut: Int32Array;
  private readonly nextOut: number[] = [];
  private readonly leader: number[] = [];
  private readonly follower: number[] = [];
  private readonly gap: number[] = [];
  private readonly flow: number[] = [];
  private arcs = 0;

  /** The search for a resisting landing. `cameBy` holds an arc, or its complement if walked forwards. */
  private readonly reached: Int32Array;
  private readonly cameBy: Int32Array;
  private readonly isReached: Uint8Array;
  private reachedCount = 0;

  private readonly saved;
  /** Nothing before this landing differs from what was saved. */
  private changedFrom = 0;

  constructor(costs: Costs, capacity: number) {
    const reals = () => new Float64Array(capacity);
    this.time = reals();
    this.soonest = reals();
    this.costs = costs;
    this.aircraft = new Int32Array(capacity);
    this.spare = reals();
    this.firstIn = new Int32Array(capacity + 1);
    this.firstOut = new Int32Array(capacity);
    this.reached = new Int32Array(capacity);
    this.cameBy = new Int32Array(capacity);
    this.isReached = new Uint8Array(capacity);
    this.saved = { count: 0, cost: 0, time: reals(), spare: reals(), flow: [] as number[] };
  }

  clear(): void {
    this.count = this.arcs = this.cost = this.changedFrom = 0;
    this.save();
  }

  save(): void {
    const { saved, count } = this;
    for (let at = this.changedFrom; at < count; at++) {
      saved.time[at] = this.time[at];
      saved.spare[at] = this.spare[at];
    }
    for (let arc = this.firstIn[this.changedFrom]; arc < this.arcs; arc++) saved.flow[arc] = this.flow[arc];
    saved.cost = this.cost;
    saved.count = this.changedFrom = count;
  }

  restore(): void {
    const { saved, firstIn } = this;
    const arcs = firstIn[saved.count];
    for (let arc = this.arcs - 1; arc >= arcs; arc--) this.firstOut[this.leader[arc]] = this.nextOut[arc];
    for (let at = this.changedFrom; at < saved.count; at++) {
      this.time[at] = saved.time[at];
      this.spare[at] = saved.spare[at];
    }
    for (let arc = firstIn[this.changedFrom]; arc < arcs; arc++) this.flow[arc] = saved.flow[arc];
    this.arcs = arcs;
    this.cost = saved.cost;
    this.count = this.changedFrom = saved.count;
  }

  /** Ties the next landing to an earlier one, and returns the soonest time that this leaves it. */
  tie(leader: number, gap: number): number {
    const arc = this.arcs++;
    this.leader[arc] = leader;
    this.follower[arc] = this.count;
    this.gap[arc] = gap;
    this.flow[arc] = 0;
    this.nextOut[arc] = this.firstOut[leader];
    this.firstOut[leader] = arc;
    return this.soonest[leader] + gap;
  }

  /** `soonest` is no less than any answer of {@link tie}, and no more than `latest`. */
  add(aircraft: number, soonest: number, latest: number): void {
    const { time, costs } = this;
    const added = this.count++;
    this.steps++;
    let start = Math.max(soonest, Math.min(cheapestTime(costs, aircraft), latest));
    for (let arc = this.firstIn[added]; arc < this.arcs; arc++) {
      start = Math.max(start, time[this.leader[arc]] + this.gap[arc]);
    }
    time[added] = start;
    this.firstIn[added + 1] = this.arcs;
    this.firstOut[added] = -1;
    this.soonest[added] = soonest;
    this.aircraft[added] = aircraft;
    this.cost += costAt(costs, aircraft, start);

    for (let pushed = 0; time[added] > soonest;) {
      const push = time[added] > latest ? Infinity : this.slope(added) - pushed;
      this.spare[added] = Math.max(0, -push);
      if (push <= 0) return;
      const resister = this.findResister(added);
      if (resister < 0) {
        this.moveReached(time[added] > latest ? time[added] - latest : Infinity);
        continue;
      }
      const borne = this.pushOn(resister, added, push);
      if (borne === push) return;
      pushed += borne;
    }
    this.spare[added] = Infinity;
  }

  /** What landing one unit earlier saves. */
  private slope(landing: number): number {
    return slopeBefore(this.costs, this.aircraft[landing], this.time[landing]);
  }

  private findResister(pusher: number): number {
    const { time, reached, isReached, firstIn, leader, follower, gap, flow, nextOut } = this;
    while (this.reachedCount > 0) isReached[reached[--this.reachedCount]] = 0;
    this.reach(pusher, 0);
    for (let next = 0; next < this.reachedCount; next++) {
      const landing = reached[next];
      if (this.spare[landing] > 0) return landing;
      for (let arc = firstIn[landing]; arc < firstIn[landing + 1]; arc++) {
        if (time[leader[arc]] + gap[arc] === time[landing]) this.reach(leader[arc], arc);
      }
      for (let arc = this.firstOut[landing]; arc >= 0; arc = nextOut[arc]) {
        if (flow[arc] > 0) this.reach(follower[arc], ~arc);
      }
    }
    return -1;
  }

  private reach(landing: number, by: number): void {
    if (this.isReached[landing]) return;
    this.steps++;
    this.isReached[landing] = 1;
    this.cameBy[landing] = by;
    this.reached[this.reachedCount++] = landing;
    this.changedFrom = Math.min(this.changedFrom, landing);
  }

  /** Sends as much of the push as the way to the resister takes, and returns how much. */
  private pushOn(resister: number, pusher: number, push: number): number {
    const { cameBy, leader, follower, flow } = this;
    let borne = Math.min(push, this.spare[resister]);
    for (let at = resister; at !== pusher;) {
      const arc = cameBy[at];
      if (arc < 0) borne = Math.min(borne, flow[~arc]);
      at = arc < 0 ? leader[~arc] : follower[arc];
    }
    for (let at = resister; at !== pusher;) {
      const arc = cameBy[at];
      if (arc < 0) flow[~arc] -= borne;
      else flow[arc] += borne;
      at = arc < 0 ? leader[~arc] : follower[arc];
    }
    this.spare[resister] -= borne;
    return borne;
  }

  /** Moves the reached landings earlier, until one meets a breakpoint, its soonest time or another landing. */
  private moveReached(atMost: number): void {
    const { time, costs, aircraft, soonest, reached, firstIn, leader } = this;
    let step = atMost;
    for (let next = 0; next < this.reachedCount; next++) {
      const landing = reached[next];
      const stop = Math.max(breakpointBefore(costs, aircraft[landing], time[landing]), soonest[landing]);
      step = Math.min(step, time[landing] - stop);
      for (let arc = firstIn[landing]; arc < firstIn[landing + 1]; arc++) {
        if (!this.isReached[leader[arc]])
          step = Math.min(step, time[landing] - time[leader[arc]] - this.gap[arc]);
      }
    }
    for (let next = 0; next < this.reachedCount; next++) {
      const landing = reached[next];
      this.cost -= step * this.slope(landing);
      time[landing] -= step;
      this.spare[landing] =
        time[landing] === soonest[landing]
          ? Infinity
          : slopeAfter(costs, aircraft[landing], time[landing]) - this.slope(landing);
    }
  }
}

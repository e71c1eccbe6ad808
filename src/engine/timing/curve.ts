/**
 * The least cost of a queue on one runway if its last aircraft must be down by time t:
 * `cost` plus `weight * (at - t)` for each breakpoint after t. It is convex, and ends at `soonest`.
 * With time negated, the same curve costs a queue by the time before which its first may not land.
 */
export class Curve {
  cost = 0;
  /** By how much the queue breaks latest times, even when all land as soon as they can. */
  overshoot = 0;
  /** The separation class of the last aircraft, or -1 for an empty queue. */
  lastClass = -1;
  private soonest = -Infinity;
  private breakpoints = 0;
  /** Rising. */
  private readonly at: Float64Array;
  private readonly weight: Float64Array;

  constructor(longestQueue: number) {
    this.at = new Float64Array(2 * longestQueue);
    this.weight = new Float64Array(2 * longestQueue);
  }

  /** Becomes `queue`, which may be this curve, with room behind it for an aircraft that needs `gap`. */
  follow(queue: Curve, gap: number, earliest: number): void {
    const { at, weight } = this;
    const soonest = Math.max(queue.soonest + gap, earliest);
    let breakpoints = 0;
    for (let point = 0; point < queue.breakpoints; point++) {
      if (queue.at[point] + gap <= soonest) continue;
      at[breakpoints] = queue.at[point] + gap;
      weight[breakpoints++] = queue.weight[point];
    }
    this.breakpoints = breakpoints;
    this.soonest = soonest;
    this.cost = queue.cost;
    this.overshoot = queue.overshoot;
  }

  /** Lands the aircraft that {@link follow} made room for. Its cost is a V about `cheapest`. */
  land(cheapest: number, latest: number, earlyRate: number, lateRate: number): void {
    const { at, weight, soonest } = this;
    let { breakpoints, cost } = this;
    const limit = Math.max(latest, soonest);
    const best = Math.max(soonest, Math.min(cheapest, limit));
    this.overshoot += limit - latest;
    cost += best > cheapest ? (best - cheapest) * lateRate : (cheapest - best) * earlyRate;

    // Its latest time pulls the queue forward at any cost,
    let forced = 0;
    while (breakpoints > 0 && at[breakpoints - 1] > limit) {
      cost += weight[--breakpoints] * (at[breakpoints] - limit);
      forced += weight[breakpoints];
    }
    if (forced > 0) {
      at[breakpoints] = limit;
      weight[breakpoints++] = forced;
    }
    // and its lateness as far as that pays.
    let pull = lateRate;
    while (pull > 0 && breakpoints > 0 && at[breakpoints - 1] > best) {
      const pulled = Math.min(pull, weight[breakpoints - 1]);
      cost += pulled * (at[breakpoints - 1] - best);
      pull -= pulled;
      if ((weight[breakpoints - 1] -= pulled) === 0) breakpoints--;
    }
    if (best > soonest) {
      let place = breakpoints++;
      for (; place > 0 && at[place - 1] > best; place--) {
        at[place] = at[place - 1];
        weight[place] = weight[place - 1];
      }
      at[place] = best;
      weight[place] = earlyRate + lateRate - pull;
    }
    this.breakpoints = breakpoints;
    this.cost = cost;
  }

  /** By how much this queue ends too late for `rest`, a curve in negated time, to follow it after `gap`. */
  overshootInto(rest: Curve, gap: number): number {
    return this.overshoot + Math.max(0, this.soonest + gap + rest.soonest);
  }

  /** The least cost of both queues: they give way to each other, the cheapest breakpoints first. */
  costWith(rest: Curve, gap: number): number {
    let cost = this.cost + rest.cost;
    let mine = this.breakpoints - 1;
    let theirs = rest.breakpoints - 1;
    let myWeight = this.weightOf(mine);
    let theirWeight = rest.weightOf(theirs);
    while (mine >= 0 || theirs >= 0) {
      const overlap = this.timeOf(mine) + gap + rest.timeOf(theirs);
      if (overlap <= 0) break;
      if (myWeight < theirWeight) {
        cost += myWeight * overlap;
        theirWeight -= myWeight;
        myWeight = this.weightOf(--mine);
      } else {
        cost += theirWeight * overlap;
        myWeight -= theirWeight;
        theirWeight = rest.weightOf(--theirs);
      }
    }
    return cost;
  }

  /** Below the breakpoints stands a wall, at the soonest time. */
  private timeOf(point: number): number {
    return point < 0 ? this.soonest : this.at[point];
  }

  private weightOf(point: number): number {
    return point < 0 ? Infinity : this.weight[point];
  }
}

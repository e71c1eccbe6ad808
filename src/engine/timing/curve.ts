/**
 * The least cost of a queue on one runway if its last aircraft must be down by time t:
 * `cost` plus `weight * (at - t)` for each bend after t. It is convex, and ends at `soonest`.
 * With time negated, the same curve prices a queue by the time before which its first may not land.
 */
export class Curve {
  cost = 0;
  /** By how much the queue breaks latest times, even when all land as soon as they can. */
  overshoot = 0;
  /** The separation class of the last aircraft, or -1 for an empty queue. */
  lastClass = -1;
  private soonest = -Infinity;
  private bends = 0;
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
    let bends = 0;
    for (let bend = 0; bend < queue.bends; bend++) {
      if (queue.at[bend] + gap <= soonest) continue;
      at[bends] = queue.at[bend] + gap;
      weight[bends++] = queue.weight[bend];
    }
    this.bends = bends;
    this.soonest = soonest;
    this.cost = queue.cost;
    this.overshoot = queue.overshoot;
  }

  /** Lands the aircraft that {@link follow} made room for. */
  land(target: number, latest: number, earlyPenalty: number, latePenalty: number): void {
    const { at, weight, soonest } = this;
    let { bends, cost } = this;
    const limit = Math.max(latest, soonest);
    const best = Math.max(soonest, Math.min(target, limit));
    this.overshoot += limit - latest;
    cost += best > target ? (best - target) * latePenalty : (target - best) * earlyPenalty;

    // Its latest time pulls the queue forward at any price,
    let forced = 0;
    while (bends > 0 && at[bends - 1] > limit) {
      cost += weight[--bends] * (at[bends] - limit);
      forced += weight[bends];
    }
    if (forced > 0) {
      at[bends] = limit;
      weight[bends++] = forced;
    }
    // and its lateness as far as that pays.
    let pull = latePenalty;
    while (pull > 0 && bends > 0 && at[bends - 1] > best) {
      const pulled = Math.min(pull, weight[bends - 1]);
      cost += pulled * (at[bends - 1] - best);
      pull -= pulled;
      if ((weight[bends - 1] -= pulled) === 0) bends--;
    }
    if (best > soonest) {
      let place = bends++;
      for (; place > 0 && at[place - 1] > best; place--) {
        at[place] = at[place - 1];
        weight[place] = weight[place - 1];
      }
      at[place] = best;
      weight[place] = earlyPenalty + latePenalty - pull;
    }
    this.bends = bends;
    this.cost = cost;
  }

  /** By how much this queue ends too late for `rest`, a curve in negated time, to follow it after `gap`. */
  overshootInto(rest: Curve, gap: number): number {
    return this.overshoot + Math.max(0, this.soonest + gap + rest.soonest);
  }

  /** The least cost of both queues: they give way to each other, the cheapest bends first. */
  costWith(rest: Curve, gap: number): number {
    let cost = this.cost + rest.cost;
    let mine = this.bends - 1;
    let theirs = rest.bends - 1;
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

  /** Below the bends stands a wall, at the soonest time. */
  private timeOf(bend: number): number {
    return bend < 0 ? this.soonest : this.at[bend];
  }

  private weightOf(bend: number): number {
    return bend < 0 ? Infinity : this.weight[bend];
  }
}

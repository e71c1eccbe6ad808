import { nextOpenTime } from '../../problem/closures.ts';
import { leastCostWithin } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';
import { horizonOf } from '../bound/time-grid.ts';
import { cellsBetween, type CountGraph, type Slot } from './count-graph.ts';

/**
 * A Lagrangian relaxation of one runway whose path lands exactly as many of each class as there are, so that it
 * cannot avoid changing class. Each landing goes to whichever aircraft of its class costs least then, beyond its
 * multiplier. Only neighbours are separated. Any multipliers give a true bound.
 */
export class CountTable {
  readonly problem: Problem;
  readonly multiplierCount: number;
  readonly stepScale: Float64Array;
  private readonly graph: CountGraph;
  /** By slot and cell: the least cost of the rest, if that slot is taken then or later. */
  private readonly costFromThere: Float64Array;
  /** By class and cell: the cheapest landing, and whose it is. */
  private readonly landing: Float64Array[];
  private readonly taker: Int32Array[];
  /** By aircraft, from its earliest cell. A cell costs its cheapest moment. */
  private readonly ownCosts: Float64Array[];
  /** By class: its aircraft as bits, in the words of a label's landed set. */
  private readonly members: Int32Array[];
  private noise = 0;

  constructor(problem: Problem, graph: CountGraph) {
    const { size, costs, gaps, availability } = problem;
    const { earliest, latest } = availability;
    this.problem = problem;
    this.graph = graph;
    this.multiplierCount = size;
    this.stepScale = new Float64Array(size).fill(1);
    this.costFromThere = new Float64Array(graph.cellCount);
    const { step } = graph;
    const cells = Math.ceil(horizonOf(problem) / step);
    this.landing = graph.weights.map(() => new Float64Array(cells));
    this.taker = graph.weights.map(() => new Int32Array(cells));
    this.ownCosts = problem.ids.map((_, aircraft) => {
      const firstCell = this.cellOf(earliest[aircraft]);
      return new Float64Array(this.cellOf(latest[aircraft]) - firstCell + 1).map((_cost, wait) => {
        const start = (firstCell + wait) * step;
        const first = nextOpenTime(availability, aircraft, 0, Math.max(start, earliest[aircraft]));
        const last = Math.min(start + step - 1, latest[aircraft]);
        return first <= last ? leastCostWithin(costs, aircraft, first, last) : Infinity;
      });
    });
    this.members = graph.weights.map(() => new Int32Array((size + 31) >> 5));
    gaps.classOf.forEach((group, aircraft) => (this.members[group][aircraft >> 5] |= 1 << aircraft));
  }

  /** Returns the bound at these multipliers. Writes how it would change with each into `subgradient`. */
  evaluate(multipliers: Float64Array, subgradient: Float64Array): number {
    const { slots, slotsAt } = this.graph;
    this.findTakers(multipliers);
    for (let at = slots.length - 1; at >= 0; at--) this.fill(slots[at]);

    subgradient.fill(1);
    const owed = multipliers.reduce((sum, multiplier) => sum + multiplier, 0);
    this.noise = owed * 1e-12;
    let [choices, leader, time] = [slotsAt.get(0)!, undefined as Slot | undefined, -Infinity];
    const readyFor = (slot: Slot) => time + (leader ? this.gap(leader, slot) : 0);
    const cost = (slot: Slot) => this.costFrom(slot, readyFor(slot));
    const least = Math.min(...choices.map(cost));
    while (least < Infinity && choices.length > 0) {
      const slot = choices.reduce((best, other) => (cost(other) < cost(best) ? other : best));
      time = Math.max(slot.first, readyFor(slot));
      while (this.costFrom(slot, time + 1) === this.costFrom(slot, time)) time++;
      subgradient[this.taker[slot.group][time]]--;
      [choices, leader] = [slot.next, slot];
    }
    return owed + least - this.noise;
  }

  /** At the multipliers last evaluated: what the aircraft still to land cost at least, less their multipliers. */
  costToGo(state: Int32Array, ready: number): number {
    const { weights, slotsAt } = this.graph;
    let key = 0;
    let landed = 0;
    for (let group = 0; group < weights.length; group++) {
      const members = this.members[group];
      for (let word = 0; word < members.length; word++) {
        const count = bitCount(state[word] & members[word]);
        key += count * weights[group];
        landed += count;
      }
    }
    let least = landed === this.problem.size ? 0 : Infinity;
    for (const slot of slotsAt.get(key) ?? [])
      least = Math.min(least, this.costFrom(slot, this.cellOf(state[ready + slot.group])));
    return least - this.noise;
  }

  private cellOf(time: number): number {
    return Math.floor(time / this.graph.step) | 0;
  }

  private gap(leader: Slot, follower: Slot): number {
    return cellsBetween(this.problem.gaps, this.graph.step, leader.group, follower.group);
  }

  private costFrom(slot: Slot, time: number): number {
    const from = Math.max(time, slot.first);
    return from > slot.last ? Infinity : this.costFromThere[slot.offset + from];
  }

  private findTakers(multipliers: Float64Array): void {
    const { gaps, availability } = this.problem;
    for (const row of this.landing) row.fill(Infinity);
    this.ownCosts.forEach((own, aircraft) => {
      const [landing, taker] = [this.landing[gaps.classOf[aircraft]], this.taker[gaps.classOf[aircraft]]];
      const multiplier = multipliers[aircraft];
      for (
        let wait = 0, time = this.cellOf(availability.earliest[aircraft]);
        wait < own.length;
        wait++, time++
      ) {
        if (own[wait] - multiplier >= landing[time]) continue;
        landing[time] = own[wait] - multiplier;
        taker[time] = aircraft;
      }
    });
  }

  private fill(slot: Slot): void {
    const { costFromThere } = this;
    const { group, first, last, offset, next } = slot;
    const landing = this.landing[group];
    const end = next.length > 0 ? Infinity : 0;
    for (let time = first; time <= last; time++) costFromThere[offset + time] = end;
    for (const follower of next) {
      const gap = this.gap(slot, follower);
      const theirs = follower.offset + gap;
      const soonest = follower.first - gap;
      for (let time = Math.min(last, follower.last - gap); time >= first; time--) {
        const rest = costFromThere[theirs + (time > soonest ? time : soonest)];
        if (rest < costFromThere[offset + time]) costFromThere[offset + time] = rest;
      }
    }
    let least = Infinity;
    for (let time = last; time >= first; time--) {
      const cost = costFromThere[offset + time] + landing[time];
      if (cost < least) least = cost;
      costFromThere[offset + time] = least;
    }
  }
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

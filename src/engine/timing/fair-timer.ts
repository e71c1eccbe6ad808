import { wouldOvertake } from '../problem/fairness.ts';
import { excessShift, type ShiftCounts } from '../problem/overtaking.ts';
import type { Problem } from '../problem/problem.ts';
import type { Order, OrderChange, Timer } from './order.ts';

/** The positions that may change, and the overtakings that their aircraft have with all who may not. */
export interface Movable {
  first: number;
  last: number;
  withOthers: ShiftCounts;
}

/** Holds another timer's orders to the shift limit. A place too far counts as an overshoot of one longest gap. */
export class FairTimer implements Timer {
  overshoot = 0;
  private readonly timer: Timer;
  private readonly problem: Problem;
  private readonly order: Order;
  private readonly movable: Movable;
  private cursor = 0;

  constructor(timer: Timer, problem: Problem, order: Order, movable: Movable) {
    this.timer = timer;
    this.problem = problem;
    this.order = order;
    this.movable = movable;
  }

  get work(): number {
    return this.timer.work;
  }

  rewind(): number {
    this.cursor = this.movable.first;
    return this.timer.rewind();
  }

  advance(): void {
    this.cursor++;
    this.timer.advance();
  }

  costOf(change: OrderChange, allowance: number): number {
    this.overshoot = this.excessBetween(this.cursor, change.to) * this.problem.gaps.longestGap;
    if (this.overshoot > 0 && allowance < Infinity) return Infinity;
    const cost = this.timer.costOf(change, allowance);
    this.overshoot += this.timer.overshoot;
    return cost;
  }

  accept(change: OrderChange): void {
    this.timer.accept(change);
  }

  /** Reordering these positions changes the counts of their own aircraft alone. */
  excessBetween(from: number, to: number): number {
    const { fairness } = this.problem;
    const { aircraft } = this.order;
    const { first, last, withOthers } = this.movable;
    let excess = 0;
    for (let at = from; at < to; at++) {
      const own = aircraft[at];
      let overtakes = withOthers.overtakes[own];
      let overtakenBy = withOthers.overtakenBy[own];
      for (let before = first; before < at; before++)
        if (wouldOvertake(fairness, aircraft[before], own)) overtakenBy++;
      for (let after = at + 1; after < last; after++)
        if (wouldOvertake(fairness, own, aircraft[after])) overtakes++;
      excess += excessShift(fairness, overtakes, overtakenBy);
    }
    return excess;
  }
}

import { mayUse } from '../problem/availability.ts';
import { swap } from '../problem/numbers.ts';
import { couplesRunways } from '../problem/properties.ts';
import { hasSides, otherSide } from '../problem/sides.ts';
import { Order, type OrderChange, straightLanes } from '../timing/order.ts';
import type { Budget } from './budget.ts';
import type { Stretch } from './stretch.ts';
import { MOVES } from './tuning.ts';

/** Makes small random changes to a stretch's order, one at a time, and keeps or undoes each. */
export class Mover implements OrderChange {
  to = 0;
  runways = 0;
  readonly lanes: Int32Array;
  private from = 0;
  private tailsExchanged = false;
  private readonly stretch: Stretch;
  private readonly order: Order;
  private readonly kept: Order;
  private readonly budget: Budget;
  private readonly hasSides: boolean;
  private readonly hasDependence: boolean;

  constructor(stretch: Stretch, budget: Budget) {
    const { problem } = stretch;
    this.stretch = stretch;
    this.order = stretch.order;
    this.kept = new Order(problem);
    this.budget = budget;
    this.lanes = straightLanes(problem.runwayCount);
    this.hasSides = hasSides(problem);
    this.hasDependence = couplesRunways(problem);
  }

  /** Takes the order as it stands for the one to go back to. */
  reset(): void {
    this.kept.copy(this.order);
  }

  /** Changes the order from that position on. Says whether the result is worth costing. */
  move(from: number): boolean {
    const runwayCount = this.lanes.length;
    const reach = Math.floor(-Math.log(1 - this.budget.random()) * MOVES.meanReach * runwayCount);
    this.from = from;
    this.to = Math.min(this.stretch.last, from + 2 + reach);
    this.runways = 0;

    const { below } = MOVES;
    const draw = this.budget.random();
    if (draw < below.swapEnds) this.swapEnds();
    else if (draw < below.shiftAlong || runwayCount === 1) this.shiftAlong();
    else if (draw < below.shiftAcross) this.shiftAcross();
    else if (draw < below.changeRunway) this.changeRunway();
    else if (draw < below.exchangeRuns || !this.stretch.mayExchangeTails) this.exchangeRuns();
    else this.swapAndExchangeTails();
    if (runwayCount > 1 && !this.tailsExchanged && this.budget.chance(MOVES.alsoExchangeChance))
      this.exchangeTailsAfter();
    if (this.hasSides && this.budget.chance(MOVES.alsoHopChance)) this.hop();
    return this.runways !== 0 && this.isAllowed();
  }

  keep(): void {
    const { order, kept, lanes, to } = this;
    kept.copyRange(order, this.from, to);
    if (!this.tailsExchanged) return;
    order.exchangeTails(to, lanes);
    kept.exchangeTails(to, lanes);
  }

  /** Ends a move, whether or not it was kept. */
  finish(): void {
    const { lanes } = this;
    this.order.copyRange(this.kept, this.from, this.to);
    if (this.tailsExchanged) for (let lane = 0; lane < lanes.length; lane++) lanes[lane] = lane;
    this.tailsExchanged = false;
  }

  private changeRunway(): void {
    const { runway } = this.order;
    this.to = this.from + 1;
    this.touch(this.from);
    runway[this.from] = this.otherThan(runway[this.from]);
    this.touch(this.from);
  }

  private exchangeRuns(): void {
    const { runway } = this.order;
    const one = runway[this.from];
    const other = this.otherThan(one);
    for (let at = this.from; at < this.to; at++) {
      if (runway[at] === one) runway[at] = other;
      else if (runway[at] === other) runway[at] = one;
    }
    this.runways = (1 << one) | (1 << other);
  }

  private swapAndExchangeTails(): void {
    if (this.budget.chance(0.5)) this.to = this.from;
    else {
      this.to = Math.min(this.to, this.from + 2 + this.budget.below(3));
      this.swapEnds();
    }
    this.exchangeTailsAfter();
  }

  private exchangeTailsAfter(): void {
    if (!this.stretch.mayExchangeTails) return;
    const one = this.order.runway[this.from];
    const other = this.otherThan(one);
    swap(this.lanes, one, other);
    this.runways |= (1 << one) | (1 << other);
    this.tailsExchanged = true;
  }

  private swapEnds(): void {
    if (this.to - this.from < 2) return;
    swap(this.order.aircraft, this.from, this.to - 1);
    this.touch(this.from);
    this.touch(this.to - 1);
  }

  /** One aircraft goes to the other end of the range, and to another runway. */
  private shiftAcross(): void {
    const at = this.rotate(this.budget.chance(0.5));
    this.touch(at);
    this.order.runway[at] = this.otherThan(this.order.runway[at]);
    this.touch(at);
  }

  /** One aircraft, or a few in a row, go to the other end of the range. */
  private shiftAlong(): void {
    const later = this.budget.chance(0.5);
    const count = this.budget.chance(MOVES.groupChance) ? 2 + this.budget.below(2 * this.lanes.length) : 1;
    if (count >= this.to - this.from) return;
    let moved = 0;
    for (let turn = 0; turn < count; turn++) moved |= 1 << this.order.runway[this.rotate(later)];
    let passed = this.hasDependence ? -1 : 0;
    const start = later ? this.from : this.from + count;
    for (let at = start; at < start + this.to - this.from - count; at++) passed |= 1 << this.order.runway[at];
    this.runways = moved & passed;
  }

  /** Moves the aircraft at one end of the range to the other, and returns where it went. */
  private rotate(later: boolean): number {
    const { aircraft, runway } = this.order;
    const [end, step] = later ? [this.to - 1, 1] : [this.from, -1];
    for (let at = later ? this.from : this.to - 1; at !== end; at += step) {
      swap(aircraft, at, at + step);
      swap(runway, at, at + step);
    }
    return end;
  }

  private hop(): void {
    const { aircraft, near, runway } = this.order;
    if (this.to === this.from) return;
    near[this.from] = otherSide(
      this.stretch.problem,
      aircraft[this.from],
      runway[this.from],
      near[this.from],
    );
    this.touch(this.from);
  }

  private isAllowed(): boolean {
    const { aircraft, runway } = this.order;
    for (let at = this.from; at < this.to; at++) {
      if (!mayUse(this.stretch.problem.availability, aircraft[at], runway[at])) return false;
    }
    return true;
  }

  private touch(position: number): void {
    this.runways |= 1 << this.order.runway[position];
  }

  private otherThan(runway: number): number {
    return (runway + 1 + this.budget.below(this.lanes.length - 1)) % this.lanes.length;
  }
}

import { mayUse } from '../problem/problem.ts';
import {
  acrossClosure,
  type Change,
  hasClosures,
  hasDependentRunways,
  Order,
  straightLanes,
  swap,
} from '../timing/order.ts';
import type { Effort } from './budget.ts';
import type { Stretch } from './stretch.ts';

/** How many places on one runway a move spans, on average, beyond its first two positions. */
const MEAN_REACH = 2.5;

/** Makes small random changes to a stretch's order, one at a time, and keeps or undoes each. */
export class Mover implements Change {
  to = 0;
  runways = 0;
  readonly lanes: Int32Array;
  private from = 0;
  private crossed = false;
  private readonly stretch: Stretch;
  private readonly order: Order;
  private readonly kept: Order;
  private readonly effort: Effort;
  private readonly hasClosures: boolean;
  private readonly hasDependence: boolean;

  constructor(stretch: Stretch, effort: Effort) {
    const { problem } = stretch;
    this.stretch = stretch;
    this.order = stretch.order;
    this.kept = new Order(problem);
    this.effort = effort;
    this.lanes = straightLanes(problem.runwayCount);
    this.hasClosures = hasClosures(problem);
    this.hasDependence = hasDependentRunways(problem);
  }

  /** Takes the order as it stands for the one to go back to. */
  reset(): void {
    this.kept.copy(this.order);
  }

  /** Changes the order from that position on. Says whether the result is worth pricing. */
  move(from: number): boolean {
    const runwayCount = this.lanes.length;
    const reach = Math.floor(-Math.log(1 - this.effort.random()) * MEAN_REACH * runwayCount);
    this.from = from;
    this.to = Math.min(this.stretch.last, from + 2 + reach);
    this.runways = 0;

    const draw = this.effort.random();
    if (draw < 0.3) this.swapEnds();
    else if (draw < 0.5 || runwayCount === 1) this.shiftAlong();
    else if (draw < 0.65) this.shiftAcross();
    else if (draw < 0.75) this.changeRunway();
    else if (draw < 0.87 || !this.stretch.crossable) this.exchangeRuns();
    else this.exchangeTails();
    if (runwayCount > 1 && !this.crossed && this.effort.chance(0.15)) this.crossAfter();
    if (this.hasClosures && this.effort.chance(0.1)) this.hop();
    return this.runways !== 0 && this.isAllowed();
  }

  keep(): void {
    const { order, kept, lanes, to } = this;
    kept.copyRange(order, this.from, to);
    if (!this.crossed) return;
    order.cross(to, lanes);
    kept.cross(to, lanes);
  }

  /** Ends a move, whether or not it was kept. */
  finish(): void {
    const { lanes } = this;
    this.order.copyRange(this.kept, this.from, this.to);
    if (this.crossed) for (let lane = 0; lane < lanes.length; lane++) lanes[lane] = lane;
    this.crossed = false;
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

  private exchangeTails(): void {
    if (this.effort.chance(0.5)) this.to = this.from;
    else {
      this.to = Math.min(this.to, this.from + 2 + this.effort.below(3));
      this.swapEnds();
    }
    this.crossAfter();
  }

  private crossAfter(): void {
    if (!this.stretch.crossable) return;
    const one = this.order.runway[this.from];
    const other = this.otherThan(one);
    swap(this.lanes, one, other);
    this.runways |= (1 << one) | (1 << other);
    this.crossed = true;
  }

  private swapEnds(): void {
    if (this.to - this.from < 2) return;
    swap(this.order.aircraft, this.from, this.to - 1);
    this.touch(this.from);
    this.touch(this.to - 1);
  }

  /** One aircraft goes to the other end of the range, and to another runway. */
  private shiftAcross(): void {
    const at = this.rotate(this.effort.chance(0.5));
    this.touch(at);
    this.order.runway[at] = this.otherThan(this.order.runway[at]);
    this.touch(at);
  }

  /** One aircraft, or a few in a row, go to the other end of the range. */
  private shiftAlong(): void {
    const later = this.effort.chance(0.5);
    const count = this.effort.chance(0.25) ? 2 + this.effort.below(2 * this.lanes.length) : 1;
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
    const { near, runway } = this.order;
    if (this.to === this.from) return;
    near[this.from] = acrossClosure(this.stretch.problem, runway[this.from], near[this.from]);
    this.touch(this.from);
  }

  private isAllowed(): boolean {
    const { aircraft, runway } = this.order;
    for (let at = this.from; at < this.to; at++) {
      if (!mayUse(this.stretch.problem, aircraft[at], runway[at])) return false;
    }
    return true;
  }

  private touch(position: number): void {
    this.runways |= 1 << this.order.runway[position];
  }

  private otherThan(runway: number): number {
    return (runway + 1 + this.effort.below(this.lanes.length - 1)) % this.lanes.length;
  }
}

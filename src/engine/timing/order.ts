import { swap } from '../problem/numbers.ts';
import type { Problem } from '../problem/problem.ts';

/**
 * Who lands in which turn and on which runway, by position. An aircraft follows all before it on its own
 * runway and on those that depend on it; between independent runways the order says nothing.
 */
export class Order {
  readonly aircraft: Int32Array;
  readonly runway: Int32Array;
  /** Roughly when the position lands. It only says on which side of a closure, or of a spacing's edge. */
  readonly near: Float64Array;
  /** What has become of each runway beyond the last position, after {@link exchangeTails}. */
  readonly beyond: Int32Array;

  constructor({ size, runwayCount }: Problem) {
    this.aircraft = new Int32Array(size);
    this.runway = new Int32Array(size);
    this.near = new Float64Array(size);
    this.beyond = straightLanes(runwayCount);
  }

  /** From that position on, the traffic of each runway r moves to `lanes[r]`: the move known as 2-opt*. */
  exchangeTails(from: number, lanes: Int32Array): void {
    const { runway, beyond } = this;
    for (let at = from; at < runway.length; at++) runway[at] = lanes[runway[at]];
    for (let lane = 0; lane < beyond.length; lane++) beyond[lane] = lanes[beyond[lane]];
  }

  /** Sorts these positions by `near`. Equals keep their order. */
  sortByNear(from: number, to: number): void {
    const { aircraft, runway, near } = this;
    for (let next = from + 1; next < to; next++) {
      const time = near[next];
      for (let at = next; at > from && near[at - 1] > time; at--) {
        swap(aircraft, at, at - 1);
        swap(runway, at, at - 1);
        near[at] = near[at - 1];
        near[at - 1] = time;
      }
    }
  }

  copyRange(source: Order, from: number, to: number): void {
    for (let at = from; at < to; at++) {
      this.aircraft[at] = source.aircraft[at];
      this.runway[at] = source.runway[at];
      this.near[at] = source.near[at];
    }
  }

  copy(source: Order): void {
    this.copyRange(source, 0, this.aircraft.length);
    this.beyond.set(source.beyond);
  }
}

export const straightLanes = (runwayCount: number): Int32Array =>
  new Int32Array(runwayCount).map((_, r) => r);

/** How an order differs from the one that a timer last accepted. */
export interface OrderChange {
  /** Positions from the timer's cursor up to this one may have been rewritten. */
  to: number;
  /** The positions after those are to be read as exchanged by these lanes. */
  lanes: Int32Array;
  /** Bit r is set if anything on runway r differs. */
  runways: number;
}

/** Costs changes to a safe order, each with its cheapest times. It reads the order in place. */
export interface Timer {
  /** Of the last change tried: by how much it breaks latest times, in all (its deadline violation). */
  readonly overshoot: number;
  /** The units of work that it has done. */
  readonly work: number;
  /** Accepts the order as it stands, puts the cursor on the first movable position, and returns the cost. */
  rewind(): number;
  advance(): void;
  /** May answer Infinity for a change that looks set to add more than `allowance`. */
  costOf(change: OrderChange, allowance: number): number;
  /** Accepts the change last costed. The caller has exchanged the order's tails by its lanes. */
  accept(change: OrderChange): void;
}

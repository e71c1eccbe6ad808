import { cheapestTime, lateRate } from '../problem/costs.ts';
import { needSameGaps } from '../problem/gaps.ts';
import type { Budget } from './budget.ts';
import type { Stretch } from './stretch.ts';
import { SHIFTS } from './tuning.ts';

export const SHIFT_BITS = 4;
const VALUES = 1 << SHIFT_BITS;
/** Added to a shift, it puts an aircraft just past the one whose place it reaches. */
const JUST_PAST = 0.4;

/**
 * What each value of each aircraft's shift gene means. The steps are drawn anew for each run, so a second
 * visit to the same aircraft tries other orders.
 */
export class Shifts {
  private readonly stretch: Stretch;
  private readonly budget: Budget;
  private readonly size: number;
  /** By aircraft and value: the key by which it is sorted, and how many of its followers go with it. */
  private readonly keyOf: Float64Array;
  private readonly towOf: Uint8Array;
  private readonly keys: Float64Array;
  private displaced = -1;

  /** The four bits stand for a short and a long step each way, and the steps add up. */
  constructor(stretch: Stretch, budget: Budget) {
    const { runwayCount } = stretch.problem;
    this.stretch = stretch;
    this.budget = budget;
    this.size = stretch.last - stretch.first;
    this.keyOf = new Float64Array(this.size * VALUES);
    this.towOf = new Uint8Array(this.size * VALUES);
    this.keys = new Float64Array(this.size);

    const short = () => 1 + budget.below(runwayCount);
    const long = (room: number) => 2 + budget.below(1 + (budget.chance(0.5) ? room : budget.below(room)));
    for (let at = 0; at < this.size; at++) {
      const steps = [short(), -short(), long(this.size - 1 - at), -long(at)];
      const tows = steps.map(() => (budget.chance(SHIFTS.towChance) ? this.drawTow(at) : 0));
      for (let value = 0; value < VALUES; value++) {
        const bits = value ^ (value >> 1);
        let [shift, towed] = [0, 0];
        for (let bit = 0; bit < SHIFT_BITS; bit++) {
          if (((bits >> bit) & 1) === 0) continue;
          shift += steps[bit];
          towed = tows[bit];
        }
        this.define(at, value, shift > 0 ? shift + towed : shift, towed);
      }
    }
  }

  /**
   * A perturbation that forces one aircraft far from its place: its gene then only chooses where. Sending a cheap aircraft to the
   * back, or fetching a late one, often pays only once the others have closed up, and a population that may
   * undo the move does so before they have.
   */
  displaceOne(): void {
    const { budget, size } = this;
    const { problem, order, first } = this.stretch;
    const later = budget.chance(SHIFTS.laterChance);
    const [{ at }] = Array.from({ length: SHIFTS.candidates }, () => {
      const fromEnd = budget.below(Math.max(1, (size - 3) >> 1));
      const drawn = later ? fromEnd : size - 1 - fromEnd;
      const reluctance = later
        ? lateRate(problem.costs, first + drawn) * (0.5 + budget.random())
        : cheapestTime(problem.costs, first + drawn) - order.near[first + drawn];
      return { at: drawn, reluctance };
    }).sort((a, b) => a.reluctance - b.reluctance);

    const room = later ? size - 1 - at : at;
    const least = Math.min(room, 2 + budget.below(room >> 1));
    for (let value = 0; value < VALUES; value++) {
      const distance = least + Math.floor((value / VALUES) * (room - least + 1));
      this.define(at, value, later ? distance : -distance, 0);
    }
    this.displaced = at;
  }

  /** Sorts the stretch's movable aircraft by their shift genes, which lie `stride` apart. */
  arrange(genes: Int32Array, stride: number): void {
    const { keys, size } = this;
    const { first } = this.stretch;
    const { aircraft } = this.stretch.order;
    for (let next = 0, key = 0, towed = 0; next < size; next++) {
      const value = genes[stride * next];
      if (value !== 0 || next === this.displaced || towed-- <= 0) {
        key = this.keyOf[next * VALUES + value];
        towed = this.towOf[next * VALUES + value];
      }
      let at = next;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        aircraft[first + at] = aircraft[first + at - 1];
      }
      keys[at] = key;
      aircraft[first + at] = first + next;
    }
  }

  /** A few followers, or all that make one batch of a class with it. */
  private drawTow(at: number): number {
    const { problem, first } = this.stretch;
    let batch = 0;
    while (at + batch + 1 < this.size && needSameGaps(problem.gaps, first + at, first + at + batch + 1))
      batch++;
    return batch > 0 && this.budget.chance(0.5) ? batch : 1 + this.budget.below(2 * problem.runwayCount);
  }

  private define(at: number, value: number, shift: number, towed: number): void {
    this.keyOf[at * VALUES + value] = at + shift + Math.sign(shift) * JUST_PAST;
    this.towOf[at * VALUES + value] = towed;
  }
}

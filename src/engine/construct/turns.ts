import { type Fairness, queuesInTurn, wouldOvertake } from '../problem/fairness.ts';
import { noShifts, type ShiftCounts } from '../problem/overtaking.ts';

/** Says when one more aircraft may land, so that all who have landed keep the shift limit among themselves. */
export class Turns {
  private readonly fairness: Fairness;
  private readonly time: Float64Array;
  private readonly inTimeOrder: readonly number[];
  private readonly counts: ShiftCounts;
  private readonly hasLanded: Uint8Array;
  /** By aircraft: its queue, its place in it, and how many of that queue lie up to the last that has landed. */
  private readonly queueOf = new Map<number, { inTurn: number[]; reached: number }>();
  private readonly place: Int32Array;

  /** It reads the times and the landed aircraft in place, and must {@link note} each that lands from now on. */
  constructor(fairness: Fairness, time: Float64Array, inTimeOrder: readonly number[]) {
    this.fairness = fairness;
    this.time = time;
    this.inTimeOrder = inTimeOrder;
    this.counts = noShifts(time.length);
    this.hasLanded = new Uint8Array(time.length);
    this.place = new Int32Array(time.length);
    for (const inTurn of queuesInTurn(fairness)) {
      const queue = { inTurn, reached: 0 };
      inTurn.forEach((aircraft, at) => {
        this.queueOf.set(aircraft, queue);
        this.place[aircraft] = at;
      });
    }
    for (const aircraft of inTimeOrder) this.note(aircraft);
  }

  /** The soonest time from `notBefore` at which it overtakes no more than it may. */
  soonest(aircraft: number, notBefore: number): number {
    const { maxShift } = this.fairness;
    const last = this.overtakenFrom(aircraft, notBefore).find(
      (other, passed) => passed >= maxShift || this.counts.overtakenBy[other] >= maxShift,
    );
    return last === undefined ? notBefore : this.time[last];
  }

  /** The last time at which it is overtaken no more than it may be. */
  latest(aircraft: number): number {
    const { maxShift } = this.fairness;
    const first = this.dueLater(aircraft)
      .sort((a, b) => this.time[a] - this.time[b])
      .find((other, passed) => passed >= maxShift || this.counts.overtakes[other] >= maxShift);
    return first === undefined ? Infinity : this.time[first];
  }

  note(aircraft: number): void {
    const { time, counts } = this;
    const count = (overtaker: number, overtaken: number) => {
      counts.overtakes[overtaker]++;
      counts.overtakenBy[overtaken]++;
    };
    for (const other of this.overtakenFrom(aircraft, time[aircraft])) count(aircraft, other);
    for (const other of this.dueLater(aircraft)) if (time[other] < time[aircraft]) count(other, aircraft);
    this.hasLanded[aircraft] = 1;
    const queue = this.queueOf.get(aircraft);
    if (queue) queue.reached = Math.max(queue.reached, this.place[aircraft] + 1);
  }

  /** Those that it would overtake by landing then, the latest first. */
  private overtakenFrom(aircraft: number, moment: number): number[] {
    const { inTimeOrder, time } = this;
    const found: number[] = [];
    if (!this.queueOf.has(aircraft)) return found;
    for (let at = inTimeOrder.length - 1; at >= 0 && time[inTimeOrder[at]] > moment; at--) {
      const other = inTimeOrder[at];
      if (this.hasLanded[other] && wouldOvertake(this.fairness, aircraft, other)) found.push(other);
    }
    return found;
  }

  private dueLater(aircraft: number): number[] {
    const queue = this.queueOf.get(aircraft);
    const later = queue?.inTurn.slice(this.place[aircraft], queue.reached) ?? [];
    return later.filter((other) => this.hasLanded[other] && wouldOvertake(this.fairness, other, aircraft));
  }
}

import { type Fairness, wouldOvertake } from '../../problem/fairness.ts';
import { excessShifts, noShifts, type ShiftCounts } from '../../problem/overtaking.ts';

/** The overtakings that a branch of the clash search has granted, out of those that the limit allows. */
export class Overtakings {
  private readonly fairness: Fairness;
  private readonly everyone: number[];
  private readonly granted: Uint8Array;
  private readonly counts: ShiftCounts;

  constructor(fairness: Fairness, size: number) {
    this.fairness = fairness;
    this.everyone = Array.from({ length: size }, (_, aircraft) => aircraft);
    this.granted = new Uint8Array(size * size);
    this.counts = noShifts(size);
  }

  /** An overtaking, not yet granted, of an aircraft that breaks the limit at these times. Each such has one. */
  toDecide(time: Float64Array): [overtaker: number, overtaken: number] | undefined {
    const { fairness, everyone } = this;
    const excess = excessShifts(fairness, everyone, time);
    for (const a of everyone) {
      for (const b of everyone) {
        const isOpen =
          time[a] < time[b] && wouldOvertake(fairness, a, b) && !this.granted[a * everyone.length + b];
        if (isOpen && excess[a] + excess[b] > 0) return [a, b];
      }
    }
    return undefined;
  }

  /** Runs `search` with that overtaking granted, if the limit has room for it. */
  grant(overtaker: number, overtaken: number, search: () => void): void {
    const { overtakes, overtakenBy } = this.counts;
    if (Math.max(overtakes[overtaker], overtakenBy[overtaken]) >= this.fairness.maxShift) return;
    const count = (change: number) => {
      this.granted[overtaker * this.everyone.length + overtaken] += change;
      overtakes[overtaker] += change;
      overtakenBy[overtaken] += change;
    };
    count(1);
    search();
    count(-1);
  }
}

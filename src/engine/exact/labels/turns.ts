import { compareTurns, type Fairness, queuesInTurn } from '../../problem/fairness.ts';
import { hasLanded } from './label.ts';

/**
 * Who may land next under the shift limit, once a certain set has landed. Labels land aircraft in time order, so
 * this depends on the set alone, and only a few sets can be reached (Balakrishnan and Chandran).
 */
export class NextInTurn {
  private readonly fairness: Fairness;
  private readonly queues: number[][];
  /** By aircraft: the last set after which it was allowed to land. */
  private readonly allowedAfter: Float64Array;
  private set = 0;

  constructor(fairness: Fairness) {
    this.fairness = fairness;
    this.queues = queuesInTurn(fairness);
    this.allowedAfter = Float64Array.from(fairness.queue, (queue) => (queue === 0 ? Infinity : 0));
  }

  allows(aircraft: number): boolean {
    return this.allowedAfter[aircraft] >= this.set;
  }

  load(landed: Int32Array): void {
    const { fairness } = this;
    this.set++;
    for (const queue of this.queues) {
      let first = 0;
      while (first < queue.length && hasLanded(landed, queue[first])) first++;
      // Nobody past `end` has landed or may, since more than the limit are waiting before it.
      let [end, waiting, overtakers] = [first, 0, 0];
      for (; end < queue.length; end++) {
        if (waiting > fairness.maxShift && compareTurns(fairness, queue[end], queue[end - 1]) > 0) break;
        if (!hasLanded(landed, queue[end])) waiting++;
        else if (compareTurns(fairness, queue[end], queue[first]) > 0) overtakers++;
      }
      // The first who waits has been overtaken the most.
      const mayOvertake = overtakers < fairness.maxShift;
      for (
        let at = first;
        at < end && (mayOvertake || compareTurns(fairness, queue[at], queue[first]) === 0);
        at++
      )
        this.allowedAfter[queue[at]] = this.set;
    }
  }
}

// How far a sequence of aircraft goes out of turn. In time order, with those at one moment in turn, a sequence
// has exactly the plan's overtakings. In any other order that never goes back in time, it has no fewer.
import { compareTurns, type Fairness, limitsShifts, QUEUES } from './fairness.ts';

/** By aircraft. */
export interface ShiftCounts {
  overtakes: Int32Array;
  overtakenBy: Int32Array;
}

export const noShifts = (size: number): ShiftCounts => ({
  overtakes: new Int32Array(size),
  overtakenBy: new Int32Array(size),
});

/** Without a limit, those at one moment compare equal. */
export const byTimeAndTurn =
  (fairness: Fairness, time: Float64Array) =>
  (a: number, b: number): number =>
    time[a] - time[b] || (limitsShifts(fairness) ? compareTurns(fairness, a, b) : 0);

/** Tells `visit` of each overtaking in the sequence, in time that is linear in their number. */
export function eachOvertaking(
  fairness: Fairness,
  sequence: Iterable<number>,
  visit: (overtaker: number, overtaken: number) => void,
): void {
  const inTurn = QUEUES.map((): number[] => []);
  for (const aircraft of sequence) {
    if (fairness.queue[aircraft] === 0) continue;
    const gone = inTurn[fairness.queue[aircraft] - 1];
    let at = gone.length;
    for (; at > 0 && compareTurns(fairness, gone[at - 1], aircraft) > 0; at--)
      visit((gone[at] = gone[at - 1]), aircraft);
    gone[at] = aircraft;
  }
}

/** By how many places so many overtakings, each way, break the limit. */
export const excessShift = ({ maxShift }: Fairness, overtakes: number, overtakenBy: number): number =>
  Math.max(0, overtakes - maxShift) + Math.max(0, overtakenBy - maxShift);

/** By aircraft: by how many places it breaks the limit, among these members at these times. */
export function excessShifts(fairness: Fairness, members: readonly number[], time: Float64Array): Int32Array {
  const { overtakes, overtakenBy } = noShifts(fairness.due.length);
  eachOvertaking(fairness, members.toSorted(byTimeAndTurn(fairness, time)), (overtaker, overtaken) => {
    overtakes[overtaker]++;
    overtakenBy[overtaken]++;
  });
  for (const one of members) overtakes[one] = excessShift(fairness, overtakes[one], overtakenBy[one]);
  return overtakes;
}

/**
 * Widens a range of a fair sequence to hold all who overtake, or are overtaken by, one in the range. Whoever
 * stands between two such is in an overtaking with one of them, so there are at most twice the limit, and `slack`.
 */
export function reachOfShifts(
  fairness: Fairness,
  sequence: ArrayLike<number>,
  from: number,
  to: number,
  slack = 0,
): [from: number, to: number] {
  const inRange = new Set(Array.from({ length: to - from }, (_, at) => fairness.queue[sequence[from + at]]));
  const walk = (start: number, step: 1 | -1) => {
    const toPass = [0, ...QUEUES.map((queue) => (inRange.has(queue) ? 2 * fairness.maxShift + slack : 0))];
    let at = start;
    for (; at >= 0 && at < sequence.length && toPass.some((left) => left > 0); at += step)
      toPass[fairness.queue[sequence[at]]]--;
    return at;
  };
  return [walk(from - 1, -1) + 1, walk(to, 1)];
}

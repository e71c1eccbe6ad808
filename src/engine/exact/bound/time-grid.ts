import type { Problem } from '../../problem/problem.ts';
import { possibleSeparations } from '../../problem/gap-statistics.ts';

/** Of the 32 aircraft remembered at a moment, this many are already due; the rest are still to come. */
const REMEMBERED_DUE = 24;

/** A block's time in cells of `step` units from 0, on which every gap is rounded down. */
export interface TimeGrid {
  step: number;
  cellCount: number;
  /** Class by class; 0 where the follower cannot exist. */
  separation: Int32Array;
  /** By cell: the first of the 32 aircraft in a row that paths remember there, aircraft a as bit a % 32. */
  firstRemembered: Int32Array;
}

export const horizonOf = ({ latest }: Problem): number => latest.reduce((a, b) => Math.max(a, b), 0) + 1;

/** `step` may not exceed the shortest separation, or a path could land twice in one cell. */
export function timeGrid(problem: Problem, step: number): TimeGrid {
  const cellCount = Math.ceil(horizonOf(problem) / step);
  const firstRemembered = new Int32Array(cellCount);
  let due = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    while (due < problem.size && problem.target[due] <= cell * step) due++;
    firstRemembered[cell] = Math.max(0, Math.min(due - REMEMBERED_DUE, problem.size - 32));
  }
  const separation = possibleSeparations(problem).map((gap) => Math.floor(gap / step));
  return { step, cellCount, separation, firstRemembered };
}

/** The bits of `count` aircraft in a row, from `first`. */
export function bitsFrom(first: number, count: number): number {
  if (count >= 32) return -1;
  const run = ~(-1 << count);
  return (run << first) | (run >>> (32 - (first & 31)));
}

import { cheapestTime } from '../../problem/costs.ts';
import { possibleSeparations } from '../../problem/gap-statistics.ts';
import { most } from '../../problem/numbers.ts';
import type { Problem } from '../../problem/problem.ts';
import { RELAXATION } from '../tuning.ts';

/** A block's time in cells of `step` units from 0, on which every gap is rounded down. */
export interface TimeGrid {
  step: number;
  cellCount: number;
  /** Class by class; 0 where the follower cannot exist. */
  separation: Int32Array;
  /** By cell: the first of the 32 aircraft in a row that paths remember there, aircraft a as bit a % 32. */
  firstRemembered: Int32Array;
}

export const horizonOf = ({ availability }: Problem): number => most(availability.latest) + 1;

/** `step` may not exceed the shortest separation, or a path could land twice in one cell. */
export function timeGrid(problem: Problem, step: number): TimeGrid {
  const cellCount = Math.ceil(horizonOf(problem) / step);
  const firstRemembered = new Int32Array(cellCount);
  let due = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    while (due < problem.size && cheapestTime(problem.costs, due) <= cell * step) due++;
    firstRemembered[cell] = Math.max(0, Math.min(due - RELAXATION.rememberedDue, problem.size - 32));
  }
  const separation = possibleSeparations(problem.gaps).map((gap) => Math.floor(gap / step));
  return { step, cellCount, separation, firstRemembered };
}

/** The bits of `count` aircraft in a row, from `first`. */
export function bitsFrom(first: number, count: number): number {
  if (count >= 32) return -1;
  const run = ~(-1 << count);
  return (run << first) | (run >>> (32 - (first & 31)));
}

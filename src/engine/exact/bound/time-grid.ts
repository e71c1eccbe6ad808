import { cheapestTime } from '../../problem/costs.ts';
import { most } from '../../problem/numbers.ts';
import type { Problem } from '../../problem/problem.ts';
import { RELAXATION } from '../tuning.ts';

/** A block's time in cells of `step` units from 0. */
export interface TimeGrid {
  /** At least 1. It need not be whole, but must be a short binary fraction, so that its multiples are exact. */
  step: number;
  cellCount: number;
  /** By cell: the first of the 32 aircraft in a row that paths remember there, aircraft a as bit a % 32. */
  firstRemembered: Int32Array;
}

export const horizonOf = ({ availability }: Problem): number => most(availability.latest) + 1;

/** The first whole time in a cell. */
export const startOfCell = ({ step }: TimeGrid, cell: number): number => Math.ceil(cell * step);

export function timeGrid(problem: Problem, step: number): TimeGrid {
  const cellCount = Math.ceil(horizonOf(problem) / step);
  const firstRemembered = new Int32Array(cellCount);
  let due = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    while (due < problem.size && cheapestTime(problem.costs, due) <= cell * step) due++;
    firstRemembered[cell] = Math.max(0, Math.min(due - RELAXATION.rememberedDue, problem.size - 32));
  }
  return { step, cellCount, firstRemembered };
}

/** The bits of `count` aircraft in a row, from `first`. */
export function bitsFrom(first: number, count: number): number {
  if (count >= 32) return -1;
  const run = ~(-1 << count);
  return (run << first) | (run >>> (32 - (first & 31)));
}

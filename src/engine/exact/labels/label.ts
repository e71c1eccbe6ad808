import type { Problem } from '../../problem/problem.ts';

/**
 * A label is a partial plan. Its state is a row of integers: the landed aircraft as bits, when each runway is
 * ready for each class, and which real runway each of those stands for.
 */
export interface StateShape {
  /** With one to spare, so that any 32 bits in a row can be read. */
  setWords: number;
  readyCount: number;
  length: number;
}

export function shapeOf({ size, runwayCount, gaps }: Problem): StateShape {
  const setWords = (size >> 5) + 2;
  const readyCount = runwayCount * gaps.classCount;
  return { setWords, readyCount, length: setWords + readyCount + runwayCount };
}

export const hasLanded = (state: Int32Array, aircraft: number): boolean =>
  ((state[aircraft >> 5] >> aircraft) & 1) === 1;

/** Later than any landing, and still a 32-bit integer. */
export const NEVER = 2 ** 30 - 1;

/** The figures kept for each label. */
export const COST = 0;
/** The sum of the multipliers of the aircraft still to land. */
export const OWED = 1;
export const BOUND = 2;
/** The bound, and a little more to break ties. */
export const RANK = 3;
export const FIGURES = 4;

/** How a label was reached. */
export const PARENT = 0;
export const AIRCRAFT_AND_RUNWAY = 1;
export const TIME = 2;
export const STEP_LENGTH = 3;

export const bytesPerLabel = (shape: StateShape): number =>
  4 * (shape.length + STEP_LENGTH + 5) + 8 * (FIGURES + 1);

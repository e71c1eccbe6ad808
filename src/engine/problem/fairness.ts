import type { Aircraft } from '../model/scenario.ts';
import { pick } from './numbers.ts';

/** Whose turn comes first. */
export interface Fairness {
  /** The target, moved into the window as the planner gave it. It is only compared, so no rescaling touches it. */
  readonly due: Float64Array;
}

export const compileFairness = (flights: readonly Aircraft[]): Fairness => ({
  due: Float64Array.from(flights, ({ earliest, target, latest }) =>
    Math.max(earliest, Math.min(target, latest)),
  ),
});

export const restrictFairness = ({ due }: Fairness, members: ArrayLike<number>): Fairness => ({
  due: pick(due, members),
});

/** Below 0 if `a` is due before `b`, so that `b` overtakes it by landing first. It is 0 if they are due together. */
export const compareTurns = ({ due }: Fairness, a: number, b: number): number => due[a] - due[b];

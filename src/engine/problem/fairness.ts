import { type Aircraft, dueTimeOf } from '../model/scenario.ts';
import type { Limits } from './limits.ts';
import { pick } from './numbers.ts';

/** Whose turn comes first, and how far out of turn one may go (constrained position shifting). */
export interface Fairness {
  /** The target, moved into the window as the planner gave it. It is only compared, so no rescaling touches it. */
  readonly due: Float64Array;
  /** Only aircraft of one queue can overtake each other. It is the operation, or 0 for one that does not count. */
  readonly queue: Uint8Array;
  /** Infinity without a limit. */
  readonly maxShift: number;
  /** Equal for aircraft that the scenario gives one class, whatever their routes and operations. -1 without one. */
  readonly wakeClass: Int32Array;
}

export const QUEUES = [1, 2] as const;

export function compileFairness(
  flights: readonly Aircraft[],
  limits: readonly Limits[],
  maxShift = Infinity,
): Fairness {
  const classes = new Map(flights.map((flight, at) => [flight.class, flight.class === undefined ? -1 : at]));
  return {
    ...turnsUnder(limits),
    maxShift,
    wakeClass: Int32Array.from(flights, (flight) => classes.get(flight.class)!),
  };
}

export const turnsUnder = (limits: readonly Limits[]): Pick<Fairness, 'due' | 'queue'> => ({
  due: Float64Array.from(limits, dueTimeOf),
  queue: Uint8Array.from(limits, ({ operation, pin }) => (pin?.time === undefined ? operation : 0)),
});

export const restrictFairness = (whole: Fairness, members: ArrayLike<number>): Fairness => ({
  due: pick(whole.due, members),
  queue: pick(whole.queue, members),
  maxShift: whole.maxShift,
  wakeClass: pick(whole.wakeClass, members),
});

export const limitsShifts = ({ maxShift }: Fairness): boolean => maxShift < Infinity;

/** Below 0 if `a` is due before `b`. It is 0 if they are due together. */
export const compareTurns = ({ due }: Fairness, a: number, b: number): number => due[a] - due[b];

/** Whether a limit holds the aircraft to its turn. */
export const keepsTurn = (fairness: Fairness, aircraft: number): boolean =>
  limitsShifts(fairness) && fairness.queue[aircraft] !== 0;

/** Whether `a` would overtake `b` by going sooner. */
export const wouldOvertake = ({ due, queue }: Fairness, a: number, b: number): boolean =>
  due[a] > due[b] && queue[a] === queue[b] && queue[a] !== 0;

/** The aircraft of each queue, in the order in which they are due. */
export const queuesInTurn = ({ due, queue }: Fairness): number[][] =>
  QUEUES.map((one) => [...queue.keys()].filter((at) => queue[at] === one).sort((a, b) => due[a] - due[b]));

/** Whether the limit is sure to hold still if two aircraft trade landings, and `a` gets the sooner. */
export const isFairTrade = (fairness: Fairness, a: number, b: number): boolean =>
  !limitsShifts(fairness) || (fairness.queue[a] === fairness.queue[b] && compareTurns(fairness, a, b) <= 0);

import type { Aircraft } from '../model/scenario.ts';
import { greatestCommonDivisor, momentOn, pick, type TimeScale } from './numbers.ts';

/**
 * What each aircraft costs at each time. Solvers may rely on this much: the curve is convex and piecewise linear,
 * its breakpoints are whole times, and it is 0 at its cheapest time.
 */
export interface Costs {
  readonly target: Float64Array;
  readonly earlyPenalty: Float64Array;
  readonly latePenalty: Float64Array;
}

export function compileCosts(flights: readonly Aircraft[]): Costs {
  return {
    target: Float64Array.from(flights, ({ target }) => target),
    earlyPenalty: Float64Array.from(flights, ({ earlyPenalty }) => earlyPenalty),
    latePenalty: Float64Array.from(flights, ({ latePenalty }) => latePenalty),
  };
}

export function restrictCosts(
  { target, earlyPenalty, latePenalty }: Costs,
  members: ArrayLike<number>,
): Costs {
  return {
    target: pick(target, members),
    earlyPenalty: pick(earlyPenalty, members),
    latePenalty: pick(latePenalty, members),
  };
}

export function rescaleCosts({ target, earlyPenalty, latePenalty }: Costs, scale: TimeScale): Costs {
  return {
    target: target.map((time) => momentOn(scale, time)),
    earlyPenalty: earlyPenalty.map((rate) => rate * scale.unit),
    latePenalty: latePenalty.map((rate) => rate * scale.unit),
  };
}

export function costAt(costs: Costs, aircraft: number, time: number): number {
  const late = time - costs.target[aircraft];
  return late < 0 ? -late * costs.earlyPenalty[aircraft] : late * costs.latePenalty[aircraft];
}

/** The least cost at any time from `first` to `last`. */
export function leastCostWithin(costs: Costs, aircraft: number, first: number, last: number): number {
  const target = costs.target[aircraft];
  if (first >= target) return (first - target) * costs.latePenalty[aircraft];
  return last < target ? (target - last) * costs.earlyPenalty[aircraft] : 0;
}

/** No time costs less. It may lie outside the window. */
export const cheapestTime = (costs: Costs, aircraft: number): number => costs.target[aircraft];

export const cheapestTimes = (costs: Costs): Float64Array => costs.target.slice();

/** Any sooner time costs more than `budget`, which is above 0. */
export const firstAffordable = (costs: Costs, aircraft: number, budget: number): number =>
  Math.floor(costs.target[aircraft] - budget / costs.earlyPenalty[aircraft]);

/** Any later time costs more than `budget`, which is above 0. */
export const lastAffordable = (costs: Costs, aircraft: number, budget: number): number =>
  Math.ceil(costs.target[aircraft] + budget / costs.latePenalty[aircraft]);

/** What the unit of time that ends at `time` adds to the cost. */
export const slopeBefore = (costs: Costs, aircraft: number, time: number): number =>
  time > costs.target[aircraft] ? costs.latePenalty[aircraft] : -costs.earlyPenalty[aircraft];

/** What the unit of time that begins at `time` adds to the cost. */
export const slopeAfter = (costs: Costs, aircraft: number, time: number): number =>
  time < costs.target[aircraft] ? -costs.earlyPenalty[aircraft] : costs.latePenalty[aircraft];

/** What the first unit before the cheapest time costs. */
export const earlyRate = (costs: Costs, aircraft: number): number => costs.earlyPenalty[aircraft];

/** What the first unit after the cheapest time costs. */
export const lateRate = (costs: Costs, aircraft: number): number => costs.latePenalty[aircraft];

/** The last breakpoint that is sooner than `time`, or -Infinity. */
export const breakpointBefore = (costs: Costs, aircraft: number, time: number): number =>
  time > costs.target[aircraft] ? costs.target[aircraft] : -Infinity;

/** A curve is the sum of its breakpoints: each charges `before` for a unit before it, and `after` for a unit after. */
export interface Breakpoint {
  time: number;
  before: number;
  after: number;
}

export const breakpointsOf = (costs: Costs, aircraft: number): Breakpoint[] => [
  { time: costs.target[aircraft], before: costs.earlyPenalty[aircraft], after: costs.latePenalty[aircraft] },
];

export const allBreakpoints = (costs: Costs): Breakpoint[] =>
  [...costs.target.keys()].flatMap((aircraft) => breakpointsOf(costs, aircraft));

/** Whether each curve is a plain V, which its cheapest time and its two rates describe in full. */
export const hasOneBreakpointEach = (costs: Costs): boolean =>
  costs.target.every((_, aircraft) => breakpointsOf(costs, aircraft).length === 1);

/** Whether waiting from `time` costs `a` at least what it costs `b`, for any wait that ends by `last`. */
export function isAtLeastAsUrgent(costs: Costs, a: number, b: number, time: number, last: number): boolean {
  const lead = costAt(costs, a, time) - costAt(costs, b, time) - 1e-10;
  // The difference of two curves is linear between their breakpoints.
  for (let corner = 0; corner < 3; corner++) {
    const later = corner === 2 ? last : Math.max(time, Math.min(last, costs.target[corner === 0 ? a : b]));
    if (costAt(costs, a, later) - costAt(costs, b, later) < lead) return false;
  }
  return true;
}

/** Rates are tried as whole multiples of this fraction: four decimals, per second or per minute. */
const FINEST = 600_000;

/** Every cost at a whole time is a multiple of this: the objective's granularity. It is 0 if there is none. */
export function costGranularity(costs: Costs): number {
  const rates = allBreakpoints(costs).flatMap(({ before, after }) => [before * FINEST, after * FINEST]);
  const allWhole = rates.every((rate) => Math.abs(rate - Math.round(rate)) <= rate * 4 * Number.EPSILON);
  return allWhole ? rates.map(Math.round).reduce(greatestCommonDivisor, 0) / FINEST || 1 : 0;
}

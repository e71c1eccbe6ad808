import type { Aircraft } from '../model/scenario.ts';
import { greatestCommonDivisor, momentOn, pick, type TimeScale } from './numbers.ts';
import { costOfSteps, NO_STEPS, riseBefore, stepBefore, steppedBy, type Steps, stepsOf } from './steps.ts';

/**
 * What each aircraft costs at each time. Solvers may rely on this much: the curve is convex and piecewise linear,
 * its breakpoints are whole times, and it is 0 at its cheapest time.
 */
export interface Costs extends Steps {
  readonly target: Float64Array;
  readonly earlyPenalty: Float64Array;
  readonly latePenalty: Float64Array;
}

export function compileCosts(flights: readonly Aircraft[]): Costs {
  const risesOf = ({ target, latePenalty, lateSteps = [] }: Aircraft) =>
    lateSteps
      .map(({ after, penalty }, at) => ({
        time: target + after,
        rise: penalty - (lateSteps[at - 1]?.penalty ?? latePenalty),
      }))
      .filter(({ rise }) => rise > 0);
  return {
    target: Float64Array.from(flights, ({ target }) => target),
    earlyPenalty: Float64Array.from(flights, ({ earlyPenalty }) => earlyPenalty),
    latePenalty: Float64Array.from(flights, ({ latePenalty }) => latePenalty),
    ...steppedBy(flights.map(risesOf)),
  };
}

export function restrictCosts(costs: Costs, members: ArrayLike<number>): Costs {
  return {
    target: pick(costs.target, members),
    earlyPenalty: pick(costs.earlyPenalty, members),
    latePenalty: pick(costs.latePenalty, members),
    ...(costs.stepCount === 0
      ? NO_STEPS
      : steppedBy(Array.from(members, (aircraft) => stepsOf(costs, aircraft)))),
  };
}

export function rescaleCosts(costs: Costs, scale: TimeScale): Costs {
  const moment = (time: number) => momentOn(scale, time);
  const rate = (penalty: number) => penalty * scale.unit;
  return {
    target: costs.target.map(moment),
    earlyPenalty: costs.earlyPenalty.map(rate),
    latePenalty: costs.latePenalty.map(rate),
    stepCount: costs.stepCount,
    stepTime: costs.stepTime.map(moment),
    stepRise: costs.stepRise.map(rate),
  };
}

export function costAt(costs: Costs, aircraft: number, time: number): number {
  const late = time - costs.target[aircraft];
  if (late < 0) return -late * costs.earlyPenalty[aircraft];
  const flat = late * costs.latePenalty[aircraft];
  return costs.stepCount === 0 ? flat : flat + costOfSteps(costs, aircraft, time);
}

/** The least cost at any time from `first` to `last`. */
export function leastCostWithin(costs: Costs, aircraft: number, first: number, last: number): number {
  const target = costs.target[aircraft];
  if (first >= target) return costAt(costs, aircraft, first);
  return last < target ? (target - last) * costs.earlyPenalty[aircraft] : 0;
}

/** No time costs less. It may lie outside the window. */
export const cheapestTime = (costs: Costs, aircraft: number): number => costs.target[aircraft];

export const cheapestTimes = (costs: Costs): Float64Array => costs.target.slice();

/** Any sooner time costs more than `budget`, which is above 0. */
export const firstAffordable = (costs: Costs, aircraft: number, budget: number): number =>
  Math.floor(costs.target[aircraft] - budget / costs.earlyPenalty[aircraft]);

/** Any later time costs more than `budget`, which is above 0. */
export function lastAffordable(costs: Costs, aircraft: number, budget: number): number {
  let [from, left, rate] = [costs.target[aircraft], budget, costs.latePenalty[aircraft]];
  for (const { time, rise } of stepsOf(costs, aircraft)) {
    if (time >= from + left / rate) break;
    [from, left, rate] = [time, left - rate * (time - from), rate + rise];
  }
  return Math.ceil(from + left / rate);
}

/** What the unit of time that ends at `time` adds to the cost. */
export const slopeBefore = (costs: Costs, aircraft: number, time: number): number =>
  time > costs.target[aircraft]
    ? costs.latePenalty[aircraft] + riseBefore(costs, aircraft, time)
    : -costs.earlyPenalty[aircraft];

/** What the unit of time that begins at `time` adds to the cost. */
export const slopeAfter = (costs: Costs, aircraft: number, time: number): number =>
  slopeBefore(costs, aircraft, time + 1);

/** What the first unit before the cheapest time costs. */
export const earlyRate = (costs: Costs, aircraft: number): number => costs.earlyPenalty[aircraft];

/** What the first unit after the cheapest time costs. */
export const lateRate = (costs: Costs, aircraft: number): number => costs.latePenalty[aircraft];

/** The last breakpoint that is sooner than `time`, or -Infinity. */
export const breakpointBefore = (costs: Costs, aircraft: number, time: number): number =>
  time > costs.target[aircraft]
    ? Math.max(costs.target[aircraft], stepBefore(costs, aircraft, time))
    : -Infinity;

/** A curve is the sum of its breakpoints: each charges `before` for a unit before it, and `after` for a unit after. */
export interface Breakpoint {
  time: number;
  before: number;
  after: number;
}

export const breakpointsOf = (costs: Costs, aircraft: number): Breakpoint[] => [
  { time: costs.target[aircraft], before: costs.earlyPenalty[aircraft], after: costs.latePenalty[aircraft] },
  ...stepsOf(costs, aircraft).map(({ time, rise }) => ({ time, before: 0, after: rise })),
];

export const allBreakpoints = (costs: Costs): Breakpoint[] =>
  [...costs.target.keys()].flatMap((aircraft) => breakpointsOf(costs, aircraft));

/** Whether each curve is a plain V, which its cheapest time and its two rates describe in full. */
export const hasOneBreakpointEach = ({ stepCount }: Costs): boolean => stepCount === 0;

/** Whether waiting from `time` costs `a` at least what it costs `b`, for any wait that ends by `last`. */
export function isAtLeastAsUrgent(costs: Costs, a: number, b: number, time: number, last: number): boolean {
  const lead = costAt(costs, a, time) - costAt(costs, b, time) - 1e-10;
  // The difference of two curves can turn from falling to rising only at a breakpoint of the first.
  let later = last;
  do {
    if (costAt(costs, a, later) - costAt(costs, b, later) < lead) return false;
  } while ((later = breakpointBefore(costs, a, later)) > time);
  return true;
}

/** Whether each unit of waiting, from `first` to the one that begins at `last`, costs `a` at least what it costs `b`. */
export function isAlwaysAsUrgent(costs: Costs, a: number, b: number, first: number, last: number): boolean {
  // Slopes only rise, so `a` can fall behind only at the start, or where that of `b` does.
  for (let time = breakpointBefore(costs, b, last + 1); time > first; time = breakpointBefore(costs, b, time))
    if (slopeAfter(costs, a, time) < slopeAfter(costs, b, time)) return false;
  return slopeAfter(costs, a, first) >= slopeAfter(costs, b, first);
}

/** Rates are tried as whole multiples of this fraction: four decimals, per second or per minute. */
const FINEST = 600_000;

/** Every cost at a whole time is a multiple of this: the objective's granularity. It is 0 if there is none. */
export function costGranularity(costs: Costs): number {
  const rates = [...costs.target.keys()].flatMap((aircraft) => [
    earlyRate(costs, aircraft) * FINEST,
    ...breakpointsOf(costs, aircraft).map(({ time }) => slopeAfter(costs, aircraft, time) * FINEST),
  ]);
  const allWhole = rates.every((rate) => Math.abs(rate - Math.round(rate)) <= rate * 4 * Number.EPSILON);
  return allWhole ? rates.map(Math.round).reduce(greatestCommonDivisor, 0) / FINEST || 1 : 0;
}

// Other costs for the same aircraft, under which a solver answers another question.
import { type Costs, slopeAfter } from './costs.ts';
import { NO_STEPS, steppedBy, stepsOf } from './steps.ts';

/** Within these windows, each curve is the real one less its least cost there. */
export function costsWithin(costs: Costs, earliest: Float64Array, latest: Float64Array): Costs {
  const target = costs.target.map((time, at) => Math.max(earliest[at], Math.min(time, latest[at])));
  const isInside = (time: number, at: number) => target[at] < time && time < latest[at];
  return {
    target,
    earlyPenalty: costs.earlyPenalty,
    latePenalty: target.map((time, at) => slopeAfter(costs, at, Math.max(time, costs.target[at]))),
    ...steppedBy(Array.from(target, (_, at) => stepsOf(costs, at).filter(({ time }) => isInside(time, at)))),
  };
}

/** Each aircraft pays its weight for each unit past its deadline, and nothing before. */
export function latenessCosts(deadlines: Float64Array, weights: Float64Array): Costs {
  return {
    target: deadlines,
    earlyPenalty: new Float64Array(deadlines.length),
    latePenalty: weights,
    ...NO_STEPS,
  };
}

/** Each aircraft pays its weight for each unit before its start, and nothing after. */
export function earlinessCosts(starts: Float64Array, weights: Float64Array): Costs {
  return { ...noCosts(starts), earlyPenalty: weights };
}

/** Every time is free, and a search that waits only while it pays will not wait past `earliest`. */
export const noCosts = (earliest: Float64Array): Costs =>
  latenessCosts(earliest, new Float64Array(earliest.length));

// Other costs for the same aircraft, under which a solver answers another question.
import type { Costs } from './costs.ts';

/** Within these windows, each curve is the real one less its least cost there. */
export function costsWithin(costs: Costs, earliest: Float64Array, latest: Float64Array): Costs {
  return {
    ...costs,
    target: costs.target.map((time, at) => Math.max(earliest[at], Math.min(time, latest[at]))),
  };
}

/** Each aircraft pays its weight for each unit past its deadline, and nothing before. */
export function latenessCosts(deadlines: Float64Array, weights: Float64Array): Costs {
  return { target: deadlines, earlyPenalty: new Float64Array(deadlines.length), latePenalty: weights };
}

/** Every time is free, and a search that waits only while it pays will not wait past `earliest`. */
export const noCosts = (earliest: Float64Array): Costs =>
  latenessCosts(earliest, new Float64Array(earliest.length));

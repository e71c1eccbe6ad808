import type { Problem } from './problem.ts';

/** The problem in units of `unit` from `origin`, at the same costs. What the unit does not divide is rounded. */
export function rescale(problem: Problem, origin: number, unit: number): Problem {
  const moment = (time: number) => Math.round((time - origin) / unit);
  const length = (gap: number) => Math.round(gap / unit);
  return {
    ...problem,
    earliest: problem.earliest.map(moment),
    target: problem.target.map(moment),
    latest: problem.latest.map(moment),
    earlyPenalty: problem.earlyPenalty.map((rate) => rate * unit),
    latePenalty: problem.latePenalty.map((rate) => rate * unit),
    separation: problem.separation.map((gap) => Math.max(1, length(gap))),
    runwayGap: problem.runwayGap.map(length),
    longestGap: Math.max(1, length(problem.longestGap)),
    closures: problem.closures.map((list) =>
      list.map(({ from, to }) => ({ from: moment(from), to: moment(to) })),
    ),
  };
}

export const greatestCommonDivisor = (a: number, b: number): number =>
  b === 0 ? a : greatestCommonDivisor(b, a % b);

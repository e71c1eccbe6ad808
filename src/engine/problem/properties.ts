// What must be true of a problem for a shortcut to be sound. A new rule turns a shortcut off here.
import { type Narrowing, offerTheSame, operationsByRunway, unrestrictedAfter } from './availability.ts';
import { openReach } from './closures.ts';
import { allBreakpoints, cheapestTimes, hasOneBreakpointEach } from './costs.ts';
import { isFairTrade, limitsShifts } from './fairness.ts';
import { gapLengths } from './gap-statistics.ts';
import { hasDependentRunways, haveSameGaps, needSameGaps } from './gaps.ts';
import { greatestCommonDivisor, least, most } from './numbers.ts';
import { endOfPeriods } from './periods.ts';
import type { Problem } from './problem.ts';
import { cellOf, haveSameRunwayGaps, OPERATION_PAIRS } from './runway-gaps.ts';
import { hasSides } from './sides.ts';

/** Whether an aircraft may have to wait for one on another runway. */
export const couplesRunways = ({ runwayCount, gaps, fairness }: Problem): boolean =>
  hasDependentRunways(gaps) || (runwayCount > 1 && limitsShifts(fairness));

/** Each pair of runways on which any two movements need a gap, whichever goes first, and the least such gap. */
export function dependentPairs({
  runwayCount,
  gaps,
  availability,
}: Problem): { runways: [number, number]; gap: number }[] {
  const uses = operationsByRunway(availability);
  const gapsFrom = (r: number, s: number) =>
    OPERATION_PAIRS.filter(([leading, following]) => uses[r] & leading && uses[s] & following).map(
      ([leading, following]) => gaps.runwayGap[cellOf(runwayCount, r, leading, s, following)],
    );
  return [...uses.keys()].flatMap((r) =>
    [...uses.keys()].flatMap((s) => {
      const gap = r < s ? Math.min(...gapsFrom(r, s), ...gapsFrom(s, r)) : 0;
      return gap > 0 && gap < Infinity ? { runways: [r, s] as [number, number], gap } : [];
    }),
  );
}

/** The least gap between two runways, if any two movements on any two need one, so that all form one sequence; or 0. */
export function leastGapAcross(problem: Problem): number {
  const { runwayCount } = problem;
  const gaps = dependentPairs(problem).map(({ gap }) => gap);
  return runwayCount > 1 && 2 * gaps.length === runwayCount * (runwayCount - 1) ? Math.min(...gaps) : 0;
}

/** Whether each runway is a plain chain, in which an aircraft with a V-shaped cost minds only the one before it. */
export const formsChains = (problem: Problem): boolean =>
  problem.gaps.neighboursSuffice &&
  !couplesRunways(problem) &&
  !hasSides(problem) &&
  hasOneBreakpointEach(problem.costs);

/** Whether an aircraft that fits between two neighbours on a runway can be put there, and holds up nobody else. */
export const fitsBetweenNeighbours = (problem: Problem): boolean =>
  problem.gaps.neighboursSuffice &&
  !hasDependentRunways(problem.gaps) &&
  !limitsShifts(problem.fairness) &&
  !hasSides(problem);

/** For each runway, the first that it could trade all its traffic with: itself, if no other. This is symmetry. */
export function firstInterchangeable({ runwayIds, gaps, availability }: Problem): number[] {
  const runways = [...runwayIds.keys()];
  return runways.map((r) =>
    runways.findIndex((s) => haveSameGaps(gaps, r, s) && offerTheSame(availability, r, s)),
  );
}

/** After this time, any runways could trade all their later traffic. */
export function allInterchangeableAfter({ runwayIds, gaps, availability }: Problem): number {
  const areAlike = runwayIds.every((_, runway) => haveSameRunwayGaps(gaps, 0, runway));
  return areAlike ? Math.max(unrestrictedAfter(availability), endOfPeriods(gaps.spacings)) : Infinity;
}

/** Whether two aircraft could trade landings, so that `a` gets the sooner, and break no rule that binds any other. */
export const mayTradePlaces = ({ gaps, fairness }: Problem, a: number, b: number): boolean =>
  needSameGaps(gaps, a, b) && isFairTrade(fairness, a, b);

/**
 * Some optimal plan lands everyone a multiple of this unit from `origin`: each of its times is a window's edge
 * or a breakpoint, plus and minus gaps. The last moment before a closure or a spacing is no such multiple.
 */
export function commonTimeUnit(problem: Problem, origin: number): number {
  if (hasSides(problem)) return 1;
  const { costs, gaps, availability } = problem;
  const moments = [
    ...availability.earliest,
    ...availability.latest,
    ...allBreakpoints(costs).map(({ time }) => time),
  ];
  return (
    [...moments.map((time) => Math.abs(time - origin)), ...gapLengths(gaps)].reduce(
      greatestCommonDivisor,
      0,
    ) || 1
  );
}

/**
 * Gives windows that hold some optimal plan. Each other aircraft blocks fewer than two longest gaps of a runway's
 * open time, so past that much from its cheapest time, an aircraft has passed a free moment that costs no more.
 * Under a shift limit it may not pass others on its way there, so all share the widest such window: the aircraft
 * next beyond a free moment can always take it.
 */
export function usefulWindows({
  size,
  costs,
  gaps,
  availability,
  fairness,
}: Problem): (aircraft: number) => Narrowing {
  const { before, after } = openReach(availability, 2 * (size - 1) * gaps.longestGap);
  const cheapest = cheapestTimes(costs);
  if (!limitsShifts(fairness))
    return (aircraft) => ({ earliest: before(cheapest[aircraft]), latest: after(cheapest[aircraft]) });
  const widest = { earliest: before(least(cheapest)), latest: after(most(cheapest)) };
  return () => widest;
}

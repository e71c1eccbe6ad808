// What must be true of a problem for a shortcut to be sound. A new rule turns a shortcut off here.
import { type Narrowing, offerTheSame, unrestrictedAfter } from './availability.ts';
import { hasClosures, openReach } from './closures.ts';
import { allBreakpoints, cheapestTime, hasOneBreakpointEach } from './costs.ts';
import { gapLengths } from './gap-statistics.ts';
import { hasDependentRunways, haveSameGaps, needSameGaps } from './gaps.ts';
import { greatestCommonDivisor } from './numbers.ts';
import type { Problem } from './problem.ts';

/** Whether each runway is a plain chain, in which an aircraft with a V-shaped cost minds only the one before it. */
export const formsChains = ({ costs, gaps, availability }: Problem): boolean =>
  gaps.neighboursSuffice &&
  !hasDependentRunways(gaps) &&
  !hasClosures(availability) &&
  hasOneBreakpointEach(costs);

/** For each runway, the first that it could trade all its traffic with: itself, if no other. This is symmetry. */
export function firstInterchangeable({ runwayIds, gaps, availability }: Problem): number[] {
  const runways = [...runwayIds.keys()];
  return runways.map((r) =>
    runways.findIndex((s) => haveSameGaps(gaps, r, s) && offerTheSame(availability, r, s)),
  );
}

/** After this time, any runways could trade all their later traffic. */
export function allInterchangeableAfter({ runwayIds, gaps, availability }: Problem): number {
  const areAlike = runwayIds.every((_, runway) => haveSameGaps(gaps, 0, runway));
  return areAlike ? unrestrictedAfter(availability) : Infinity;
}

/** Whether two aircraft could trade landings and break no rule that binds any other. */
export const mayTradePlaces = ({ gaps }: Problem, a: number, b: number): boolean => needSameGaps(gaps, a, b);

/**
 * Some optimal plan lands everyone a multiple of this unit from `origin`: each of its times is a window's edge
 * or a breakpoint, plus and minus gaps. The last moment before a closure is no such multiple.
 */
export function commonTimeUnit({ costs, gaps, availability }: Problem, origin: number): number {
  if (hasClosures(availability)) return 1;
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
 */
export function usefulWindows({ size, costs, gaps, availability }: Problem): (aircraft: number) => Narrowing {
  const { before, after } = openReach(availability, 2 * (size - 1) * gaps.longestGap);
  return (aircraft) => ({
    earliest: before(cheapestTime(costs, aircraft)),
    latest: after(cheapestTime(costs, aircraft)),
  });
}

// Every way to make one problem from another. Each part derives itself, so no solver copies a field.
import {
  type Availability,
  compileAvailability,
  narrowAvailability,
  operationsByRunway,
  type Narrowing,
  rescaleAvailability,
  restrictAvailability,
} from './availability.ts';
import { type Costs, rescaleCosts, restrictCosts } from './costs.ts';
import { restrictFairness, turnsUnder } from './fairness.ts';
import { regroupGaps, rescaleGaps, restrictGaps } from './gaps.ts';
import type { Limits } from './limits.ts';
import { least, most, type TimeScale } from './numbers.ts';
import { periodsMeeting } from './periods.ts';
import type { Problem } from './problem.ts';

/** Some aircraft alone, in the classes that they had. Its aircraft k is `members[k]`. */
export function restrict(problem: Problem, members: ArrayLike<number>): Problem {
  return {
    ...problem,
    size: members.length,
    ids: Array.from(members, (aircraft) => problem.ids[aircraft]),
    costs: restrictCosts(problem.costs, members),
    gaps: restrictGaps(problem.gaps, members),
    availability: restrictAvailability(problem.availability, members),
    fairness: restrictFairness(problem.fairness, members),
  };
}

/** {@link restrict}, and then the fewest classes, which a long search repays. List the members in target order. */
export function subproblem(problem: Problem, members: ArrayLike<number>): Problem {
  const part = restrict(problem, members);
  return { ...part, gaps: regroupGaps(part.gaps) };
}

/** Each aircraft keeps to its narrowing, if it has one, and to its own limits too. */
export function narrow(problem: Problem, narrowingOf: (aircraft: number) => Narrowing | undefined): Problem {
  return withAvailability(problem, narrowAvailability(problem.availability, narrowingOf));
}

/** The same problem for landings from `first` to `last`: by default, all that its windows allow. */
export function during(
  problem: Problem,
  first = least(problem.availability.earliest),
  last = most(problem.availability.latest),
): Problem {
  const { availability, gaps } = problem;
  const traffic = { first, last, operations: operationsByRunway(availability) };
  return {
    ...problem,
    gaps: { ...gaps, spacings: periodsMeeting(gaps.spacings, traffic) },
    availability: { ...availability, closures: periodsMeeting(availability.closures, traffic) },
  };
}

/** The same aircraft with other windows and pins, which also say when each is due and whether its turn counts. */
export const underLimits = (problem: Problem, limits: readonly Limits[]): Problem => ({
  ...problem,
  availability: compileAvailability(limits, problem.availability.closures),
  fairness: { ...problem.fairness, ...turnsUnder(limits) },
});

/** The same costs on another scale of time. What the unit does not divide is rounded. */
export function rescale(problem: Problem, scale: TimeScale): Problem {
  return {
    ...problem,
    costs: rescaleCosts(problem.costs, scale),
    gaps: rescaleGaps(problem.gaps, scale),
    availability: rescaleAvailability(problem.availability, scale),
  };
}

export const withCosts = (problem: Problem, costs: Costs): Problem => ({ ...problem, costs });

export const withAvailability = (problem: Problem, availability: Availability): Problem => ({
  ...problem,
  availability,
});

import { blankPlan, type Plan } from '../problem/plan.ts';
import { costAt, dueTime, type Problem, subproblem } from '../problem/problem.ts';
import { greatestCommonDivisor, rescale } from '../problem/derive.ts';
import { possibleSeparations } from '../problem/gap-statistics.ts';

/**
 * A block with the same optimum, less `fixedCost`, in the form that the search expects: times start at 0
 * and share no factor, each target lies in its window, and no window is wider than can be of use.
 */
export interface NormalForm {
  problem: Problem;
  /** What targets outside their windows cost, whatever the plan. */
  fixedCost: number;
  /** Aircraft k here is `order[k]` of the block. */
  order: number[];
  restore(plan: Plan): Plan;
}

/** No window may be empty. */
export function normalForm(block: Problem): NormalForm {
  const target = block.target.map((_, aircraft) => dueTime(block, aircraft));
  const fixedCost = target.reduce((sum, time, aircraft) => sum + costAt(block, aircraft, time), 0);
  const order = [...target.keys()].sort((a, b) => target[a] - target[b]);
  const sorted = subproblem({ ...block, target }, order);

  const unit = commonUnit(sorted);
  const near = withinReach(rescale(sorted, sorted.target[0], unit));
  const start = near.earliest.reduce((a, b) => Math.min(a, b));
  const origin = sorted.target[0] + start * unit;
  return {
    problem: rescale(near, start, 1),
    fixedCost,
    order,
    restore({ runway, time }) {
      const plan = blankPlan(order.length);
      order.forEach((aircraft, at) => {
        plan.runway[aircraft] = runway[at];
        plan.time[aircraft] = origin + time[at] * unit;
      });
      return plan;
    },
  };
}

/**
 * Some optimal time is a window's edge or a target, plus and minus gaps, so it is a multiple of what
 * divides all of those. The last moment before a closure need not be.
 */
function commonUnit(problem: Problem): number {
  if (problem.closures.some((closures) => closures.length > 0)) return 1;
  const distance = (time: number) => Math.abs(time - problem.target[0]);
  const lengths = [
    ...[problem.earliest, problem.target, problem.latest].flatMap((times) => Array.from(times, distance)),
    ...new Set(possibleSeparations(problem)),
    ...problem.runwayGap,
  ];
  return lengths.reduce(greatestCommonDivisor, 0) || 1;
}

/**
 * Each other aircraft blocks fewer than two longest gaps of a runway's open time. Past that much open
 * time from its target, an aircraft has passed a free moment that costs no more.
 */
function withinReach(problem: Problem): Problem {
  const reach = 2 * (problem.size - 1) * problem.longestGap;
  const closures = problem.closures.flat();
  const rising = closures.toSorted((a, b) => a.from - b.from);
  const falling = closures.toSorted((a, b) => b.to - a.to);
  const after = (time: number) =>
    rising.reduce((end, { from, to }) => (from <= end && to > time ? end + to - from : end), time + reach);
  const before = (time: number) =>
    falling.reduce((end, { from, to }) => (to > end && from <= time ? end - to + from : end), time - reach);

  const earliest = problem.earliest.map((time, at) => Math.max(time, before(problem.target[at])));
  const latest = problem.latest.map((time, at) => Math.min(time, after(problem.target[at])));
  const [first, last] = [earliest.reduce((a, b) => Math.min(a, b)), latest.reduce((a, b) => Math.max(a, b))];
  const inPlay = problem.closures.map((list) => list.filter(({ from, to }) => from <= last && to > first));
  return { ...problem, earliest, latest, closures: inPlay };
}

import { cheapestTimes, costAt } from '../problem/costs.ts';
import { during, narrow, rescale, subproblem, withCosts } from '../problem/derive.ts';
import { least, momentOn } from '../problem/numbers.ts';
import { blankPlan, type Plan, subplan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { commonTimeUnit, usefulWindows } from '../problem/properties.ts';
import { costsWithin } from '../problem/stand-in-costs.ts';

/**
 * A block with the same optimum, less `fixedCost`, in the form that the search expects: times start at 0
 * and share no factor, each cheapest time lies in its window, and no window is wider than can be of use.
 */
export interface NormalForm {
  problem: Problem;
  /** What targets outside their windows cost, whatever the plan. */
  fixedCost: number;
  /** Aircraft k here is `order[k]` of the block. */
  order: number[];
  restore(plan: Plan): Plan;
  /** A plan of the block, on this scale. Its times are rounded, so it may not be safe. */
  adopt(plan: Plan): Plan;
}

/** No window may be empty. */
export function normalForm(block: Problem): NormalForm {
  const { earliest, latest } = block.availability;
  const costs = costsWithin(block.costs, earliest, latest);
  const cheapest = cheapestTimes(costs);
  const fixedCost = cheapest.reduce((sum, time, aircraft) => sum + costAt(block.costs, aircraft, time), 0);
  const order = [...cheapest.keys()].sort((a, b) => cheapest[a] - cheapest[b]);
  const sorted = subproblem(withCosts(block, costs), order);

  const first = cheapest[order[0]];
  const unit = commonTimeUnit(sorted, first);
  const scaled = rescale(sorted, { origin: first, unit });
  const near = during(narrow(scaled, usefulWindows(scaled)));
  const start = least(near.availability.earliest);
  const origin = first + start * unit;
  return {
    problem: rescale(near, { origin: start, unit: 1 }),
    fixedCost,
    order,
    adopt(plan) {
      const { runway, time } = subplan(plan, order);
      return { runway, time: time.map((moment) => momentOn({ origin, unit }, moment)) };
    },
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

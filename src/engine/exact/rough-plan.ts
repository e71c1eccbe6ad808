import { Timetable } from '../construct/timetable.ts';
import { retimed } from '../orders/stretch.ts';
import { withinWindow } from '../problem/availability.ts';
import { landingOrder, type Plan, planCost } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import type { RoughBound } from './bound/multipliers.ts';
import { searchLabels } from './labels/label-search.ts';
import { JOINT } from './tuning.ts';

/**
 * A plan cheaper than `cutoff`, from the order that is best on a coarsened copy. On several runways a narrow search
 * of the real times fills up with labels that differ only by seconds of earliness. This proves nothing.
 */
export function roughPlan(
  problem: Problem,
  rough: RoughBound,
  cutoff: number,
  width: number,
  shouldStop: () => boolean,
): Plan | undefined {
  const guide = { ...rough, cutoff: cutoff * JOINT.roughAllowance };
  const { plan } = searchLabels(
    rough.relaxation.problem,
    guide,
    Math.min(width, JOINT.roughWidth),
    shouldStop,
  );
  const start = plan && onRealTimes(problem, plan, rough.unit);
  const timed = start && retimed(problem, start, shouldStop);
  return timed && planCost(problem, timed) < cutoff ? timed : undefined;
}

/** A safe plan on the same runways and, as far as may be, in the same order. */
function onRealTimes(problem: Problem, plan: Plan, unit: number): Plan | undefined {
  const timetable = new Timetable(problem);
  let last = -Infinity;
  for (const aircraft of landingOrder(plan)) {
    const runway = plan.runway[aircraft];
    const from = withinWindow(
      problem.availability,
      aircraft,
      Math.max(last, Math.round((plan.time[aircraft] - 1) * unit)),
    );
    last = timetable.soonest(aircraft, runway, from);
    if (last === Infinity) return undefined;
    timetable.land(aircraft, runway, last);
  }
  return timetable.plan;
}

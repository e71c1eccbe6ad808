import { lateRate } from '../problem/costs.ts';
import { withCosts } from '../problem/derive.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { latenessCosts } from '../problem/stand-in-costs.ts';
import type { Budget } from './budget.ts';
import type { Lineup } from './lineup.ts';
import { overshootLineup } from './overshoot.ts';
import { retime } from './stretch.ts';
import { SAFE_PLAN } from './tuning.ts';

/** One search of a window about that position, which returns where the window ended. */
export type WindowSearch = (lineup: Lineup, position: number) => number;

/**
 * Searches the overshoot of latest times away, unless the work or the patience is spent first. An aircraft
 * weighs more for each pass that leaves it too late, until others give way to it: that shakes the search loose.
 */
export function findSafePlan(problem: Problem, budget: Budget, searchAbout: WindowSearch): Plan | undefined {
  const draft = overshootLineup(problem);
  const { size } = problem;
  let nearest = Infinity;
  for (let passes = 0, fruitless = 0; fruitless < SAFE_PLAN.patience; passes++, fruitless++) {
    retime(draft, budget);
    let overshoot = 0;
    const suspects = passes % SAFE_PLAN.wideEvery === 0 ? busyRunsIntoOvershoot(draft) : undefined;
    for (let at = 0, next = 0; at < size; at++) {
      if (at < next || !(suspects?.[at] ?? draft.costAt(at))) continue;
      if (budget.exhausted) break;
      next = searchAbout(
        draft,
        suspects || budget.chance(SAFE_PLAN.onTheSpotChance)
          ? at
          : Math.max(0, at - budget.below(SAFE_PLAN.reach)),
      );
    }
    const weights = Float64Array.from(problem.ids, (_, aircraft) => lateRate(draft.problem.costs, aircraft));
    draft.aircraft.forEach((aircraft, at) => {
      if (draft.costAt(at) === 0) return;
      overshoot += draft.costAt(at) / weights[aircraft];
      weights[aircraft] += SAFE_PLAN.weightGrowth;
    });
    if (overshoot === 0) return draft.plan;
    draft.problem = withCosts(draft.problem, latenessCosts(problem.availability.latest, weights));
    if (budget.exhausted) break;
    if (Math.round(overshoot) < nearest) [nearest, fruitless] = [Math.round(overshoot), 0];
  }
  return undefined;
}

/** By position: 1 if the landing overshoots, or is in a queue that runs unbroken into one that does. */
export function busyRunsIntoOvershoot(draft: Lineup): Uint8Array {
  const { size, runwayCount, availability } = draft.problem;
  const suspects = new Uint8Array(size);
  for (let at = size - 1, pressure = 0; at >= 0; at--) {
    const waits = draft.timeAt(at) > availability.earliest[draft.aircraft[at]];
    pressure =
      draft.costAt(at) > 0 || (waits && pressure > 0) ? SAFE_PLAN.breakInQueue * runwayCount : pressure - 1;
    suspects[at] = Number(pressure > 0);
  }
  return suspects;
}

import type { Landing } from '../../model/schedule.ts';
import { mayLand } from '../../problem/availability.ts';
import { cheapestTime } from '../../problem/costs.ts';
import { blankPlan, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';

/** A kept schedule as a plan, safe or not: the warm start. An aircraft that it lacks is at its target. */
export interface KeptPlan extends Plan {
  /** 1 where the schedule has the aircraft on a runway that still exists. The others are free to move. */
  isKept: Uint8Array;
}

export function keptPlanOf(problem: Problem, landings: readonly Landing[]): KeptPlan {
  const kept = { ...blankPlan(problem.size), isKept: new Uint8Array(problem.size) };
  const byId = new Map(landings.filter(({ time }) => Number.isInteger(time)).map((one) => [one.id, one]));
  problem.ids.forEach((id, aircraft) => {
    const landing = byId.get(id);
    const runway = landing ? problem.runwayIds.indexOf(landing.runway) : -1;
    kept.isKept[aircraft] = Number(runway >= 0);
    kept.runway[aircraft] = Math.max(0, runway);
    kept.time[aircraft] = landing?.time ?? cheapestTime(problem.costs, aircraft);
  });
  return kept;
}

/** Whether the plan has an aircraft exactly where it was kept. */
export const stays = (kept: KeptPlan, plan: Plan, aircraft: number): boolean =>
  kept.isKept[aircraft] === 1 &&
  kept.time[aircraft] === plan.time[aircraft] &&
  kept.runway[aircraft] === plan.runway[aircraft];

/** Whether an aircraft has left a kept landing that its own rules would still allow. */
export const couldGoBack = (problem: Problem, kept: KeptPlan, plan: Plan, aircraft: number): boolean =>
  kept.isKept[aircraft] === 1 &&
  !stays(kept, plan, aircraft) &&
  mayLand(problem.availability, aircraft, kept.runway[aircraft], kept.time[aircraft]);

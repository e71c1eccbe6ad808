import type { Landing } from '../../model/schedule.ts';
import { blankPlan, type Plan } from '../../problem/plan.ts';
import { mayLand, type Problem } from '../../problem/problem.ts';

/** A kept schedule as a plan, safe or not. An aircraft that it lacks is at its target. */
export interface Wish extends Plan {
  /** 1 where the schedule has the aircraft on a runway that still exists. The others are free to move. */
  isKept: Uint8Array;
}

export function wishOf(problem: Problem, kept: readonly Landing[]): Wish {
  const wish = { ...blankPlan(problem.size), isKept: new Uint8Array(problem.size) };
  const byId = new Map(kept.filter(({ time }) => Number.isInteger(time)).map((one) => [one.id, one]));
  problem.ids.forEach((id, aircraft) => {
    const landing = byId.get(id);
    const runway = landing ? problem.runwayIds.indexOf(landing.runway) : -1;
    wish.isKept[aircraft] = Number(runway >= 0);
    wish.runway[aircraft] = Math.max(0, runway);
    wish.time[aircraft] = landing?.time ?? problem.target[aircraft];
  });
  return wish;
}

/** Whether the plan has an aircraft exactly where it was kept. */
export const stays = (wish: Wish, plan: Plan, aircraft: number): boolean =>
  wish.isKept[aircraft] === 1 &&
  wish.time[aircraft] === plan.time[aircraft] &&
  wish.runway[aircraft] === plan.runway[aircraft];

/** Whether an aircraft has left a kept landing that its own rules would still allow. */
export const couldGoBack = (problem: Problem, wish: Wish, plan: Plan, aircraft: number): boolean =>
  wish.isKept[aircraft] === 1 &&
  !stays(wish, plan, aircraft) &&
  mayLand(problem, aircraft, wish.runway[aircraft], wish.time[aircraft]);

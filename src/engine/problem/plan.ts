import type { Landing } from '../model/schedule.ts';
import { costAt } from './costs.ts';
import { isAtMost } from './numbers.ts';
import type { Problem } from './problem.ts';

/** A runway and a time for each aircraft of a {@link Problem}. */
export interface Plan {
  runway: Int32Array;
  time: Float64Array;
}

/** A new landing for one aircraft. */
export interface Move {
  aircraft: number;
  runway: number;
  time: number;
}

export const blankPlan = (size: number): Plan => ({
  runway: new Int32Array(size),
  time: new Float64Array(size),
});

export const copyPlan = ({ runway, time }: Plan): Plan => ({ runway: runway.slice(), time: time.slice() });

/** The plan of some aircraft alone, to go with their restricted problem. */
export const subplan = ({ runway, time }: Plan, members: readonly number[]): Plan => ({
  runway: Int32Array.from(members, (aircraft) => runway[aircraft]),
  time: Float64Array.from(members, (aircraft) => time[aircraft]),
});

export function planCost(problem: Problem, { time }: Plan): number {
  let cost = 0;
  for (let aircraft = 0; aircraft < problem.size; aircraft++)
    cost += costAt(problem.costs, aircraft, time[aircraft]);
  return cost;
}

export function isNoDearer(problem: Problem, plan: Plan, moves: readonly Move[]): boolean {
  let [before, after] = [0, 0];
  for (const { aircraft, time } of moves) {
    before += costAt(problem.costs, aircraft, plan.time[aircraft]);
    after += costAt(problem.costs, aircraft, time);
  }
  return isAtMost(after, before);
}

export function landingOrder({ runway, time }: Plan): number[] {
  return [...time.keys()].sort((a, b) => time[a] - time[b] || runway[a] - runway[b]);
}

export function landingsOf(problem: Problem, plan: Plan): Landing[] {
  return landingOrder(plan).map((aircraft) => ({
    id: problem.ids[aircraft],
    runway: problem.runwayIds[plan.runway[aircraft]],
    time: plan.time[aircraft],
  }));
}

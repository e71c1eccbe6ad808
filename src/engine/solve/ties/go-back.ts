import { Timetable } from '../../construct/timetable.ts';
import { isNoDearer, landingOrder, type Move, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { TIES } from '../tuning.ts';
import { couldGoBack, type KeptPlan } from './kept-plan.ts';

/** Moves aircraft back to their kept landings, each with all who are in its way, where that costs no more. */
export function goBack(problem: Problem, plan: Plan, kept: KeptPlan): boolean {
  const timetable = new Timetable(problem, plan);
  let steps = 0;

  function groupFrom(first: number): Move[] | undefined {
    const group = new Set([first]);
    const moves: Move[] = [];
    for (const aircraft of group) {
      if (!couldGoBack(problem, kept, plan, aircraft) || steps === 0) return undefined;
      steps--;
      const [runway, time] = [kept.runway[aircraft], kept.time[aircraft]];
      moves.push({ aircraft, runway, time });
      for (const other of timetable.clashes(aircraft, runway, time)) group.add(other);
    }
    return moves;
  }

  // A chain that has slid later is met whole from its last aircraft, and one that has slid earlier from its first.
  const order = landingOrder(plan);
  let changed = false;
  for (const sweep of [order, order.toReversed()]) {
    steps = problem.size;
    for (const first of sweep) {
      steps += TIES.stepsEarned;
      const moves = groupFrom(first);
      if (moves && isNoDearer(problem, plan, moves) && timetable.tryMoves(moves)) changed = true;
    }
  }
  return changed;
}

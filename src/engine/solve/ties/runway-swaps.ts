import { Timetable } from '../../construct/timetable.ts';
import { landingOrder, type Move, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import type { KeptPlan } from './kept-plan.ts';

/**
 * Puts aircraft back on their kept runways, and changes no time. Whoever is in the way crosses to the other
 * runway, and so on (a Kempe chain): one aircraft, the tail of a rush, or a whole day that came out mirrored.
 */
export function swapRunwaysBack(problem: Problem, plan: Plan, kept: KeptPlan): boolean {
  const { size, runwayCount } = problem;
  const timetable = new Timetable(problem, plan);
  /** By aircraft and runway. A chain is the same from any of its members, so it is tried once. */
  const tried = new Uint8Array(size * runwayCount);

  function chainFrom(first: number, r: number, s: number): Move[] {
    const chain = new Set([first]);
    const moves: Move[] = [];
    for (const aircraft of chain) {
      const [runway, time] = [r + s - plan.runway[aircraft], plan.time[aircraft]];
      tried[aircraft * runwayCount + runway] = 1;
      moves.push({ aircraft, runway, time });
      for (const other of timetable.clashes(aircraft, runway, time))
        if (plan.runway[other] === r || plan.runway[other] === s) chain.add(other);
    }
    return moves;
  }

  /** One aircraft that need not move at all outweighs any number that move anyway. */
  function gainOf({ aircraft, runway, time }: Move): number {
    const home = kept.runway[aircraft];
    const worth = kept.isKept[aircraft] * (time === kept.time[aircraft] ? size + 1 : 1);
    return worth * (Number(runway === home) - Number(plan.runway[aircraft] === home));
  }

  let changed = false;
  for (const first of landingOrder(plan)) {
    const [now, home] = [plan.runway[first], kept.runway[first]];
    if (!kept.isKept[first] || now === home || tried[first * runwayCount + home]) continue;
    const moves = chainFrom(first, now, home);
    if (moves.reduce((sum, move) => sum + gainOf(move), 0) > 0 && timetable.tryMoves(moves)) changed = true;
  }
  return changed;
}

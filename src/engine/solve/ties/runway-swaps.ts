import { landingOrder, type Move, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { Timetable } from '../../construct/timetable.ts';
import type { Wish } from './kept-plan.ts';

/**
 * Puts aircraft back on their kept runways, and changes no time. Whoever is in the way crosses to the other
 * runway, and so on (a Kempe chain): one aircraft, the tail of a rush, or a whole day that came out mirrored.
 */
export function swapRunwaysBack(problem: Problem, plan: Plan, wish: Wish): boolean {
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
    const kept = wish.runway[aircraft];
    const worth = wish.isKept[aircraft] * (time === wish.time[aircraft] ? size + 1 : 1);
    return worth * (Number(runway === kept) - Number(plan.runway[aircraft] === kept));
  }

  let changed = false;
  for (const first of landingOrder(plan)) {
    const [now, kept] = [plan.runway[first], wish.runway[first]];
    if (!wish.isKept[first] || now === kept || tried[first * runwayCount + kept]) continue;
    const moves = chainFrom(first, now, kept);
    if (moves.reduce((sum, move) => sum + gainOf(move), 0) > 0 && timetable.tryMoves(moves)) changed = true;
  }
  return changed;
}

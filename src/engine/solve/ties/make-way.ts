import { Timetable } from '../../construct/timetable.ts';
import { searchClashes } from '../../exact/clashes/clash-search.ts';
import { normalForm } from '../../exact/normal-form.ts';
import { narrow, subproblem } from '../../problem/derive.ts';
import { costNoise } from '../../problem/numbers.ts';
import { isNoDearer, landingOrder, type Move, type Plan, planCost, subplan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { TIES } from '../tuning.ts';
import { couldGoBack, type KeptPlan, stays } from './kept-plan.ts';

/**
 * Gives aircraft their kept landings back where others must find new ones to make way, at no more cost.
 * Only those who have moved anyway make way. `maySearch` is asked before each search, and holds the budget.
 */
export function makeWay(problem: Problem, plan: Plan, kept: KeptPlan, maySearch: () => boolean): boolean {
  const { mostFree, mostMembers } = TIES.makingWay;
  const timetable = new Timetable(problem, plan);
  let loose = landingOrder(plan).filter((aircraft) => !stays(kept, plan, aircraft));

  /** Those nearest to where it is, and to where it would be. */
  function looseNear(home: Move): number[] {
    const ends = [home.time, plan.time[home.aircraft]];
    const distance = (other: number) => Math.min(...ends.map((time) => Math.abs(plan.time[other] - time)));
    return ends
      .flatMap((time) => {
        const at = loose.findLastIndex((other) => plan.time[other] <= time);
        return loose.slice(Math.max(0, at - mostFree), at + 1 + mostFree);
      })
      .filter((other) => other !== home.aircraft && !stays(kept, plan, other))
      .sort((a, b) => distance(a) - distance(b));
  }

  /** The rest of the plan joins the search only as it turns out to be in the way. */
  function movesFor(home: Move): Move[] | undefined {
    const inTheWay = (move: Move) => timetable.clashes(move.aircraft, move.runway, move.time);
    const free = [...new Set(looseNear(home))].slice(0, mostFree);
    const members = new Set([home.aircraft, ...free]);
    const fixed = [home];
    do {
      const moves = placeAround(problem, plan, free, fixed);
      const outsiders = new Set(moves?.flatMap(inTheWay).filter((other) => !members.has(other)));
      if (outsiders.size === 0) return moves;
      for (const aircraft of outsiders) {
        members.add(aircraft);
        fixed.push(timetable.landingOf(aircraft));
      }
    } while (members.size <= mostMembers && maySearch());
    return undefined;
  }

  let changed = false;
  for (const aircraft of loose) {
    if (!couldGoBack(problem, kept, plan, aircraft)) continue;
    if (!maySearch()) break;
    const moves = movesFor({ aircraft, runway: kept.runway[aircraft], time: kept.time[aircraft] });
    if (!moves || !isNoDearer(problem, plan, moves) || !timetable.tryMoves(moves)) continue;
    loose = loose.toSorted((a, b) => plan.time[a] - plan.time[b]);
    changed = true;
  }
  return changed;
}

/** Landings for some aircraft alone that cost no more than they do in the plan, if any are found. */
function placeAround(problem: Problem, plan: Plan, free: number[], fixed: Move[]): Move[] | undefined {
  const members = [...fixed.map(({ aircraft }) => aircraft), ...free];
  const block = narrow(subproblem(problem, members), (at) => {
    const move = fixed.at(at);
    return move && { earliest: move.time, latest: move.time, runway: move.runway };
  });
  const cost = planCost(block, subplan(plan, members));
  const form = normalForm(block);
  const cutoff = cost + costNoise(cost) - form.fixedCost;
  const anyWillDo = () => 0;
  const found = searchClashes(form.problem, cutoff, anyWillDo, TIES.makingWay.nodes, () => false).plan;
  if (!found) return undefined;
  const { runway, time } = form.restore(found);
  return members.map((aircraft, at) => ({ aircraft, runway: runway[at], time: time[at] }));
}

import { Timetable } from '../../construct/timetable.ts';
import { costAt } from '../../problem/costs.ts';
import { compareTurns } from '../../problem/fairness.ts';
import { isAtMost } from '../../problem/numbers.ts';
import { landingOrder, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { couldGoBack, type KeptPlan, stays } from './kept-plan.ts';

/** Gives aircraft their kept landings back by a trade with whoever has them, where that costs no more. */
export function tradeBack(problem: Problem, plan: Plan, kept: KeptPlan): boolean {
  const slotIn = ({ runway, time }: Plan, aircraft: number) => `${runway[aircraft]} ${time[aircraft]}`;
  const order = landingOrder(plan).filter((aircraft) => !stays(kept, plan, aircraft));
  const timetable = new Timetable(problem, plan);
  const holders = new Map(order.map((aircraft) => [slotIn(plan, aircraft), aircraft]));
  let changed = false;
  for (const aircraft of order) {
    if (!couldGoBack(problem, kept, plan, aircraft)) continue;
    const holder = holders.get(slotIn(kept, aircraft));
    if (holder === undefined || stays(kept, plan, holder)) continue;
    if (!tryTrade(problem, timetable, aircraft, holder)) continue;
    for (const one of [aircraft, holder]) holders.set(slotIn(plan, one), one);
    changed = true;
  }
  return changed;
}

/**
 * Trades aircraft of one class into the order in which they are due, until no such trade is free. It neither
 * takes one off its kept landing nor reverses a kept order. With `tiesOnly` it passes over a trade that saves.
 */
export function putInDueOrder(problem: Problem, plan: Plan, kept: KeptPlan, tiesOnly: boolean): boolean {
  const turns = (a: number, b: number) => compareTurns(problem.fairness, a, b);
  const isKeptAhead = (a: number, b: number) =>
    kept.isKept[a] === 1 && kept.isKept[b] === 1 && kept.time[a] < kept.time[b];

  /** Looks only at pairs that are out of order, and is linear in their number. */
  function sweep(members: number[]): boolean {
    const slots = members.filter((aircraft) => !stays(kept, plan, aircraft));
    slots.sort((a, b) => plan.time[a] - plan.time[b]);
    slots.forEach((aircraft, at) => (slotOf[aircraft] = at));
    // The first due is last, so that taking it off is cheap.
    const waiting = slots.toSorted((a, b) => turns(b, a) || b - a);
    let traded = false;
    for (let at = 0; at < slots.length; at++) {
      const holder = slots[at];
      for (let next = waiting.length - 1; next >= 0 && turns(waiting[next], holder) < 0; next--) {
        const overtaken = waiting[next];
        if (plan.time[overtaken] === plan.time[holder] || isKeptAhead(holder, overtaken)) continue;
        if (!tryTrade(problem, timetable, overtaken, holder, tiesOnly)) continue;
        slotOf[holder] = slotOf[overtaken];
        slots[slotOf[holder]] = holder;
        slots[at] = overtaken;
        traded = true;
        break;
      }
      waiting.splice(waiting.lastIndexOf(slots[at]), 1);
    }
    return traded;
  }

  const slotOf = new Int32Array(problem.size);
  const timetable = new Timetable(problem, plan);
  const { classOf } = problem.gaps;
  const classes = groupsBy(classOf);
  // Routes and operations part a class that the planner sees as one.
  const parted = groupsBy(problem.fairness.wakeClass).filter((members) =>
    members.some((one) => classOf[one] !== classOf[members[0]]),
  );
  let changed = false;
  for (let traded = true; traded;) {
    for (const members of classes) while (sweep(members)) changed = true;
    traded = parted.filter(sweep).length > 0;
    changed ||= traded;
  }
  return changed;
}

function groupsBy(keyOf: Int32Array): number[][] {
  const groups: number[][] = [];
  keyOf.forEach((key, aircraft) => key >= 0 && (groups[key] ??= []).push(aircraft));
  return groups.filter(Boolean);
}

function tryTrade({ costs }: Problem, timetable: Timetable, a: number, b: number, tiesOnly = false): boolean {
  const { time } = timetable.plan;
  const before = costAt(costs, a, time[a]) + costAt(costs, b, time[b]);
  const after = costAt(costs, a, time[b]) + costAt(costs, b, time[a]);
  if (!isAtMost(after, before) || (tiesOnly && !isAtMost(before, after))) return false;
  return timetable.tryTrade(a, b);
}

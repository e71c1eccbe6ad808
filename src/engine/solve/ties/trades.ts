import { landingOrder, type Plan } from '../../problem/plan.ts';
import { costAt, dueTime, isAtMost, mayLand, type Problem } from '../../problem/problem.ts';
import { couldGoBack, stays, type Wish } from './kept-plan.ts';

// Two aircraft of one class need the same gaps, so trading their landings can break only their own rules.

/** Gives aircraft their kept landings back from others of their class, where that costs no more. */
export function tradeBack(problem: Problem, plan: Plan, wish: Wish): boolean {
  const slotIn = ({ runway, time }: Plan, aircraft: number) => `${runway[aircraft]} ${time[aircraft]}`;
  const order = landingOrder(plan).filter((aircraft) => !stays(wish, plan, aircraft));
  const holders = new Map(order.map((aircraft) => [slotIn(plan, aircraft), aircraft]));
  let changed = false;
  for (const aircraft of order) {
    if (!couldGoBack(problem, wish, plan, aircraft)) continue;
    const holder = holders.get(slotIn(wish, aircraft));
    if (holder === undefined || stays(wish, plan, holder)) continue;
    if (problem.classOf[holder] !== problem.classOf[aircraft] || !tryTrade(problem, plan, aircraft, holder))
      continue;
    for (const one of [aircraft, holder]) holders.set(slotIn(plan, one), one);
    changed = true;
  }
  return changed;
}

/**
 * Trades aircraft of one class into the order in which they are due, until no such trade is free. It neither
 * takes one off its kept landing nor reverses a kept order. With `tiesOnly` it passes over a trade that saves.
 */
export function putInDueOrder(problem: Problem, plan: Plan, wish: Wish, tiesOnly: boolean): boolean {
  const due = problem.target.map((_, aircraft) => dueTime(problem, aircraft));
  const isKeptAhead = (a: number, b: number) =>
    wish.isKept[a] === 1 && wish.isKept[b] === 1 && wish.time[a] < wish.time[b];

  /** Looks only at pairs that are out of order, and is linear in their number. */
  function sweep(members: number[]): boolean {
    const slots = members.filter((aircraft) => !stays(wish, plan, aircraft));
    slots.sort((a, b) => plan.time[a] - plan.time[b]);
    slots.forEach((aircraft, at) => (slotOf[aircraft] = at));
    // The first due is last, so that taking it off is cheap.
    const waiting = slots.toSorted((a, b) => due[b] - due[a] || b - a);
    let traded = false;
    for (let at = 0; at < slots.length; at++) {
      const holder = slots[at];
      for (let next = waiting.length - 1; due[waiting[next]] < due[holder]; next--) {
        const overtaken = waiting[next];
        if (plan.time[overtaken] === plan.time[holder] || isKeptAhead(holder, overtaken)) continue;
        if (!tryTrade(problem, plan, overtaken, holder, tiesOnly)) continue;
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
  const classes = Array.from({ length: problem.classCount }, (): number[] => []);
  problem.classOf.forEach((group, aircraft) => classes[group].push(aircraft));
  let changed = false;
  for (const members of classes) while (sweep(members)) changed = true;
  return changed;
}

function tryTrade(problem: Problem, { runway, time }: Plan, a: number, b: number, tiesOnly = false): boolean {
  const before = costAt(problem, a, time[a]) + costAt(problem, b, time[b]);
  const after = costAt(problem, a, time[b]) + costAt(problem, b, time[a]);
  if (!isAtMost(after, before) || (tiesOnly && !isAtMost(before, after))) return false;
  if (!mayLand(problem, a, runway[b], time[b]) || !mayLand(problem, b, runway[a], time[a])) return false;
  [runway[a], runway[b]] = [runway[b], runway[a]];
  [time[a], time[b]] = [time[b], time[a]];
  return true;
}

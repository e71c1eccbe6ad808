import { withinWindow } from '../problem/availability.ts';
import { compareTurns, keepsTurn, limitsShifts } from '../problem/fairness.ts';
import { landingOrder, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Timetable } from './timetable.ts';

/**
 * A safe plan close to one that may not be. Aircraft with no choice of time go first; each of the rest
 * keeps its landing if it can, and otherwise takes the next safe moment. Returns nothing if a window breaks.
 */
export function repair(problem: Problem, start: Plan): Plan | undefined {
  const { availability, fairness } = problem;
  const hasChoice = (aircraft: number) =>
    Number(availability.earliest[aircraft] < availability.latest[aircraft]);
  const inOrder = landingOrder(start).sort((a, b) => hasChoice(a) - hasChoice(b));
  const repaired = landInOrder(problem, start, inOrder);
  if (repaired || !limitsShifts(fairness)) return repaired;
  // Taken in turn, nobody finds that too many have gone ahead.
  const counts = (aircraft: number) => Number(keepsTurn(fairness, aircraft));
  return landInOrder(
    problem,
    start,
    inOrder.sort((a, b) => counts(a) - counts(b) || compareTurns(fairness, a, b)),
  );
}

function landInOrder(problem: Problem, start: Plan, order: number[]): Plan | undefined {
  const timetable = new Timetable(problem);
  const allLand = order.every((aircraft) => {
    const time = withinWindow(problem.availability, aircraft, start.time[aircraft]);
    if (timetable.soonest(aircraft, start.runway[aircraft], time) !== time) {
      return timetable.landSoonest(aircraft, time) || timetable.landSoonest(aircraft, -Infinity);
    }
    timetable.land(aircraft, start.runway[aircraft], time);
    return true;
  });
  return allLand ? timetable.plan : undefined;
}

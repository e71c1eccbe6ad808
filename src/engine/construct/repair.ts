import { landingOrder, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Timetable } from './timetable.ts';

/**
 * A safe plan close to one that may not be. Aircraft with no choice of time go first; each of the rest
 * keeps its wish if it can, and otherwise takes the next safe moment. Returns nothing if a window breaks.
 */
export function refit(problem: Problem, wish: Plan): Plan | undefined {
  const { earliest, latest } = problem;
  const timetable = new Timetable(problem);
  const hasChoice = (aircraft: number) => Number(earliest[aircraft] < latest[aircraft]);
  const allLand = landingOrder(wish)
    .sort((a, b) => hasChoice(a) - hasChoice(b))
    .every((aircraft) => {
      const time = Math.max(earliest[aircraft], Math.min(wish.time[aircraft], latest[aircraft]));
      if (timetable.soonest(aircraft, wish.runway[aircraft], time) !== time) {
        return timetable.landSoonest(aircraft, time) || timetable.landSoonest(aircraft, -Infinity);
      }
      timetable.land(aircraft, wish.runway[aircraft], time);
      return true;
    });
  return allLand ? timetable.plan : undefined;
}

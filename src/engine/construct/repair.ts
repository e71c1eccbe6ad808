import { withinWindow } from '../problem/availability.ts';
import { landingOrder, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Timetable } from './timetable.ts';

/**
 * A safe plan close to one that may not be. Aircraft with no choice of time go first; each of the rest
 * keeps its landing if it can, and otherwise takes the next safe moment. Returns nothing if a window breaks.
 */
export function repair(problem: Problem, start: Plan): Plan | undefined {
  const { earliest, latest } = problem.availability;
  const timetable = new Timetable(problem);
  const hasChoice = (aircraft: number) => Number(earliest[aircraft] < latest[aircraft]);
  const allLand = landingOrder(start)
    .sort((a, b) => hasChoice(a) - hasChoice(b))
    .every((aircraft) => {
      const time = withinWindow(problem.availability, aircraft, start.time[aircraft]);
      if (timetable.soonest(aircraft, start.runway[aircraft], time) !== time) {
        return timetable.landSoonest(aircraft, time) || timetable.landSoonest(aircraft, -Infinity);
      }
      timetable.land(aircraft, start.runway[aircraft], time);
      return true;
    });
  return allLand ? timetable.plan : undefined;
}

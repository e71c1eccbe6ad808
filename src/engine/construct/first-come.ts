import { hasChoiceOfRunway } from '../problem/availability.ts';
import { cheapestTime } from '../problem/costs.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Timetable } from './timetable.ts';

/**
 * Pinned times first; the rest in target order, each at the soonest safe time that is not before its
 * target. Returns nothing if a window breaks.
 */
export function firstComeFirstServed(problem: Problem): Plan | undefined {
  const { availability } = problem;
  const everyone = [...problem.ids.keys()];
  const isPinned = (aircraft: number) => availability.hasPinnedTime[aircraft] === 1;
  const hasChoice = (aircraft: number) => Number(hasChoiceOfRunway(availability, aircraft));
  // A pin with a choice of runways must not take the only runway of another.
  const pins = everyone.filter(isPinned).sort((a, b) => hasChoice(a) - hasChoice(b));

  const timetable = new Timetable(problem);
  const allLand =
    pins.every((aircraft) => timetable.landSoonest(aircraft, -Infinity)) &&
    everyone.every(
      (aircraft) =>
        isPinned(aircraft) || timetable.landSoonest(aircraft, cheapestTime(problem.costs, aircraft)),
    );
  return allLand ? timetable.plan : undefined;
}

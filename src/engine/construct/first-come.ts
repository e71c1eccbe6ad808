import type { Scenario } from '../model/scenario.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Timetable } from './timetable.ts';

/**
 * Pinned times first; the rest in target order, each at the soonest safe time that is not before its
 * target. Returns nothing if a window breaks.
 */
export function firstComeFirstServed(scenario: Scenario, problem: Problem): Plan | undefined {
  const pinned = new Set(scenario.aircraft.filter(({ pin }) => pin?.time !== undefined).map(({ id }) => id));
  const everyone = [...problem.ids.keys()];
  const isPinned = (aircraft: number) => pinned.has(problem.ids[aircraft]);
  const hasChoice = (aircraft: number) => {
    const mask = problem.allowedRunways[aircraft];
    return Number((mask & (mask - 1)) !== 0);
  };
  // A pin with a choice of runways must not take the only runway of another.
  const pins = everyone.filter(isPinned).sort((a, b) => hasChoice(a) - hasChoice(b));

  const timetable = new Timetable(problem);
  const allLand =
    pins.every((aircraft) => timetable.landSoonest(aircraft, -Infinity)) &&
    everyone.every(
      (aircraft) => isPinned(aircraft) || timetable.landSoonest(aircraft, problem.target[aircraft]),
    );
  return allLand ? timetable.plan : undefined;
}

import { Timetable } from '../../construct/timetable.ts';
import { subproblem } from '../../problem/derive.ts';
import type { Problem } from '../../problem/problem.ts';

/** The problem of an aircraft that has nowhere to land even alone, if there is one. */
export function loneConflict(problem: Problem): Problem | undefined {
  const empty = new Timetable(problem);
  const stranded = problem.ids.findIndex((_, aircraft) =>
    problem.runwayIds.every((_id, runway) => empty.soonest(aircraft, runway, -Infinity) === Infinity),
  );
  return stranded < 0 ? undefined : subproblem(problem, [stranded]);
}

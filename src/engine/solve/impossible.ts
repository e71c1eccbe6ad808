import { type Problem, subproblem } from '../problem/problem.ts';
import { Timetable } from '../construct/timetable.ts';
import type { Search } from './search.ts';

/** The problem of an aircraft that has nowhere to land even alone, if there is one. */
export function loneConflict(problem: Problem): Problem | undefined {
  const empty = new Timetable(problem);
  const stranded = problem.ids.findIndex((_, aircraft) =>
    problem.runwayIds.every((_id, runway) => empty.soonest(aircraft, runway, -Infinity) === Infinity),
  );
  return stranded < 0 ? undefined : subproblem(problem, [stranded]);
}

/** Narrows a part of the problem that is proved impossible down to a conflict, with ways out. */
export async function reportConflict(search: Search, problem: Problem): Promise<void> {
  const byId = new Map(search.scenario.aircraft.map((aircraft) => [aircraft.id, aircraft]));
  const aircraft = problem.ids.map((id) => byId.get(id)!);
  search.bound = 0;
  search.report('explaining', 0);
  search.conflict = await search.run('explainConflict', { problem, aircraft }, true);
  search.shouldStop();
}

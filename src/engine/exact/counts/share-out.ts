import { Timetable } from '../../construct/timetable.ts';
import { mayLand } from '../../problem/availability.ts';
import { costAt } from '../../problem/costs.ts';
import { membersByClass } from '../../problem/evened-out.ts';
import { isAtMost } from '../../problem/numbers.ts';
import type { Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';

/** Counting says which class takes each landing. This trades landings within a class for as long as that saves. */
export function shareOutLandings(problem: Problem, plan: Plan, shouldStop: () => boolean): void {
  const { costs, availability } = problem;
  const { runway, time } = plan;
  const timetable = new Timetable(problem, plan);
  const saves = (a: number, b: number) =>
    mayLand(availability, b, runway[a], time[a]) &&
    !isAtMost(
      costAt(costs, a, time[a]) + costAt(costs, b, time[b]),
      costAt(costs, a, time[b]) + costAt(costs, b, time[a]),
    );

  for (const members of membersByClass(problem)) {
    for (let traded = true; traded && !shouldStop();) {
      traded = false;
      members.sort((a, b) => time[a] - time[b]);
      for (let at = 0; at < members.length; at++) {
        for (
          let later = at + 1;
          later < members.length && time[members[later]] <= availability.latest[members[at]];
          later++
        ) {
          const [a, b] = [members[at], members[later]];
          if (!saves(a, b) || !timetable.tryTrade(a, b)) continue;
          [members[at], members[later], traded] = [b, a, true];
        }
      }
    }
  }
}

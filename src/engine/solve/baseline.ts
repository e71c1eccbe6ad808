import { firstComeFirstServed } from '../construct/first-come.ts';
import type { SolveResult } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { roundCost } from '../model/schedule.ts';
import { compileProblem } from '../problem/compile.ts';
import { planCost } from '../problem/plan.ts';

/**
 * What a saving is measured from: first come, first served with nothing pinned. With the pins, as in `fcfsCost`,
 * freezing a schedule would hand its saving to the baseline. Null if a window breaks.
 */
export function baselineCostOf(scenario: Scenario, { fcfsCost }: SolveResult): number | null {
  if (!scenario.aircraft.some(({ pin }) => pin)) return fcfsCost;
  const { frozenUntil = -Infinity } = scenario;
  const unpinned = {
    ...scenario,
    frozenUntil: undefined,
    aircraft: scenario.aircraft.map((flight) => ({
      ...flight,
      pin: undefined,
      // The freeze still holds for all but the flights that it froze.
      earliest:
        (flight.pin?.time ?? frozenUntil) < frozenUntil
          ? flight.earliest
          : Math.max(flight.earliest, frozenUntil),
    })),
  };
  const problem = compileProblem(unpinned);
  const plan = firstComeFirstServed(problem);
  return plan ? roundCost(planCost(problem, plan)) : null;
}

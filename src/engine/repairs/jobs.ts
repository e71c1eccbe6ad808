// The search for repairs, in pieces that may run on any thread. Even after a stop, the first two give an answer.
import { applyRepair } from '../model/repair.ts';
import type { Landing } from '../model/schedule.ts';
import { compileProblem } from '../problem/compile.ts';
import { landingsOf } from '../problem/plan.ts';
import { keptPlanOf } from '../solve/ties/kept-plan.ts';
import { cheapened } from './least-lateness.ts';
import { fewestLeftOut } from './leaving-out.ts';
import { droppedPins, higherShiftLimit, mixture, reopenings } from './lifting.ts';
import type { RepairJob, Witnessed } from './trial.ts';
import { PRICING, workFor } from './tuning.ts';
import { earlierWindows, laterWindows } from './widening.ts';

type Stop = () => boolean;

export function widenLater({ scenario, seed }: RepairJob, shouldStop: Stop): Witnessed | undefined {
  return laterWindows(scenario, { seed, shouldStop }) ?? mixture(scenario, { seed, shouldStop });
}

export const leaveOut = (
  { scenario, seed, hint }: RepairJob & { hint: Landing[] },
  shouldStop: Stop,
): Witnessed => fewestLeftOut(scenario, hint, { seed, shouldStop });

export const widenEarlier = ({ scenario, seed }: RepairJob, shouldStop: Stop): Witnessed | undefined =>
  shouldStop() ? undefined : earlierWindows(scenario, { seed, shouldStop });

export function liftRules(
  { scenario, seed, suspects }: RepairJob & { suspects: readonly string[] },
  shouldStop: Stop,
): Witnessed[] {
  const effort = { seed, shouldStop };
  return [
    ...droppedPins(scenario, suspects, effort),
    higherShiftLimit(scenario, effort),
    reopenings(scenario, effort),
  ].filter((found) => found !== undefined);
}

/** The search for a repair heeds no cost, so its schedule is made cheap before it is priced. */
export function cheapenRepair(
  { scenario, seed, found }: RepairJob & { found: Witnessed },
  shouldStop: Stop,
): Witnessed {
  const problem = compileProblem(applyRepair(scenario, found.repair));
  const start = keptPlanOf(problem, found.landings);
  const plan = cheapened(problem, start, workFor(PRICING, problem.size), { seed, shouldStop });
  return { ...found, landings: landingsOf(problem, plan) };
}

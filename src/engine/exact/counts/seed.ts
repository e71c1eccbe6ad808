import type { Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { effortAt } from '../effort.ts';
import { normalForm } from '../normal-form.ts';
import { COUNTING } from '../tuning.ts';
import { planInTurn } from './in-turn.ts';

/** A plan that batches the classes of a long queue, by a beam over their counts. No window may be empty. */
export function batchedPlan(whole: Problem, shouldStop: () => boolean): Plan | undefined {
  const form = normalForm(whole);
  const { problem } = form;
  const { beam, width, earlyParts } = effortAt(0, problem).counting;
  const affordable = Math.floor(
    COUNTING.seedWork / (problem.size * problem.runwayCount * problem.gaps.classCount),
  );
  const search = (labels: number) =>
    labels < 1 ? undefined : planInTurn(problem, labels, earlyParts, shouldStop);
  // Where there is little slack, a narrow beam runs into the latest times.
  const plan =
    search(Math.min(beam, affordable)) ??
    (affordable > beam ? search(Math.min(width, affordable)) : undefined);
  return plan && form.restore(plan);
}

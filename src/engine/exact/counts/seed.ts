import { type Plan, planCost } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { effortAt } from '../effort.ts';
import { normalForm } from '../normal-form.ts';
import { COUNTING } from '../tuning.ts';
import { paysToTabulate, searchByCountTable } from './counted-search.ts';
import { planInTurn } from './in-turn.ts';

/** A plan that batches the classes of a long queue, by a beam over their counts. No window may be empty. */
export function batchedPlan(whole: Problem, shouldStop: () => boolean): Plan | undefined {
  const form = normalForm(whole);
  const { problem } = form;
  const { counting, countTable } = effortAt(0, problem);
  const { beam, width, earlyParts } = counting;
  const affordable = Math.floor(
    COUNTING.seedWork / (problem.size * problem.runwayCount * problem.gaps.classCount),
  );
  const search = (labels: number) =>
    labels < 1 ? undefined : planInTurn(problem, labels, earlyParts, shouldStop);
  // Where there is little slack, a narrow beam runs into the latest times.
  const plan =
    search(Math.min(beam, affordable)) ??
    (affordable > beam ? search(Math.min(width, affordable)) : undefined);
  if (!plan) return undefined;
  const cost = planCost(problem, plan);
  const finer = paysToTabulate(problem, cost)
    ? searchByCountTable(problem, cost, countTable, shouldStop)
    : undefined;
  return form.restore(finer?.plan ?? plan);
}

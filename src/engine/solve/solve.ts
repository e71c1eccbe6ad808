import { firstComeFirstServed } from '../construct/first-come.ts';
import { repair } from '../construct/repair.ts';
import { loneConflict } from '../exact/impossible/lone-conflict.ts';
import { validScenario } from '../model/flaws.ts';
import {
  DEFAULT_OPTIONS,
  type Method,
  type SolveOptions,
  type SolveResult,
  type Status,
} from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { roundCost } from '../model/schedule.ts';
import { compileProblem } from '../problem/compile.ts';
import { type Plan, planCost } from '../problem/plan.ts';
import { solveByGa } from './ga.ts';
import { reportConflict } from './impossible.ts';
import { solveByPaper } from './paper.ts';
import { borrowSafePlan, solveBest, solveExactly } from './proof.ts';
import { Search, type SolveHooks } from './search.ts';
import { breakTies } from './ties/break-ties.ts';
import { keptPlanOf } from './ties/kept-plan.ts';

const SOLVERS: Record<Exclude<Method, 'fcfs'>, (search: Search) => Promise<void>> = {
  best: solveBest,
  ga: (search) => solveByGa(search, borrowSafePlan),
  exact: solveExactly,
  paper: solveByPaper,
};

/** Schedules a scenario. An invalid one throws an `InputError`. */
export async function solve(
  scenario: Scenario,
  chosen: Partial<SolveOptions> = {},
  hooks: SolveHooks = {},
): Promise<SolveResult> {
  const startedAt = Date.now();
  const { method = DEFAULT_OPTIONS.method, seed = DEFAULT_OPTIONS.seed } = chosen;
  const timeLimitSeconds = chosen.timeLimitSeconds ?? DEFAULT_OPTIONS.timeLimitSeconds;
  const problem = compileProblem(validScenario(scenario));
  const search = new Search(
    scenario,
    problem,
    { ...chosen, method, seed, timeLimitSeconds },
    hooks,
    startedAt,
  );

  const baseline = firstComeFirstServed(problem);
  if (method !== 'fcfs' && problem.size > 0) await search.reportDuring(searchBy(method, search, baseline));
  else if (baseline) search.offer(baseline);

  const last = search.sample();
  return {
    status: statusOf(search),
    cost: last.cost,
    bound: last.bound,
    method,
    seed,
    elapsedMs: last.elapsedMs,
    gaCost: search.gaCost < Infinity ? roundCost(search.gaCost) : null,
    fcfsCost: baseline ? roundCost(planCost(problem, baseline)) : null,
    stopped: search.stopped,
    landings: search.checkedLandings(),
    ...search.impossibility,
    history: [...search.history, last],
  };
}

async function searchBy(
  method: keyof typeof SOLVERS,
  search: Search,
  baseline: Plan | undefined,
): Promise<void> {
  const { problem, options } = search;
  const stranded = loneConflict(problem);
  if (stranded) return reportConflict(search, stranded);

  const kept = keptPlanOf(problem, options.keep ?? []);
  const repaired = options.keep?.length ? repair(problem, kept) : undefined;
  const fallback = options.fallback && repair(problem, keptPlanOf(problem, options.fallback));
  // The paper's model gets no baseline, so that its results are its own.
  for (const start of [repaired, fallback, method === 'paper' ? undefined : baseline])
    if (start) search.offer(start);
  await SOLVERS[method](search);
  breakTies(search, kept);
}

function statusOf(search: Search): Status {
  if (!search.plan) return search.impossibility ? 'infeasible' : 'unknown';
  return search.isProved() ? 'optimal' : 'feasible';
}

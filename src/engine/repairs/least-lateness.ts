import { solveBlock } from '../exact/blocks/block-solver.ts';
import type { Knowledge } from '../exact/attempt.ts';
import { pricedPlan } from '../exact/prices/priced-search.ts';
import { Budget } from '../orders/budget.ts';
import { improvePlan, windowSearch } from '../orders/improve.ts';
import { Lineup } from '../orders/lineup.ts';
import { busyRunsIntoOvershoot } from '../orders/safe-plan.ts';
import { retime } from '../orders/stretch.ts';
import { narrow } from '../problem/derive.ts';
import { most } from '../problem/numbers.ts';
import { copyPlan, type Plan, planCost } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { seededRandom } from '../random.ts';
import type { Effort } from './trial.ts';
import { SETTLED_EXACTLY, WIDENING } from './tuning.ts';

/** Lowers the cost of a safe plan within that much work. A few aircraft get their optimum. */
export function cheapened(problem: Problem, start: Plan, work: number, { seed, shouldStop }: Effort): Plan {
  if (problem.size === 0 || shouldStop()) return start;
  const { mostAircraft, highestLevel } = SETTLED_EXACTLY;
  const multipliers = new Float64Array(problem.size);
  let known: Knowledge = { plan: start, cost: planCost(problem, start), bound: 0, multipliers };
  for (let level = 0; problem.size <= mostAircraft && level <= highestLevel; level++) {
    known = solveBlock({ problem, known, level }, shouldStop);
    if (known.bound >= known.cost) return known.plan ?? start;
  }
  return improvePlan({ problem, start: known.plan, seed, work }, shouldStop).plan ?? start;
}

/** The same where only lateness costs. A beam batches a long queue, which a search of one window at a time never does. */
export function leastLate(problem: Problem, start: Plan, work: number, effort: Effort): Plan {
  if (problem.size <= SETTLED_EXACTLY.mostAircraft) return cheapened(problem, start, work, effort);
  const end = most(start.time) + WIDENING.gapsPastLast * problem.gaps.longestGap;
  const near = narrow(problem, () => ({ earliest: -Infinity, latest: end }));
  const batched = effort.shouldStop() ? undefined : pricedPlan(near, effort.shouldStop);
  return batched && planCost(problem, batched) <= planCost(problem, start)
    ? swept(problem, batched, WIDENING.shareAfterBeam * work, effort)
    : swept(problem, start, work, effort);
}

/**
 * Time that is lost early in a queue costs nothing there, so it first sweeps each queue that runs into lateness
 * from its head, with every landing as soon as it can be.
 */
function swept(problem: Problem, start: Plan, work: number, effort: Effort): Plan {
  const packing = WIDENING.packingShare * work;
  const budget = new Budget(packing, seededRandom(effort.seed, 'packing'), effort.shouldStop);
  const searchAbout = windowSearch(budget);
  const draft = new Lineup(problem, start, true);
  let best = start;
  while (!budget.exhausted && planCost(problem, best) > 0) {
    retime(draft, budget);
    const suspects = busyRunsIntoOvershoot(draft);
    for (let at = suspects.indexOf(1); at >= 0 && !budget.exhausted;)
      at = suspects.indexOf(1, Math.max(at + 1, searchAbout(draft, at)));
    retime(draft, budget);
    if (draft.cost <= planCost(problem, best)) best = copyPlan(draft.plan);
  }
  return cheapened(problem, best, work - packing, effort);
}

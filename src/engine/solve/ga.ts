import { isLongQueue } from '../exact/counts/in-turn.ts';
import { batchedPlan } from '../exact/counts/seed.ts';
import { COUNTING } from '../exact/tuning.ts';
import { Budget } from '../orders/budget.ts';
import { evolveAbout } from '../orders/evolve-window.ts';
import { evolve } from '../orders/evolve.ts';
import { Lineup } from '../orders/lineup.ts';
import { findSafePlan } from '../orders/safe-plan.ts';
import { BRIEF_RUN, FULL_RUN } from '../orders/tuning.ts';
import { seededRandom } from '../random.ts';
import type { Search } from './search.ts';

/** The coevolutionary GA on landing orders, alone. Only if it finds no safe plan to start from, it borrows one. */
export async function solveByGa(
  search: Search,
  borrowSafePlan: (search: Search) => Promise<void>,
): Promise<void> {
  const { perAircraft, least, most, shareToStart } = FULL_RUN;
  const run = new GaRun(search, Math.min(most, Math.max(least, perAircraft * search.problem.size)));
  run.findStart(shareToStart);
  if (!search.plan) await borrowSafePlan(search);
  run.improve();
}

/** The same GA on a small budget. */
export function runGaBriefly(search: Search): void {
  const { size } = search.problem;
  const { perAircraft, least, withoutPlan } = BRIEF_RUN;
  const toStart = search.plan ? 0 : Math.min(withoutPlan.most, withoutPlan.perAircraft * size);
  const run = new GaRun(search, Math.max(least, perAircraft * size, toStart));
  run.findStart(1);
  run.improve();
}

class GaRun {
  private readonly search: Search;
  private readonly work: number;
  private readonly budget: Budget;

  constructor(search: Search, work: number) {
    this.search = search;
    this.work = work;
    this.budget = new Budget(work, seededRandom(search.options.seed, 'ga'), search.shouldStop);
  }

  /** Unless there is a safe plan already, spends up to that share of the work on finding one. */
  findStart(share: number): void {
    const { search, budget } = this;
    this.batchLongQueue();
    if (search.plan) return;
    budget.limit = share * this.work;
    const start = findSafePlan(search.problem, budget, (draft, position) => {
      this.report();
      return evolveAbout(draft, position, budget);
    });
    budget.limit = this.work;
    if (start) search.offer(start);
  }

  improve(): void {
    const { search } = this;
    if (!search.plan) return;
    const lineup = new Lineup(search.problem, search.plan);
    evolve(lineup, this.budget, (saved) => {
      if (saved) search.offer(lineup.plan);
      this.report();
    });
    search.gaCost = search.cost;
  }

  /** A window at a time, the GA would never batch the classes of a queue of hundreds. */
  private batchLongQueue(): void {
    const { problem, plan, cost, shouldStop } = this.search;
    if (problem.size < COUNTING.fewestToSeed || (plan && !isLongQueue(problem, cost))) return;
    const batched = batchedPlan(problem, shouldStop);
    if (batched) this.search.offer(batched);
  }

  private report(): void {
    this.search.report('evolving', this.budget.spent / this.work, this.budget.shares);
  }
}

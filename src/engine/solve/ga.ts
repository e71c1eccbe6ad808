import { Budget } from '../orders/budget.ts';
import { evolveAbout } from '../orders/evolve-window.ts';
import { evolve } from '../orders/evolve.ts';
import { Lineup } from '../orders/lineup.ts';
import { findSafePlan } from '../orders/safe-plan.ts';
import { BRIEF_RUN, FULL_RUN } from '../orders/tuning.ts';
import { seededRandom } from '../random.ts';
import type { Search } from './search.ts';

/** The coevolutionary GA on landing orders, alone. */
export async function solveByGa(search: Search): Promise<void> {
  const { perAircraft, least, most } = FULL_RUN;
  runGa(search, Math.min(most, Math.max(least, perAircraft * search.problem.size)));
}

/** The same GA on a small budget. */
export function runGaBriefly(search: Search): void {
  const { size } = search.problem;
  const { perAircraft, most, leastPerAircraft } = BRIEF_RUN;
  runGa(search, Math.max(leastPerAircraft * size, Math.min(most, perAircraft * size)));
}

function runGa(search: Search, work: number): void {
  const { problem } = search;
  const budget = new Budget(work, seededRandom(search.options.seed, 'ga'), search.shouldStop);
  const report = () => search.report('evolving', budget.spent / work, budget.shares);
  const start =
    search.plan ??
    findSafePlan(problem, budget, (draft, position) => {
      report();
      return evolveAbout(draft, position, budget);
    });
  if (!start) return;
  search.offer(start);
  const lineup = new Lineup(problem, start);
  evolve(lineup, budget, (saved) => {
    if (saved) search.offer(lineup.plan);
    report();
  });
  search.gaCost = search.cost;
}

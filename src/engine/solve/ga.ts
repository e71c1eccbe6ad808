import { Effort } from '../orders/budget.ts';
import { evolveAbout } from '../orders/evolve-window.ts';
import { evolve } from '../orders/evolve.ts';
import { Lineup } from '../orders/lineup.ts';
import { findSafePlan } from '../orders/safe-plan.ts';
import { seededRandom } from '../random.ts';
import type { Search } from './search.ts';

/** The coevolutionary GA on landing orders, alone. Its budget of work grows in line with the aircraft. */
export async function solveByGa(search: Search): Promise<void> {
  runGa(search, Math.min(200e6, Math.max(40e6, 25e3 * search.problem.size)));
}

/** The same GA on a small budget, which still covers one pass over any number of aircraft. */
export function runGaBriefly(search: Search): void {
  const { size } = search.problem;
  runGa(search, Math.max(2e3 * size, Math.min(3e6, 15e3 * size)));
}

function runGa(search: Search, budget: number): void {
  const { problem } = search;
  const effort = new Effort(budget, seededRandom(search.options.seed, 'ga'), search.shouldStop);
  const report = () => search.report('evolving', effort.spent / budget, effort.shares);
  const start =
    search.plan ??
    findSafePlan(problem, effort, (draft, position) => {
      report();
      return evolveAbout(draft, position, effort);
    });
  if (!start) return;
  search.offer(start);
  const lineup = new Lineup(problem, start);
  evolve(lineup, effort, (saved) => {
    if (saved) search.offer(lineup.plan);
    report();
  });
  search.gaCost = search.cost;
}

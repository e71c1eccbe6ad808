import { copyPlan } from '../../problem/plan.ts';
import type { Search } from '../search.ts';
import { TIES } from '../tuning.ts';
import { goBack } from './go-back.ts';
import type { KeptPlan } from './kept-plan.ts';
import { makeWay } from './make-way.ts';
import { swapRunwaysBack } from './runway-swaps.ts';
import { putInDueOrder, tradeBack } from './trades.ts';

/**
 * Of the plans that cost no more, looks for one that moves the fewest aircraft from a kept schedule, then has
 * them in due order, then changes the fewest runways.
 */
export function breakTies(search: Search, kept: KeptPlan): void {
  if (!search.plan) return;
  const { problem } = search;
  const plan = copyPlan(search.plan);
  const mayGoOn = (done: number, sure: number, most: number) =>
    done < most && (done < sure || !search.shouldStop());
  let searches = 0;
  const maySearch = () => mayGoOn(searches++, TIES.sure.searches, TIES.mostSearches);
  // The paper's model is there to be measured, so its cost stays its own.
  const order = () => putInDueOrder(problem, plan, kept, search.options.method === 'paper');

  const rounds = kept.isKept.includes(1) ? TIES.mostRounds : 0;
  for (let round = 0; mayGoOn(round, TIES.sure.aircraft / problem.size, rounds); round++) {
    const changes = [swapRunwaysBack, goBack, tradeBack].map((step) => step(problem, plan, kept));
    if (!order() && !changes.includes(true) && !makeWay(problem, plan, kept, maySearch)) break;
  }
  order();
  search.adopt(plan);
}

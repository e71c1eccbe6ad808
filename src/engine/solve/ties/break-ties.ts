import { makeWay } from './make-way.ts';
import { copyPlan } from '../../problem/plan.ts';
import { goBack } from './go-back.ts';
import { swapRunwaysBack } from './runway-swaps.ts';
import { putInDueOrder, tradeBack } from './trades.ts';
import type { Wish } from './kept-plan.ts';
import type { Search } from '../search.ts';

/** One step can open the way for another. A few rounds are usual; the limit is for plans that share nothing. */
const MOST_ROUNDS = 12;
const MOST_SEARCHES = 600;
/** So much is done even after a stop: the aircraft of all rounds together, and searches. */
const SURE = { aircraft: 20_000, searches: 60 };

/**
 * Of the plans that cost no more, looks for one that moves the fewest aircraft from a kept schedule, then has
 * them in due order, then changes the fewest runways.
 */
export function breakTies(search: Search, wish: Wish): void {
  if (!search.plan) return;
  const { problem } = search;
  const plan = copyPlan(search.plan);
  const mayGoOn = (done: number, sure: number, most: number) =>
    done < most && (done < sure || !search.shouldStop());
  let searches = 0;
  const maySearch = () => mayGoOn(searches++, SURE.searches, MOST_SEARCHES);
  // The paper's model is there to be measured, so its cost stays its own.
  const order = () => putInDueOrder(problem, plan, wish, search.options.method === 'paper');

  const rounds = wish.isKept.includes(1) ? MOST_ROUNDS : 0;
  for (let round = 0; mayGoOn(round, SURE.aircraft / problem.size, rounds); round++) {
    const changes = [swapRunwaysBack, goBack, tradeBack].map((step) => step(problem, plan, wish));
    if (!order() && !changes.includes(true) && !makeWay(problem, plan, wish, maySearch)) break;
  }
  order();
  search.adopt(plan);
}

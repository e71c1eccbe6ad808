import { type Plan, planCost } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Granularity } from './bound/granularity.ts';
import { findMultipliers } from './bound/multipliers.ts';
import { searchClashes } from './clashes/clash-search.ts';
import { paysToTabulate, searchByCountTable } from './counts/counted-search.ts';
import { isCloseEnough, paysToCount, paysToPrice, searchInTurn } from './counts/in-turn.ts';
import type { SearchEffort } from './effort.ts';
import { searchLabels } from './labels/label-search.ts';
import { type NormalForm, normalForm } from './normal-form.ts';
import type { SearchOutcome } from './outcome.ts';
import { pricedBound } from './prices/priced-search.ts';
import { roughPlan } from './rough-plan.ts';

/** What is known about some aircraft, taken alone. */
export interface Knowledge {
  /** The cheapest safe plan so far, and its cost; Infinity without one. */
  plan?: Plan;
  cost: number;
  /** Equal to the cost once that is proved; Infinity if they cannot all land. */
  bound: number;
  /** Where the next search for multipliers starts: one for each aircraft, then any others. */
  multipliers: Float64Array;
}

/**
 * Looks for a plan cheaper than `known.cost`, which must be finite, and raises the bound: by a search of the
 * clashes, then by counting each class, then by prices and multipliers, then by a search of the labels.
 */
export function attempt(
  block: Problem,
  known: Knowledge,
  effort: SearchEffort,
  shouldStop: () => boolean,
): Knowledge {
  const form = normalForm(block);
  const { problem, fixedCost } = form;
  const granularity = new Granularity(block.costs, known.cost * block.size);
  const cutoffBelow = (cost: number) => granularity.enoughToProve(cost + fixedCost) - fixedCost;
  const found = { ...known };
  const cutoff = () => cutoffBelow(found.cost - fixedCost);

  /** Returns whether there is any point in going on. */
  function learn({ plan, missedBound }: SearchOutcome): boolean {
    const restored = plan && form.restore(plan);
    const cost = restored ? planCost(block, restored) : Infinity;
    if (cost < found.cost) [found.plan, found.cost] = [restored, cost];
    const bound = Math.max(found.bound, granularity.roundUp(missedBound + fixedCost));
    found.bound = Math.max(bound - fixedCost, missedBound) >= cutoff() ? found.cost : bound;
    return found.bound < found.cost && !shouldStop();
  }

  if (!learn({ missedBound: 0 })) return found;
  const { clashNodes } = effort;
  if (clashNodes > 0 && !learn(searchClashes(problem, cutoff(), cutoffBelow, clashNodes, shouldStop)))
    return found;

  if (effort.counting && found.plan && paysToCount(problem, form.adopt(found.plan))) {
    const counted = searchInTurn(problem, cutoff(), effort.counting, shouldStop);
    if (!learn(counted) || isCloseEnough(counted, found.cost - fixedCost, effort.counting)) return found;
  }

  if (effort.countTable && found.plan && paysToTabulate(problem, found.cost - fixedCost)) {
    const counted = searchByCountTable(problem, cutoff(), effort.countTable, shouldStop);
    if (counted && !learn(counted)) return found;
  }

  let start = toNormalOrder(form, known.multipliers);
  if (effort.pricing && paysToPrice(problem, found.cost - fixedCost)) {
    const priced = pricedBound(problem, shouldStop);
    if (priced.bound + fixedCost > found.bound) start = priced.multipliers;
    if (!learn({ missedBound: priced.bound })) return found;
  }

  const relaxed = findMultipliers(problem, start, effort, cutoff(), shouldStop);
  found.multipliers = toBlockOrder(form, relaxed.multipliers);
  if (!learn({ missedBound: relaxed.bound })) return found;

  const plan = relaxed.rough && roughPlan(problem, relaxed.rough, cutoff(), effort.width, shouldStop);
  if (plan && !learn({ plan, missedBound: relaxed.bound })) return found;

  const guide = { ...relaxed, cutoff: cutoff() };
  learn(searchLabels(problem, guide, effort.width, shouldStop));
  return found;
}

function toNormalOrder({ order }: NormalForm, multipliers: Float64Array): Float64Array {
  return multipliers.map((multiplier, at) => (at < order.length ? multipliers[order[at]] : multiplier));
}

function toBlockOrder({ order }: NormalForm, multipliers: Float64Array): Float64Array {
  const restored = multipliers.slice();
  order.forEach((aircraft, at) => (restored[aircraft] = multipliers[at]));
  return restored;
}

import { type Plan, planCost } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { searchClashes } from './clashes/clash-search.ts';
import type { Effort } from './effort.ts';
import { CostGrain } from './bound/granularity.ts';
import { type SearchOutcome, searchLabels } from './labels/label-search.ts';
import { type NormalForm, normalForm } from './normal-form.ts';
import { findPrices, type Priced } from './bound/multipliers.ts';
import type { Windows } from './labels/candidates.ts';

/** What is known about some aircraft, taken alone. */
export interface Findings {
  /** The cheapest safe plan so far, and its cost; Infinity without one. */
  plan?: Plan;
  cost: number;
  /** Equal to the cost once that is proved; Infinity if they cannot all land. */
  bound: number;
  /** Where the next search for prices starts: one for each aircraft, then any others. */
  prices: Float64Array;
}

/**
 * Looks for a plan cheaper than `known.cost`, which must be finite, and raises the bound: by a search of the
 * clashes, then by prices, then by a search of the labels.
 */
export function attempt(
  block: Problem,
  known: Findings,
  effort: Effort,
  shouldStop: () => boolean,
): Findings {
  const form = normalForm(block);
  const { problem, fixedCost } = form;
  const grain = new CostGrain(block, known.cost * block.size);
  const ceilingBelow = (cost: number) => grain.enoughToProve(cost + fixedCost) - fixedCost;
  const found = { ...known };
  const ceiling = () => ceilingBelow(found.cost - fixedCost);

  /** Returns whether there is any point in going on. */
  function learn({ plan, missedBound }: SearchOutcome): boolean {
    if (plan) {
      found.plan = form.restore(plan);
      found.cost = planCost(block, found.plan);
    }
    const bound = Math.max(found.bound, grain.roundUp(missedBound + fixedCost));
    found.bound = Math.max(bound - fixedCost, missedBound) >= ceiling() ? found.cost : bound;
    return found.bound < found.cost && !shouldStop();
  }

  if (!learn({ missedBound: 0 })) return found;
  const { clashNodes } = effort;
  if (clashNodes > 0 && !learn(searchClashes(problem, ceiling(), ceilingBelow, clashNodes, shouldStop)))
    return found;

  const priced = findPrices(problem, toNormalOrder(form, known.prices), effort, ceiling(), shouldStop);
  found.prices = toBlockOrder(form, priced.prices);
  if (!learn({ missedBound: priced.bound })) return found;

  const guide = { ...priced, ceiling: ceiling(), windows: windowsWithin(problem, priced, ceiling()) };
  learn(searchLabels(problem, guide, effort.width, shouldStop));
  return found;
}

/** What an aircraft costs beyond its price adds to the bound, so it cannot exceed the gap to the ceiling. */
function windowsWithin(problem: Problem, { prices, bound }: Priced, ceiling: number): Windows {
  const { earliest, target, latest, earlyPenalty, latePenalty } = problem;
  const leeway = (aircraft: number, rate: number) => Math.ceil((prices[aircraft] + (ceiling - bound)) / rate);
  return {
    earliest: Int32Array.from(earliest, (time, at) =>
      Math.max(time, target[at] - leeway(at, earlyPenalty[at])),
    ),
    latest: Int32Array.from(latest, (time, at) => Math.min(time, target[at] + leeway(at, latePenalty[at]))),
  };
}

function toNormalOrder({ order }: NormalForm, prices: Float64Array): Float64Array {
  return prices.map((price, at) => (at < order.length ? prices[order[at]] : price));
}

function toBlockOrder({ order }: NormalForm, prices: Float64Array): Float64Array {
  const restored = prices.slice();
  order.forEach((aircraft, at) => (restored[aircraft] = prices[at]));
  return restored;
}

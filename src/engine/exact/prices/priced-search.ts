// In a long queue, what matters most is the runway time that a choice uses up. These searches start from its price.
import { type Plan, planCost } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { relaxByRunway } from '../bound/budget.ts';
import { searchLabels } from '../labels/label-search.ts';
import { normalForm } from '../normal-form.ts';
import { PRICES } from '../tuning.ts';
import { TimePrices } from './time-prices.ts';

/** The Lagrangian bound at the multipliers that the prices give. The problem must be in normal form. */
export function pricedBound(problem: Problem, shouldStop: () => boolean): number {
  const { multipliers } = new TimePrices(problem, 0, shouldStop);
  const relaxation = relaxByRunway(problem, PRICES.pathsPerList);
  if (!relaxation) return 0;
  const all = new Float64Array(relaxation.multiplierCount);
  all.set(multipliers);
  return relaxation.evaluate(all, new Float64Array(all.length), shouldStop);
}

/**
 * The cheapest plan of a few beams, each ranked by other prices. Returns nothing if all run into the latest times,
 * or if no beam is affordable. No window may be empty.
 */
export function pricedPlan(whole: Problem, shouldStop: () => boolean): Plan | undefined {
  const form = normalForm(whole);
  const { problem } = form;
  const { size, runwayCount, gaps } = problem;
  const { mixings, work, widest, narrowest, mostClasses } = PRICES.beam;
  const width = Math.min(widest, Math.floor(work / (size * runwayCount * gaps.classCount)));
  if (width < narrowest || gaps.classCount > mostClasses) return undefined;
  const plans = mixings.flatMap((mixing) => {
    const relaxation = new TimePrices(problem, mixing, shouldStop);
    const guide = { relaxation, multipliers: relaxation.multipliers, bound: 0, cutoff: Infinity };
    return searchLabels(problem, guide, width, shouldStop).plan ?? [];
  });
  const [best] = plans.sort((a, b) => planCost(problem, a) - planCost(problem, b));
  return best && form.restore(best);
}

// In a long queue, what matters most is the runway time that a choice uses up. These searches start from its price.
import type { Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { relaxByRunway } from '../bound/budget.ts';
import { fitMultipliers } from '../bound/multipliers.ts';
import { searchLabels } from '../labels/label-search.ts';
import { normalForm } from '../normal-form.ts';
import { PRICES } from '../tuning.ts';
import { TimePrices } from './time-prices.ts';

export interface PricedBound {
  bound: number;
  multipliers: Float64Array;
}

/** The Lagrangian bound at the multipliers that the prices give. The problem must be in normal form. */
export function pricedBound(problem: Problem, shouldStop: () => boolean): PricedBound {
  const { multipliers } = new TimePrices(problem, 0, shouldStop);
  const relaxation = relaxByRunway(problem, PRICES.pathsPerList);
  if (!relaxation) return { bound: 0, multipliers };
  const all = fitMultipliers(multipliers, relaxation);
  const bound = relaxation.evaluate(all, new Float64Array(all.length), shouldStop);
  return { bound: Math.max(0, bound), multipliers };
}

/**
 * The cheapest plan of a few beams, whose prices expect ever longer batches for as long as that pays. Returns nothing if all run into the latest times,
 * or if no beam is affordable. No window may be empty.
 */
export function pricedPlan(whole: Problem, shouldStop: () => boolean): Plan | undefined {
  const form = normalForm(whole);
  const { problem } = form;
  const { size, runwayCount, gaps } = problem;
  const { mixings, leastGain, work, widest, narrowest, mostClasses } = PRICES.beam;
  const width = Math.min(widest, Math.floor(work / (size * runwayCount * gaps.classCount)));
  if (width < narrowest || gaps.classCount > mostClasses) return undefined;
  let [best, least]: [Plan | undefined, number] = [undefined, Infinity];
  for (const mixing of mixings) {
    const relaxation = new TimePrices(problem, mixing, shouldStop);
    const guide = { relaxation, multipliers: relaxation.multipliers, bound: 0, cutoff: Infinity };
    const { plan, cost } = searchLabels(problem, guide, width, shouldStop);
    const hasGained = cost < (1 - leastGain) * least;
    if (cost < least) [best, least] = [plan, cost];
    if (!hasGained || least === 0) break;
  }
  return best && form.restore(best);
}

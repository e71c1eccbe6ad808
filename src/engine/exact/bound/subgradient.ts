import type { Relaxation } from './relaxation.ts';
import { typicalPrice } from '../../problem/gap-statistics.ts';

export interface Climb {
  steps: number;
  /** The length of the first and last step, as a share of a typical price. */
  firstPace: number;
  lastPace: number;
  /** A bound that is high enough to stop at. */
  enough: number;
}

/** How fast the running averages of the slope and of the prices forget. */
const SLOPE_BLEND = 0.05;
const PRICE_BLEND = 0.1;
/** A little of the newest slope damps the swing that the average alone would cause. */
const DAMPING = 0.2;

/**
 * Raises the relaxation's bound by subgradient steps with momentum. Every step is taken, even one that
 * lowers the bound: the parts of a long block gain and lose independently, and seldom all gain at once.
 * Leaves the best prices in `prices` and in the relaxation, and returns their bound.
 */
export function ascend(
  relaxation: Relaxation,
  prices: Float64Array,
  { steps, firstPace, lastPace, enough }: Climb,
  shouldStop: () => boolean,
): number {
  const { priceCount, stepScale } = relaxation;
  const unit = typicalPrice(relaxation.problem);
  const slope = new Float64Array(priceCount);
  const meanSlope = new Float64Array(priceCount);
  const trial = prices.slice();
  const meanTrial = prices.slice();
  let best = -Infinity;

  for (let step = 0; step < steps && !shouldStop(); step++) {
    const bound = relaxation.evaluate(step === steps - 1 ? meanTrial : trial, slope, shouldStop);
    if (bound > best) {
      best = bound;
      prices.set(step === steps - 1 ? meanTrial : trial);
      if (best >= enough || step === steps - 1) return best;
    }
    const pace = firstPace * (lastPace / firstPace) ** (step / steps);
    for (let at = 0; at < priceCount; at++) {
      meanSlope[at] += SLOPE_BLEND * (slope[at] - meanSlope[at]);
      const move = pace * stepScale[at] * (unit + trial[at]) * (meanSlope[at] + DAMPING * slope[at]);
      trial[at] = Math.max(0, trial[at] + move);
      meanTrial[at] += PRICE_BLEND * (trial[at] - meanTrial[at]);
    }
  }
  return shouldStop() ? best : relaxation.evaluate(prices, slope, shouldStop);
}

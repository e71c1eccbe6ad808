import { earlyRate, lateRate } from '../../problem/costs.ts';
import { meanSeparation } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { SUBGRADIENT } from '../tuning.ts';
import type { Relaxation } from './relaxation.ts';

export interface Climb {
  steps: number;
  /** The length of the first and last step, as a share of a typical multiplier. */
  firstStepSize: number;
  lastStepSize: number;
  /** In place of the usual gain on the neighbours' subgradient. */
  sharedGain?: number;
  /** A bound that is high enough to stop at. */
  enough: number;
}

/**
 * Raises the relaxation's bound by subgradient steps with momentum. Every step is taken, even one that
 * lowers the bound: the parts of a long block gain and lose independently, and seldom all gain at once.
 * Leaves the best multipliers in `multipliers` and in the relaxation, and returns their bound.
 */
export function ascend(
  relaxation: Pick<Relaxation, 'problem' | 'multiplierCount' | 'stepScale' | 'evaluate'>,
  multipliers: Float64Array,
  { steps, firstStepSize, lastStepSize, enough, sharedGain = SUBGRADIENT.sharedGain }: Climb,
  shouldStop: () => boolean,
): number {
  const { multiplierCount, stepScale } = relaxation;
  const { blend, multiplierBlend, damping } = SUBGRADIENT;
  const { size } = relaxation.problem;
  const unit = costOfOnePlace(relaxation.problem);
  const subgradient = new Float64Array(multiplierCount);
  const meanSubgradient = new Float64Array(multiplierCount);
  const trial = multipliers.slice();
  const meanTrial = multipliers.slice();
  let best = -Infinity;

  for (let step = 0; step < steps && !shouldStop(); step++) {
    const bound = relaxation.evaluate(step === steps - 1 ? meanTrial : trial, subgradient, shouldStop);
    // Of equals, the later lie further inside the region of the best, and so suit another grid better.
    if (bound > best - SUBGRADIENT.tie * Math.abs(bound)) {
      best = bound;
      multipliers.set(step === steps - 1 ? meanTrial : trial);
      if (best >= enough || step === steps - 1) return best;
    }
    const stepSize = firstStepSize * (lastStepSize / firstStepSize) ** (step / steps);
    for (let at = 0; at < multiplierCount; at++)
      meanSubgradient[at] += blend * (subgradient[at] - meanSubgradient[at]);
    for (let at = 0; at < multiplierCount; at++) {
      const shared = at < size ? sharedGain * meanAbout(at, size, meanSubgradient, subgradient) : 0;
      const move =
        stepSize *
        stepScale[at] *
        (unit + trial[at]) *
        (meanSubgradient[at] + damping * subgradient[at] + shared);
      trial[at] = Math.max(0, trial[at] + move);
      meanTrial[at] += multiplierBlend * (trial[at] - meanTrial[at]);
    }
  }
  return shouldStop() ? best : relaxation.evaluate(multipliers, subgradient, shouldStop);
}

/**
 * The mean of two subgradients' sum over the aircraft that are due about then. In a long queue all multipliers
 * must rise together, to the price of the runway's time, and each one's own subgradient barely shows that.
 */
function meanAbout(aircraft: number, size: number, one: Float64Array, other: Float64Array): number {
  const { sharedReach } = SUBGRADIENT;
  let sum = 0;
  for (
    let near = Math.max(0, aircraft - sharedReach + 1);
    near < Math.min(size, aircraft + sharedReach);
    near++
  )
    sum += (sharedReach - Math.abs(near - aircraft)) * (one[near] + other[near]);
  return sum / sharedReach ** 2;
}

/** What it costs to move an aircraft by one place. Where nothing costs anything, any unit will do. */
export function costOfOnePlace({ size, ids, costs, gaps }: Problem): number {
  const rates = ids.reduce((sum, _, at) => sum + Math.max(lateRate(costs, at), earlyRate(costs, at)), 0);
  return (rates / size) * meanSeparation(gaps) || 1;
}

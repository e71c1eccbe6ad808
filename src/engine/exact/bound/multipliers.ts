import type { Problem } from '../../problem/problem.ts';
import { ascend } from './subgradient.ts';
import { Relaxation } from './relaxation.ts';
import { rescale } from '../../problem/derive.ts';
import { pairCounts, shortestSeparation } from '../../problem/gap-statistics.ts';
import { horizonOf } from './time-grid.ts';

/** How hard to look for good prices. */
export interface PricingEffort {
  /** Steps on a coarse sketch of the problem, which are several times cheaper and prove nothing. */
  sketchSteps: number;
  steps: number;
  firstPace: number;
  lastPace: number;
  pathsPerList: number;
}

export interface Priced {
  /** Evaluated at `prices`, unless the search was stopped. Absent if it would not fit in memory. */
  relaxation?: Relaxation;
  prices: Float64Array;
  bound: number;
}

const RELAXATION_BYTES = 128 * 2 ** 20;
/** Aircraft times cells times classes, for one evaluation: past this, too few steps would fit in a solve. */
const MOST_WORK = 1e8;
const FEWEST_PATHS = 3;

/** Improves the prices in `start`, or at least those of the aircraft, until their bound is `enough`. */
export function findPrices(
  problem: Problem,
  start: Float64Array,
  effort: PricingEffort,
  enough: number,
  shouldStop: () => boolean,
): Priced {
  const relaxation = effort.steps > 0 ? relaxWithinBudget(problem, effort.pathsPerList) : undefined;
  if (!relaxation) return { prices: new Float64Array(problem.size), bound: 0 };
  const prices = fitPrices(start, relaxation);

  const unit = sketchUnit(problem);
  const sketch = effort.sketchSteps > 0 ? relaxWithinBudget(rescale(problem, 0, unit), 4) : undefined;
  if (sketch) {
    const rough = fitPrices(prices.subarray(0, problem.size), sketch);
    const climb = {
      steps: effort.sketchSteps,
      firstPace: 0.4,
      lastPace: 0.02,
      enough: unit === 1 ? enough : 2 * enough,
    };
    ascend(sketch, rough, climb, shouldStop);
    prices.set(relaxation.pricesFromSketch(sketch, rough, unit));
  }
  return { relaxation, prices, bound: ascend(relaxation, prices, { ...effort, enough }, shouldStop) };
}

function fitPrices(known: Float64Array, { priceCount, problem }: Relaxation): Float64Array {
  const prices = new Float64Array(priceCount);
  prices.set(known.length === priceCount ? known : known.subarray(0, problem.size));
  return prices;
}

/** Saves memory first by keeping fewer paths, then by coarser time. Either only lowers the bound. */
function relaxWithinBudget(problem: Problem, pathsWanted: number): Relaxation | undefined {
  const { runwayCount, classCount, runwayGap } = problem;
  const horizon = horizonOf(problem);
  const pairings = runwayGap.filter((gap) => gap > 0).length / 2;
  const bytesPerCell = (paths: number) => runwayCount * (classCount * (4 + 24 * paths) + 16) + 64 * pairings;
  const landings = problem.latest.reduce((sum, latest, at) => sum + latest - problem.earliest[at] + 1, 0);

  const step = Math.max(
    Math.ceil((horizon * bytesPerCell(FEWEST_PATHS)) / RELAXATION_BYTES),
    Math.ceil((landings * classCount) / MOST_WORK),
  );
  if (step > shortestSeparation(problem)) return undefined;
  let paths = pathsWanted;
  while (paths > FEWEST_PATHS && (horizon / step) * bytesPerCell(paths) > RELAXATION_BYTES) paths--;
  return new Relaxation(problem, step, paths);
}

/** A few to the shortest separation, and as near as can be to dividing the common ones. */
function sketchUnit(problem: Problem): number {
  const shortest = shortestSeparation(problem);
  const counts = pairCounts(problem);
  const pairs = problem.size * (problem.size - 1);
  const rounding = (gap: number, unit: number) => Math.abs(Math.round(gap / unit) * unit - gap);
  const error = (unit: number) =>
    problem.separation.reduce((sum, gap, at) => sum + (counts[at] / pairs) * rounding(gap, unit), 0) +
    problem.runwayGap.reduce((most, gap) => Math.max(most, rounding(gap, unit)), 0);
  const units = [4, 4.5, 5, 5.5, 6, 6.5, 7, 8].map((parts) => Math.max(1, Math.round(shortest / parts)));
  return units.reduce((best, unit) => (error(unit) < error(best) ? unit : best));
}

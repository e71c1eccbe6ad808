import { rescale } from '../../problem/derive.ts';
import { roundingError, shortestSeparation } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { dependentPairs } from '../../problem/properties.ts';
import { COARSE, MEMORY, RELAXATION } from '../tuning.ts';
import { Relaxation } from './relaxation.ts';
import { ascend } from './subgradient.ts';
import { horizonOf } from './time-grid.ts';

/** How hard to look for good multipliers. */
export interface AscentEffort {
  /** Steps on a coarsened problem, which are several times cheaper and prove nothing. */
  coarseSteps: number;
  steps: number;
  firstStepSize: number;
  lastStepSize: number;
  pathsPerList: number;
}

export interface LagrangianBound {
  /** Evaluated at `multipliers`, unless the search was stopped. Absent if it would not fit in memory. */
  relaxation?: Relaxation;
  multipliers: Float64Array;
  bound: number;
}

/** Improves the multipliers in `start`, or at least those of the aircraft, until their bound is `enough`. */
export function findMultipliers(
  problem: Problem,
  start: Float64Array,
  effort: AscentEffort,
  enough: number,
  shouldStop: () => boolean,
): LagrangianBound {
  const relaxation = effort.steps > 0 ? relaxWithinBudget(problem, effort.pathsPerList) : undefined;
  if (!relaxation) return { multipliers: new Float64Array(problem.size), bound: 0 };
  const multipliers = fitMultipliers(start, relaxation);

  const unit = coarseUnit(problem);
  const coarse =
    effort.coarseSteps > 0
      ? relaxWithinBudget(rescale(problem, { origin: 0, unit }), COARSE.pathsPerList)
      : undefined;
  if (coarse) {
    const rough = fitMultipliers(multipliers.subarray(0, problem.size), coarse);
    const climb = {
      steps: effort.coarseSteps,
      firstStepSize: COARSE.firstStepSize,
      lastStepSize: COARSE.lastStepSize,
      enough: unit === 1 ? enough : 2 * enough,
    };
    ascend(coarse, rough, climb, shouldStop);
    multipliers.set(relaxation.multipliersFromCoarse(coarse, rough, unit));
  }
  return {
    relaxation,
    multipliers,
    bound: ascend(relaxation, multipliers, { ...effort, enough }, shouldStop),
  };
}

function fitMultipliers(known: Float64Array, { multiplierCount, problem }: Relaxation): Float64Array {
  const multipliers = new Float64Array(multiplierCount);
  multipliers.set(known.length === multiplierCount ? known : known.subarray(0, problem.size));
  return multipliers;
}

/** Saves memory first by keeping fewer paths, then by coarser time. Either only lowers the bound. */
function relaxWithinBudget(problem: Problem, pathsWanted: number): Relaxation | undefined {
  const { runwayCount, gaps } = problem;
  const { classCount } = gaps;
  const { earliest, latest } = problem.availability;
  const horizon = horizonOf(problem);
  const pairings = dependentPairs(problem).length;
  const bytesPerCell = (paths: number) => runwayCount * (classCount * (4 + 24 * paths) + 16) + 64 * pairings;
  const landings = latest.reduce((sum, last, at) => sum + last - earliest[at] + 1, 0);

  const step = Math.max(
    Math.ceil((horizon * bytesPerCell(RELAXATION.fewestPaths)) / MEMORY.relaxationBytes),
    Math.ceil((landings * classCount) / RELAXATION.mostWork),
  );
  if (step > shortestSeparation(gaps)) return undefined;
  let paths = pathsWanted;
  while (paths > RELAXATION.fewestPaths && (horizon / step) * bytesPerCell(paths) > MEMORY.relaxationBytes)
    paths--;
  return new Relaxation(problem, step, paths);
}

/** A few to the shortest separation, and as near as can be to dividing the common ones. */
function coarseUnit({ gaps }: Problem): number {
  const shortest = shortestSeparation(gaps);
  const error = (unit: number) => roundingError(gaps, unit);
  const units = COARSE.parts.map((parts) => Math.max(1, Math.round(shortest / parts)));
  return units.reduce((best, unit) => (error(unit) < error(best) ? unit : best));
}

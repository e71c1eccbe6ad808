import { rescale } from '../../problem/derive.ts';
import { roundingError, shortestSeparation } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { dependentPairs } from '../../problem/properties.ts';
import { MEMORY, RELAXATION } from '../tuning.ts';
import { Relaxation } from './relaxation.ts';
import { ascend, type Climb } from './subgradient.ts';
import { horizonOf } from './time-grid.ts';

/** Some steps of the search for good multipliers. */
export interface AscentStage extends Omit<Climb, 'enough'> {
  /**
   * Time is coarsened so that the shortest separation has from this many units to twice as many. That is cheaper
   * and proves nothing. At 0 time stays as it is, as it must in the last stage.
   */
  parts: number;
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
  stages: readonly AscentStage[],
  enough: number,
  shouldStop: () => boolean,
): LagrangianBound {
  const last = stages.at(-1);
  const relaxation = last && relaxWithinBudget(problem, last.pathsPerList);
  if (!relaxation) return { multipliers: new Float64Array(problem.size), bound: 0 };
  const multipliers = fitMultipliers(start, relaxation);

  for (const stage of stages.slice(0, -1)) {
    const unit = coarseUnit(problem, stage.parts);
    // Multipliers that suit long lists of paths give a poor bound with short ones.
    const paths = Math.min(stage.pathsPerList, relaxation.pathsPerList);
    const coarse = relaxWithinBudget(rescale(problem, { origin: 0, unit }), paths);
    if (!coarse) continue;
    const rough = coarse.multipliersFrom(relaxation, multipliers, 1 / unit);
    ascend(coarse, rough, { ...stage, enough: unit === 1 ? enough : 2 * enough }, shouldStop);
    multipliers.set(relaxation.multipliersFrom(coarse, rough, unit));
  }
  return { relaxation, multipliers, bound: ascend(relaxation, multipliers, { ...last, enough }, shouldStop) };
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

/** As near as can be to dividing the common separations. */
function coarseUnit({ gaps }: Problem, fewestParts: number): number {
  const shortest = shortestSeparation(gaps);
  const error = (unit: number) => roundingError(gaps, unit);
  const units = Array.from({ length: 9 }, (_, at) =>
    Math.max(1, Math.round(shortest / (fewestParts * (1 + at / 8)))),
  );
  return units.reduce((best, unit) => (error(unit) < error(best) ? unit : best));
}

import { rescale } from '../../problem/derive.ts';
import { roundingError, shortestSeparation } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { JOINT, MEMORY } from '../tuning.ts';
import { type JointDetail, jointUnit, relaxByRunway, relaxJointly } from './budget.ts';
import type { Relaxation } from './relaxation.ts';
import { ascend, type Climb } from './subgradient.ts';

/** Some steps of the search for good multipliers. */
export interface AscentStage extends Omit<Climb, 'enough'> {
  /**
   * Time is coarsened so that the shortest separation has from this many units to twice as many. That is cheaper
   * and proves nothing. At 0 time stays as it is, as it must in the last stage.
   */
  parts: number;
  pathsPerList: number;
}

/** The search for the multipliers of one path for all the runways. */
export interface JointAscent {
  /** On a coarsened copy, with about `parts` units in the shortest separation. */
  stage: AscentStage;
  /** The bound is then evaluated once, on the problem itself. */
  claim: JointDetail;
}

export interface Ascents {
  ascent: readonly AscentStage[];
  /** Takes the place of `ascent`, if its tables fit. */
  jointAscent?: JointAscent;
}

export interface LagrangianBound {
  /** Evaluated at `multipliers`, unless the search was stopped. Absent if it would not fit in memory. */
  relaxation?: Relaxation;
  multipliers: Float64Array;
  bound: number;
  /** Where the multipliers of a joint path were found. */
  rough?: RoughBound;
}

/** A bound on a copy of the problem whose times go in units of `unit`. It holds for that copy alone. */
export interface RoughBound extends LagrangianBound {
  relaxation: Relaxation;
  unit: number;
}

/** Improves the multipliers in `start`, or at least those of the aircraft, until their bound is `enough`. */
export function findMultipliers(
  problem: Problem,
  start: Float64Array,
  { ascent: stages, jointAscent }: Ascents,
  enough: number,
  shouldStop: () => boolean,
): LagrangianBound {
  const joint = jointAscent && findJointly(problem, start, jointAscent, shouldStop);
  if (joint) return joint;
  const last = stages.at(-1);
  const relaxation = last && relaxByRunway(problem, last.pathsPerList);
  if (!relaxation) return { multipliers: new Float64Array(problem.size), bound: 0 };
  const multipliers = fitMultipliers(start, relaxation);

  for (const stage of stages.slice(0, -1)) {
    const unit = coarseUnit(problem, stage.parts);
    // Multipliers that suit long lists of paths give a poor bound with short ones.
    const paths = Math.min(stage.pathsPerList, relaxation.pathsPerList);
    const coarse = relaxByRunway(rescale(problem, { origin: 0, unit }), paths);
    if (!coarse) continue;
    const rough = coarse.multipliersFrom(relaxation, multipliers, 1 / unit);
    ascend(coarse, rough, { ...stage, enough: unit === 1 ? enough : 2 * enough }, shouldStop);
    multipliers.set(relaxation.multipliersFrom(coarse, rough, unit));
  }
  return { relaxation, multipliers, bound: ascend(relaxation, multipliers, { ...last, enough }, shouldStop) };
}

function findJointly(
  problem: Problem,
  start: Float64Array,
  { stage, claim }: JointAscent,
  shouldStop: () => boolean,
): LagrangianBound | undefined {
  const roughBytes = JOINT.roughShare * MEMORY.relaxationBytes;
  const relaxation = relaxJointly(problem, claim, MEMORY.relaxationBytes - roughBytes);
  if (!relaxation) return undefined;
  const unit = Math.max(relaxation.grid.step, jointUnit(problem, stage.parts));
  const copy = rescale(problem, { origin: 0, unit });
  const coarse = relaxJointly(copy, { parts: claim.parts, pathsPerList: stage.pathsPerList }, roughBytes);
  if (!coarse) return undefined;

  const multipliers = fitMultipliers(start, relaxation);
  const roughBound = ascend(coarse, multipliers, { ...stage, enough: Infinity }, shouldStop);
  const rough = { relaxation: coarse, multipliers, bound: roughBound, unit };
  const bound = relaxation.evaluate(multipliers, new Float64Array(problem.size), shouldStop);
  return { relaxation, multipliers, bound, rough };
}

export function fitMultipliers(known: Float64Array, { multiplierCount, problem }: Relaxation): Float64Array {
  const multipliers = new Float64Array(multiplierCount);
  multipliers.set(known.length === multiplierCount ? known : known.subarray(0, problem.size));
  return multipliers;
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

// The strongest relaxation that fits in memory and time. Every saving only lowers the bound.
import { timesInWindows } from '../../problem/availability.ts';
import { roundingDownError, shortestSeparation } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { dependentPairs, leastGapAcross } from '../../problem/properties.ts';
import { JOINT, MEMORY, RELAXATION } from '../tuning.ts';
import { nodesOfAirport } from './path-nodes.ts';
import { BYTES_PER_PATH } from './path-store.ts';
import { Relaxation } from './relaxation.ts';
import { horizonOf } from './time-grid.ts';

/** Whether one path for all the runways is allowed, and worth its many nodes. */
export const suitsJointPath = (problem: Problem): boolean =>
  leastGapAcross(problem) >= JOINT.leastGapShare * shortestSeparation(problem.gaps) &&
  problem.runwayCount * problem.gaps.classCount <= JOINT.mostMoves;

/**
 * A unit that goes about so many times into the shortest separation, and exactly into the least gap between runways.
 * Nearly every landing in a queue is held by that gap, so any rounding of it would add up.
 */
export function jointUnit(problem: Problem, parts: number): number {
  const gap = leastGapAcross(problem);
  const shortest = shortestSeparation(problem.gaps);
  const count = Math.max(Math.round((gap * parts) / shortest), Math.ceil(gap / shortest));
  return Math.max(1, Math.floor((1024 * gap) / count) / 1024);
}

export interface JointDetail {
  /** At most about so many cells in the shortest separation. */
  parts: number;
  pathsPerList: number;
}

/** One path for all the runways, on the grid that loses least of those that fit. */
export function relaxJointly(
  problem: Problem,
  { parts: mostParts, pathsPerList: paths }: JointDetail,
  bytes: number,
): Relaxation | undefined {
  if (leastGapAcross(problem) === 0) return undefined;
  const bytesPerList = 4 + BYTES_PER_PATH * Math.max(1, paths * JOINT.usualFill);
  const nodesAt = (step: number) => {
    const fitting = bytes / bytesPerList / (horizonOf(problem) / step + 2);
    return nodesOfAirport(problem, step, Math.min(JOINT.mostNodes, fitting));
  };
  const steps = new Set<number>();
  for (let parts = JOINT.fewestParts; parts <= mostParts; parts++) steps.add(jointUnit(problem, parts));

  const loss = (step: number) => (step - 1) / 2 + roundingDownError(problem.gaps, step);
  let tooFine = 0;
  for (const step of [...steps].sort((a, b) => loss(a) - loss(b))) {
    const nodes = step > tooFine && nodesAt(step);
    if (nodes) return new Relaxation(problem, step, paths, { nodes, bytes });
    tooFine = Math.max(tooFine, step);
  }
  return undefined;
}

/** A path for each runway. Saves memory first by keeping fewer paths, then by coarser time. */
export function relaxByRunway(problem: Problem, pathsWanted: number): Relaxation | undefined {
  const { runwayCount, gaps } = problem;
  const { classCount } = gaps;
  const horizon = horizonOf(problem);
  const pairings = dependentPairs(problem).length;
  const bytesPerCell = (paths: number) =>
    runwayCount * (classCount * (4 + BYTES_PER_PATH * paths) + 16) + 64 * pairings;
  const landings = timesInWindows(problem.availability);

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

import { timesInWindows } from '../../problem/availability.ts';
import type { Problem } from '../../problem/problem.ts';
import { fitsBetweenNeighbours } from '../../problem/properties.ts';
import { ascend, costOfOnePlace } from '../bound/subgradient.ts';
import { horizonOf } from '../bound/time-grid.ts';
import { searchLabels } from '../labels/label-search.ts';
import type { SearchOutcome } from '../outcome.ts';
import { COUNT_TABLE } from '../tuning.ts';
import { countGraph } from './count-graph.ts';
import { CountTable } from './count-table.ts';
import { isLongQueue } from './in-turn.ts';

export interface CountTableEffort {
  cells: number;
  steps: number;
  width: number;
}

/** The table sees only neighbours' separations, and is the weaker bound in a short queue. */
export const paysToTabulate = (problem: Problem, cost: number): boolean =>
  fitsBetweenNeighbours(problem) && isLongQueue(problem, cost);

/** The labels, guided by a {@link CountTable}. Returns nothing unless there is one runway, and the table is small. */
export function searchByCountTable(
  problem: Problem,
  cutoff: number,
  { cells, steps, width }: CountTableEffort,
  shouldStop: () => boolean,
): SearchOutcome | undefined {
  const { size, runwayCount, gaps, availability } = problem;
  const { mostSlots, firstStepSize, lastStepSize } = COUNT_TABLE;
  const spareCells = cells - timesInWindows(availability) - gaps.classCount * horizonOf(problem);
  const graph = runwayCount === 1 && spareCells > 0 ? countGraph(problem, mostSlots, spareCells) : undefined;
  if (!graph) return undefined;

  const table = new CountTable(problem, graph);
  const multipliers = new Float64Array(size).fill(cutoff / size + costOfOnePlace(problem));
  const bound = ascend(
    table,
    multipliers,
    { steps, firstStepSize, lastStepSize, enough: cutoff },
    shouldStop,
  );
  if (bound >= cutoff || shouldStop()) return { missedBound: bound };
  const guide = { relaxation: table, landsEveryone: true, multipliers, bound, cutoff };
  const { plan, missedBound } = searchLabels(problem, guide, width, shouldStop);
  return { plan, missedBound: Math.max(bound, missedBound) };
}

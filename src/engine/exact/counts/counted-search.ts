import { timesInWindows } from '../../problem/availability.ts';
import { meanSeparation, roundingDownError } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { fitsBetweenNeighbours } from '../../problem/properties.ts';
import { ascend, costOfOnePlace } from '../bound/subgradient.ts';
import { horizonOf } from '../bound/time-grid.ts';
import { searchLabels } from '../labels/label-search.ts';
import type { SearchOutcome } from '../outcome.ts';
import { COUNT_TABLE } from '../tuning.ts';
import { type CountGraph, countGraph } from './count-graph.ts';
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
  const { firstStepSize, lastStepSize, mostWork } = COUNT_TABLE;
  const graph = problem.runwayCount === 1 ? graphThatFits(problem, cells) : undefined;
  if (!graph) return undefined;

  const table = new CountTable(problem, graph);
  const multipliers = new Float64Array(problem.size).fill(cutoff / problem.size + costOfOnePlace(problem));
  const affordable = Math.min(steps, Math.ceil(mostWork / graph.cellCount));
  const climb = { steps: affordable, firstStepSize, lastStepSize, enough: cutoff };
  const bound = ascend(table, multipliers, climb, shouldStop);
  if (bound >= cutoff || shouldStop()) return { missedBound: bound };
  const guide = { relaxation: table, landsEveryone: true, multipliers, bound, cutoff };
  const { plan, missedBound } = searchLabels(problem, guide, width, shouldStop);
  return { plan, missedBound: Math.max(bound, missedBound) };
}

/** On the grid that loses least of those that fit. In a long queue, what each gap loses adds up. */
function graphThatFits(problem: Problem, cells: number): CountGraph | undefined {
  const { gaps, availability } = problem;
  const { mostSlots, mostLoss, fewestToCoarsen } = COUNT_TABLE;
  const longestStep = problem.size < fewestToCoarsen ? 1 : COUNT_TABLE.longestStep;
  const besideSlots = timesInWindows(availability) + gaps.classCount * horizonOf(problem);
  const finest = besideSlots < longestStep * cells ? countGraph(problem, 1, mostSlots) : undefined;
  if (!finest) return undefined;
  const shortest = Math.ceil((finest.cellCount + besideSlots) / cells);
  if (shortest === 1) return finest;
  const loss = (step: number) => roundingDownError(gaps, step);
  const steps = Array.from({ length: longestStep }, (_, at) => at + 1).filter((step) => step >= shortest);
  const step = steps.toSorted((a, b) => loss(a) - loss(b)).at(0);
  if (!step || loss(step) > mostLoss * meanSeparation(gaps)) return undefined;
  // Shorter gaps leave more slack, and so more cells than their share.
  const coarse = countGraph(problem, step, mostSlots);
  return coarse && coarse.cellCount <= cells ? coarse : undefined;
}

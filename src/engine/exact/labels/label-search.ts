import { blankPlan, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import type { SearchOutcome } from '../outcome.ts';
import { LABELS } from '../tuning.ts';
import type { Guide } from './bound.ts';
import {
  AIRCRAFT_AND_RUNWAY,
  bytesPerLabel,
  COST,
  FIGURES,
  OWED,
  PARENT,
  shapeOf,
  STEP_LENGTH,
  TIME,
} from './label.ts';
import { Layer } from './layer.ts';
import { LabelMoves } from './moves.ts';

/** The most labels that a layer may keep, for a search to fit in `bytes`. */
export function widestSearch(problem: Problem, bytes: number): number {
  const twoFullLayers = 4 * bytesPerLabel(shapeOf(problem));
  return Math.floor(bytes / (twoFullLayers + 4 * STEP_LENGTH * problem.size));
}

/**
 * Dynamic programming over the landed set, one landing a layer. It keeps the `width` most promising
 * labels of each layer: a beam search when narrow, and a proof once nothing of use is dropped. With
 * `proofOnly` it gives up as soon as something is.
 */
export function searchLabels(
  problem: Problem,
  guide: Guide,
  width: number,
  shouldStop: () => boolean,
  proofOnly = false,
): SearchOutcome & { cost: number } {
  const shape = shapeOf(problem);
  const moves = new LabelMoves(problem, guide, shouldStop);
  let [layer, next] = [new Layer(shape, width), new Layer(shape, width)];
  addRoot(problem, guide, layer);

  const history: Int32Array[] = [];
  let missedBound = Infinity;
  let labelsExpanded = 0;
  while (history.length < problem.size && layer.count > 0) {
    const landingsPerLabel = (moves.landingsTried + 1) / (labelsExpanded + 1);
    next.clear(Math.ceil(width * Math.min(1, LABELS.landingsPerLabel / landingsPerLabel)));
    labelsExpanded += layer.count;
    if (!moves.expand(layer, next))
      return { cost: Infinity, missedBound: Math.min(missedBound, layer.leastBound()) };
    next.narrow();
    missedBound = Math.min(missedBound, next.droppedBound);
    if (proofOnly && missedBound < Infinity)
      return { cost: Infinity, missedBound: Math.min(missedBound, next.leastBound()) };
    history.push(next.steps.slice(0, next.count * STEP_LENGTH));
    [layer, next] = [next, layer];
  }
  if (layer.count === 0) return { cost: Infinity, missedBound };
  const last = cheapestLabel(layer);
  return { plan: traceBack(problem, history, last), cost: layer.figures[last * FIGURES + COST], missedBound };
}

function addRoot(problem: Problem, { multipliers }: Guide, layer: Layer): void {
  const state = new Int32Array(shapeOf(problem).length);
  state.set([...problem.runwayIds.keys()], state.length - problem.runwayCount);
  const figures = new Float64Array(FIGURES);
  figures[OWED] = multipliers.subarray(0, problem.size).reduce((sum, multiplier) => sum + multiplier, 0);
  layer.add(state, figures, new Int32Array(STEP_LENGTH));
}

function cheapestLabel({ count, figures }: Layer): number {
  let cheapest = 0;
  for (let label = 1; label < count; label++) {
    if (figures[label * FIGURES + COST] < figures[cheapest * FIGURES + COST]) cheapest = label;
  }
  return cheapest;
}

function traceBack({ size, runwayCount }: Problem, history: Int32Array[], last: number): Plan {
  const plan = blankPlan(size);
  history.reduceRight((label, steps) => {
    const move = steps[label * STEP_LENGTH + AIRCRAFT_AND_RUNWAY];
    const aircraft = Math.floor(move / runwayCount);
    plan.runway[aircraft] = move % runwayCount;
    plan.time[aircraft] = steps[label * STEP_LENGTH + TIME];
    return steps[label * STEP_LENGTH + PARENT];
  }, last);
  return plan;
}

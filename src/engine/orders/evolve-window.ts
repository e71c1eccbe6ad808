import { coevolve } from '../coevolution/coevolve.ts';
import { PAPER_STRATEGIES } from '../coevolution/settings.ts';
import { Dispatcher, hasWorkForDispatcher } from './dispatcher.ts';
import type { Effort } from './budget.ts';
import { encodeOrders } from './encoding.ts';
import type { Lineup } from './lineup.ts';
import { ChosenRunways } from './runway-genes.ts';
import { Shifts } from './shifts.ts';
import { stretchAround } from './stretch.ts';

const SUBPOPULATION_SIZE = 8;
/** A run ends after this many evaluations per movable aircraft without a better individual. */
const STALL = 21;
const NETWORK_MARGIN = 6;

export const windowWidth = ({ problem }: Lineup, effort: Effort): number =>
  Math.round((10 + 2 * problem.runwayCount) * effort.between(0.6, 1.8));

/** A run on some window that holds that position. Returns where the window ended. */
export function evolveAbout(lineup: Lineup, position: number, effort: Effort): number {
  // Saving time in a queue takes batches of one class, which are wider than the usual window.
  const width = Math.round(windowWidth(lineup, effort) * (lineup.packed ? effort.between(1, 2.5) : 1));
  const [first, last] = lineup.windowFrom(position - effort.below(width), width);
  evolveWindow(lineup, first, last, effort, effort.chance(0.5));
  return last;
}

/**
 * One run of the coevolutionary GA on the landings from `first` up to `last`. Says whether it saved anything.
 * A run `afield` starts away from the present order, so that it can settle somewhere else.
 */
export function evolveWindow(
  lineup: Lineup,
  first: number,
  last: number,
  effort: Effort,
  afield: boolean,
): boolean {
  const width = last - first;
  const stretch = stretchAround(lineup, first, last, NETWORK_MARGIN);
  const shifts = new Shifts(stretch, effort);
  if (afield && effort.chance(0.7)) shifts.exileOne();
  const dispatched = hasWorkForDispatcher(stretch) && effort.chance(0.5);
  const runways = dispatched ? new Dispatcher(stretch) : new ChosenRunways(stretch, effort);
  const { widths, evaluate, express } = encodeOrders(stretch, shifts, runways);

  const unrest = (afield ? effort.between(1, 10) : 1) / width;
  const starters = Array.from({ length: SUBPOPULATION_SIZE * PAPER_STRATEGIES.length }, (_, at) => {
    const isPresent = !afield && at < PAPER_STRATEGIES.length;
    return widths.map((bits) =>
      bits > 0 && !isPresent && effort.chance(unrest) ? effort.below(1 << bits) : 0,
    );
  });
  const stall = STALL * Math.max(width, 4);
  const { best, evaluations } = coevolve(
    { widths, evaluate, starters },
    {
      random: effort.random,
      evaluations: 10 * stall,
      shouldStop: (progress) => progress.evaluations > progress.improvedAt + stall || effort.shouldStop(),
      onGeneration: (_, shares) => (effort.shares = shares),
    },
    { size: SUBPOPULATION_SIZE },
  );
  const decodingWork = dispatched ? width * (0.5 + lineup.problem.runwayCount ** 2 / 8) : width / 2;
  effort.spent += evaluations * (6 + decodingWork);
  express(best.genes);
  return stretch.commit(effort);
}

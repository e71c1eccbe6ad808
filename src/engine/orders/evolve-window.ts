import { coevolve } from '../coevolution/coevolve.ts';
import { PAPER_STRATEGIES } from '../coevolution/settings.ts';
import type { Budget } from './budget.ts';
import { Dispatcher, hasWorkForDispatcher } from './dispatcher.ts';
import { encodeOrders } from './encoding.ts';
import type { Lineup } from './lineup.ts';
import { ChosenRunways } from './runway-genes.ts';
import { Shifts } from './shifts.ts';
import { stretchAround } from './stretch.ts';
import { GA_WINDOW } from './tuning.ts';

export function windowWidth({ problem }: Lineup, budget: Budget): number {
  const { base, perRunway, spread } = GA_WINDOW.width;
  return Math.round((base + perRunway * problem.runwayCount) * budget.between(spread));
}

/** A run on some window that holds that position. Returns where the window ended. */
export function evolveAbout(lineup: Lineup, position: number, budget: Budget): number {
  const width = Math.round(
    windowWidth(lineup, budget) * (lineup.packed ? budget.between(GA_WINDOW.overshootWidening) : 1),
  );
  const [first, last] = lineup.windowFrom(position - budget.below(width), width);
  evolveWindow(lineup, first, last, budget, budget.chance(GA_WINDOW.perturbChance));
  return last;
}

/**
 * One run of the coevolutionary GA on the landings from `first` up to `last`. Says whether it saved anything.
 * A `perturbed` run starts away from the present order, so that it can settle somewhere else.
 */
export function evolveWindow(
  lineup: Lineup,
  first: number,
  last: number,
  budget: Budget,
  perturbed: boolean,
): boolean {
  const width = last - first;
  const stretch = stretchAround(lineup, first, last, GA_WINDOW.networkMargin);
  const shifts = new Shifts(stretch, budget);
  if (perturbed && budget.chance(GA_WINDOW.displaceChance)) shifts.displaceOne();
  const dispatched = hasWorkForDispatcher(stretch) && budget.chance(GA_WINDOW.dispatchChance);
  const runways = dispatched ? new Dispatcher(stretch) : new ChosenRunways(stretch, budget);
  const { widths, evaluate, express } = encodeOrders(stretch, shifts, runways);

  const unrest = (perturbed ? budget.between(GA_WINDOW.perturbedUnrest) : 1) / width;
  const starters = Array.from({ length: GA_WINDOW.subpopulation * PAPER_STRATEGIES.length }, (_, at) => {
    const isPresent = !perturbed && at < PAPER_STRATEGIES.length;
    return widths.map((bits) =>
      bits > 0 && !isPresent && budget.chance(unrest) ? budget.below(1 << bits) : 0,
    );
  });
  const stall = GA_WINDOW.stall * Math.max(width, GA_WINDOW.narrowest);
  const { best, evaluations } = coevolve(
    { widths, evaluate, starters },
    {
      random: budget.random,
      evaluations: GA_WINDOW.mostStalls * stall,
      shouldStop: (progress) => progress.evaluations > progress.improvedAt + stall || budget.shouldStop(),
      onGeneration: (_, shares) => (budget.shares = shares),
    },
    { size: GA_WINDOW.subpopulation },
  );
  const decodingWork = dispatched ? width * (0.5 + lineup.problem.runwayCount ** 2 / 8) : width / 2;
  budget.spent += evaluations * (6 + decodingWork);
  express(best.genes);
  return stretch.commit(budget);
}

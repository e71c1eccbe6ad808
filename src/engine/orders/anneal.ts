import { separationBetween } from '../problem/problem.ts';
import { Order } from '../timing/order.ts';
import type { Effort } from './budget.ts';
import { isSaving, type Lineup } from './lineup.ts';
import { Mover } from './moves.ts';
import { type Stretch, stretchAround } from './stretch.ts';

/** Each run draws its width, sweeps and first temperature from half to twice these. */
const WIDTH_ON_ONE_RUNWAY = 30;
const SWEEPS = 100;
/** Temperatures, in the cost of one lost turn. */
const HOT = 0.6;
const COLD = 0.03;
const TRIES_PER_POSITION = 12;
const NETWORK_MARGIN = 24;

/** Simulated annealing on some window that holds that position. Returns where the window ended. */
export function annealAbout(lineup: Lineup, position: number, effort: Effort): number {
  const width = Math.round(
    WIDTH_ON_ONE_RUNWAY * Math.sqrt(lineup.problem.runwayCount) * effort.between(0.5, 2),
  );
  const [first, last] = lineup.windowFrom(position - effort.below(width), width);
  const stretch = stretchAround(lineup, first, last, NETWORK_MARGIN);
  const { problem, order, timer } = stretch;
  const mover = new Mover(stretch, effort);
  const best = new Order(problem);
  best.copy(order);
  let bestCost = timer.rewind();

  function sweep(temperature: number): void {
    stretch.sortByTime();
    mover.reset();
    let cost = timer.rewind();
    for (let at = stretch.first; at < stretch.last; at++) {
      for (let tries = 0; tries < TRIES_PER_POSITION; tries++) {
        if (mover.move(at)) {
          const allowance = -temperature * Math.log(1 - effort.random());
          const priced = timer.price(mover, allowance);
          if (timer.overshoot === 0 && priced <= cost + allowance) {
            mover.keep();
            timer.accept(mover);
            cost = priced;
            if (cost < bestCost) {
              bestCost = cost;
              best.copy(order);
            }
          }
        }
        mover.finish();
      }
      timer.advance();
    }
    // An equal order is worth having: it may lead somewhere new.
    if (!isSaving(bestCost, cost)) best.copy(order);
    effort.spent += (last - first) * TRIES_PER_POSITION * 2;
  }

  const unit = costOfOnePlace(stretch);
  const hot = HOT * effort.between(0.5, 2);
  const sweeps = SWEEPS * effort.between(0.5, 2);
  for (let done = 0; done < sweeps && !effort.shouldStop(); done++) {
    sweep(unit * hot * (COLD / hot) ** (done / sweeps));
  }
  order.copy(best);
  stretch.commit(effort);
  return last;
}

/** What a typical aircraft here pays for losing one turn: the scale of temperatures. */
function costOfOnePlace({ problem, first, last }: Stretch): number {
  const penalties: number[] = [];
  const gaps: number[] = [];
  for (let at = first; at < last; at++) {
    penalties.push(problem.latePenalty[at] || problem.earlyPenalty[at]);
    if (at > 0) gaps.push(separationBetween(problem, at - 1, at));
  }
  return typical(penalties) * typical(gaps);
}

/** The geometric mean of the positive values, which one huge penalty does not carry away. */
function typical(values: number[]): number {
  const logs = values.filter((value) => value > 0).map(Math.log);
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / Math.max(1, logs.length));
}

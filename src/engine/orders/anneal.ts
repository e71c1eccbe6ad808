import { earlyRate, lateRate } from '../problem/costs.ts';
import { separationBetween } from '../problem/gaps.ts';
import { Order } from '../timing/order.ts';
import type { Budget } from './budget.ts';
import { isSaving, type Lineup } from './lineup.ts';
import { Mover } from './moves.ts';
import { type Stretch, stretchAround } from './stretch.ts';
import { ANNEALING } from './tuning.ts';

/** Simulated annealing on some window that holds that position. Returns where the window ended. */
export function annealAbout(lineup: Lineup, position: number, budget: Budget): number {
  const width = Math.round(
    ANNEALING.widthOnOneRunway * Math.sqrt(lineup.problem.runwayCount) * budget.between(ANNEALING.spread),
  );
  const [first, last] = lineup.windowFrom(position - budget.below(width), width);
  const stretch = stretchAround(lineup, first, last, ANNEALING.networkMargin);
  const { problem, order, timer } = stretch;
  const mover = new Mover(stretch, budget);
  const best = new Order(problem);
  best.copy(order);
  let bestCost = timer.rewind();

  function sweep(temperature: number): void {
    stretch.sortByTime();
    mover.reset();
    let cost = timer.rewind();
    for (let at = stretch.first; at < stretch.last; at++) {
      for (let tries = 0; tries < ANNEALING.triesPerPosition; tries++) {
        if (mover.move(at)) {
          const allowance = -temperature * Math.log(1 - budget.random());
          const tried = timer.costOf(mover, allowance);
          if (timer.overshoot === 0 && tried <= cost + allowance) {
            mover.keep();
            timer.accept(mover);
            cost = tried;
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
    budget.spent += (last - first) * ANNEALING.triesPerPosition * 2;
  }

  const unit = costOfOnePlace(stretch);
  const hot = ANNEALING.hot * budget.between(ANNEALING.spread);
  const sweeps = ANNEALING.sweeps * budget.between(ANNEALING.spread);
  // A window is charged only at its end, and a queue that moves as one can cost a hundred times the usual.
  for (let done = 0; done < sweeps && stretch.work < budget.limit && !budget.shouldStop(); done++) {
    sweep(unit * hot * (ANNEALING.cold / hot) ** (done / sweeps));
  }
  order.copy(best);
  stretch.commit(budget);
  return last;
}

/** What a typical aircraft here pays for losing one turn: the scale of temperatures. */
function costOfOnePlace({ problem, first, last }: Stretch): number {
  const rates: number[] = [];
  const gaps: number[] = [];
  for (let at = first; at < last; at++) {
    rates.push(lateRate(problem.costs, at) || earlyRate(problem.costs, at));
    if (at > 0) gaps.push(separationBetween(problem.gaps, at - 1, at));
  }
  return typical(rates) * typical(gaps);
}

/** The geometric mean of the positive values, which one huge penalty does not carry away. */
function typical(values: number[]): number {
  const logs = values.filter((value) => value > 0).map(Math.log);
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / Math.max(1, logs.length));
}

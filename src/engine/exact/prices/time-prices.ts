import { operationsByRunway } from '../../problem/availability.ts';
import { closedThroughout } from '../../problem/closures.ts';
import { cheapestTime, costAt } from '../../problem/costs.ts';
import { meanSeparation } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { spacedUntil } from '../../problem/spacings.ts';
import { costOfOnePlace } from '../bound/subgradient.ts';
import { horizonOf } from '../bound/time-grid.ts';
import { PRICES } from '../tuning.ts';
import { type Occupancy, occupancyOf } from './occupancy.ts';
import { type Need, pricesOfRoom } from './transport.ts';

/**
 * What runway time is worth at each moment, if traffic were a fluid that could be poured into any free time.
 * It is an estimate, and no bound is ever claimed from it. The problem must be in normal form.
 */
export class TimePrices {
  /** By aircraft: the least that it pays, for its landing and for the time that it takes up. */
  readonly multipliers: Float64Array;
  /** What the fluid's best plan costs. */
  readonly estimate: number;
  /** By runway and grain of time: what all its time until then is worth. */
  private readonly worthByRunway: Float64Array[];
  private readonly grain: number;
  /** By class: how long before its landing it needs the runway, in mixed traffic. */
  private readonly notice: number[];

  constructor(problem: Problem, mixing: number, shouldStop: () => boolean) {
    const { costs, gaps, availability, runwayCount } = problem;
    const { separationsInCell, mostCells, cellsPastLatest, grainsInCell } = PRICES;
    const horizon = horizonOf(problem);
    const step = Math.max((separationsInCell * meanSeparation(gaps)) / runwayCount, horizon / mostCells);
    const cells = new Float64Array(Math.ceil(horizon / step) + cellsPastLatest);
    const open = openShares(problem, step, cells);
    const capacity = cells.map((_, cell) => open.reduce((sum, shares) => sum + step * shares[cell], 0));
    const occupancy = occupancyOf(problem, mixing);
    const prices = pricesOfRoom(needsOf(problem, occupancy, step), capacity, shouldStop);

    this.grain = step / grainsInCell;
    this.notice = occupancyOf(problem, 1).before;
    const worthWith = (shares: Float64Array) => {
      const worth = new Float64Array(cells.length * grainsInCell + 1);
      for (let grain = 0; grain + 1 < worth.length; grain++) {
        const price = between(prices, (grain + 0.5) / grainsInCell - 0.5);
        worth[grain + 1] = worth[grain] + this.grain * price * shares[Math.floor(grain / grainsInCell)];
      }
      return worth;
    };
    this.worthByRunway = open.map(worthWith);

    const worth = worthWith(cells.map(() => 1));
    this.multipliers = Float64Array.from(gaps.classOf, (group, aircraft) => {
      const paidAt = (time: number) =>
        costAt(costs, aircraft, time) +
        between(worth, (time + occupancy.after[group]) / this.grain) -
        between(worth, (time - occupancy.before[group]) / this.grain);
      const latest = availability.latest[aircraft];
      let least = Math.min(paidAt(cheapestTime(costs, aircraft)), paidAt(latest));
      for (let time = availability.earliest[aircraft]; time < latest; time += this.grain)
        least = Math.min(least, paidAt(time));
      return least;
    });
    const paid = this.multipliers.reduce((sum, multiplier) => sum + multiplier, 0);
    this.estimate = this.worthByRunway.reduce((left, own) => left - own.at(-1)!, paid);
  }

  /** What the time that a label has used up was worth. It ranks the labels of a layer, and bounds nothing. */
  costToGo(state: Int32Array, ready: number): number {
    const { worthByRunway, notice, grain } = this;
    let used = 0;
    for (let runway = 0, at = ready; runway < worthByRunway.length; runway++) {
      let free = Infinity;
      for (let group = 0; group < notice.length; group++) free = Math.min(free, state[at++] - notice[group]);
      used += between(worthByRunway[runway], free / grain);
    }
    return used;
  }
}

/** By runway and cell: how much of its usual traffic it can take. */
function openShares({ gaps, availability }: Problem, step: number, cells: Float64Array): Float64Array[] {
  const usualGap = meanSeparation(gaps);
  return operationsByRunway(availability).map((operations, runway) =>
    cells.map((_, cell) => {
      const time = (cell + 0.5) * step;
      if ((operations & ~closedThroughout(availability, runway, time, time)) === 0) return 0;
      return usualGap / Math.max(usualGap, spacedUntil(gaps, runway, operations, time) - time);
    }),
  );
}

/** A window gives way a little, at a steep price, so that an overload has prices too. */
function needsOf(problem: Problem, { before, after }: Occupancy, step: number): Need[] {
  const { costs, gaps, availability } = problem;
  const steep = (PRICES.steepness * costOfOnePlace(problem)) / meanSeparation(gaps);
  return Array.from(gaps.classOf, (group, aircraft) => {
    const [earliest, latest] = [availability.earliest[aircraft], availability.latest[aircraft]];
    const amount = before[group] + after[group];
    const firstCell = Math.floor(earliest / step);
    const cells = Math.floor(latest / step) - firstCell + 1 + PRICES.cellsPastLatest;
    const unitCost = new Float64Array(cells).map((_, at) => {
      const time = Math.max(earliest, (firstCell + at + 0.5) * step);
      return (costAt(costs, aircraft, time) + steep * Math.max(0, time - latest)) / amount;
    });
    return { amount, firstCell, unitCost };
  });
}

/** The value at a place between two entries. Past either end, it is that end's. */
function between(values: Float64Array, place: number): number {
  const within = Math.max(0, Math.min(place, values.length - 1));
  const at = Math.min(within | 0, values.length - 2);
  return values[at] + (within - at) * (values[at + 1] - values[at]);
}

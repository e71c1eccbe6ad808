import type { Problem } from '../../problem/problem.ts';
import { PathTable } from './path-table.ts';
import { firstTwins } from '../../problem/symmetry.ts';
import { shortestSeparation } from '../../problem/gap-statistics.ts';
import { type TimeGrid, timeGrid } from './time-grid.ts';

/** Two dependent runways: between them, at most one landing falls in any `span` cells in a row. */
interface Pairing {
  runways: [number, number];
  span: number;
  /** Where its prices start: one for each cell, for the run of cells that ends there. */
  offset: number;
  /** By cell: the sum of its prices from there on. */
  pricesFrom: Float64Array;
}

/**
 * The Lagrangian relaxation of a block. "Each aircraft lands once" and the gaps between dependent runways
 * are priced instead of kept, which leaves one cheapest path for each runway. Any prices give a true bound.
 */
export class Relaxation {
  readonly problem: Problem;
  readonly grid: TimeGrid;
  /** One for each aircraft, then those of the pairings. None may be negative. */
  readonly priceCount: number;
  /** How far a step should move each price, relative to an aircraft's. */
  readonly stepScale: Float64Array;
  /** By runway. Independent twins share one. */
  private readonly tables: PathTable[] = [];
  private readonly pairings: Pairing[] = [];
  private readonly tolls: (Float64Array | undefined)[];
  /** Large prices cancel out, but their rounding errors do not: every bound gives this much back. */
  private noise = 0;

  constructor(problem: Problem, step: number, pathsPerList: number) {
    this.problem = problem;
    this.grid = timeGrid(problem, step);
    const { size, runwayCount, runwayGap } = problem;
    const { cellCount } = this.grid;
    const shortest = shortestSeparation(problem);
    runwayGap.forEach((gap, at) => {
      const [r, s] = [Math.floor(at / runwayCount), at % runwayCount];
      const span = Math.floor(Math.min(gap, shortest) / step);
      if (r >= s || span === 0) return;
      const offset = size + this.pairings.length * cellCount;
      this.pairings.push({ runways: [r, s], span, offset, pricesFrom: new Float64Array(cellCount + 1) });
    });
    this.priceCount = size + this.pairings.length * cellCount;
    this.stepScale = new Float64Array(this.priceCount).fill(1);
    for (const { span, offset } of this.pairings) this.stepScale.fill(4 / span, offset, offset + cellCount);

    this.tolls = problem.runwayIds.map((_, runway) =>
      this.pairings.some(({ runways }) => runways.includes(runway)) ? new Float64Array(cellCount) : undefined,
    );
    firstTwins(problem).forEach((twin, runway) => {
      const shares = twin !== runway && !this.tolls[runway];
      this.tables.push(shares ? this.tables[twin] : new PathTable(problem, this.grid, runway, pathsPerList));
    });
  }

  /** Returns the bound at these prices, or -Infinity if stopped. Writes how it would change with each into `slope`. */
  evaluate(prices: Float64Array, slope: Float64Array, shouldStop: () => boolean): number {
    const { size } = this.problem;
    const tolls = this.spreadTolls(prices);
    let owed = 0;
    for (let aircraft = 0; aircraft < size; aircraft++) owed += prices[aircraft];
    this.noise = (owed + tolls) * 1e-12;
    let bound = owed - tolls - this.noise;
    slope.fill(1, 0, size).fill(-1, size);

    for (const [runway, table] of this.tables.entries()) {
      const isShared = this.tables.indexOf(table) < runway;
      if (!isShared && !table.fill(prices, this.tolls[runway], shouldStop)) return -Infinity;
      const pairings = this.pairings.filter(({ runways }) => runways.includes(runway));
      bound += table.followCheapest((aircraft, cell) => {
        slope[aircraft]--;
        for (const { span, offset } of pairings) {
          const end = Math.min(cell + span, this.grid.cellCount);
          for (let last = cell; last < end; last++) slope[offset + last]++;
        }
      });
    }
    return bound;
  }

  /**
   * At the prices last evaluated: what the aircraft still to land cost at least, less their prices.
   * `state` starts with the landed set; runway r takes class c from `state[ready + r * classCount + c]`.
   */
  costToGo(state: Int32Array, ready: number): number {
    const { classCount, runwayCount } = this.problem;
    let cost = -this.noise;
    for (let runway = 0; runway < runwayCount; runway++) {
      cost += this.tables[runway].costFrom(state, ready + runway * classCount);
    }
    for (let at = 0; at < this.pairings.length; at++) {
      const { runways, pricesFrom } = this.pairings[at];
      let soonest = Infinity;
      for (let group = ready; group < ready + classCount; group++) {
        soonest = Math.min(
          soonest,
          state[group + runways[0] * classCount],
          state[group + runways[1] * classCount],
        );
      }
      cost -= pricesFrom[Math.min(Math.floor(soonest / this.grid.step), this.grid.cellCount)];
    }
    return cost;
  }

  /** Carries over the prices of a sketch of this problem, whose time goes in units of `unit`. */
  pricesFromSketch(sketch: Relaxation, rough: Float64Array, unit: number): Float64Array {
    const prices = new Float64Array(this.priceCount);
    prices.set(rough.subarray(0, this.problem.size));
    const share = this.grid.step / (sketch.grid.step * unit);
    for (const { runways, offset } of this.pairings) {
      const match = sketch.pairings.find((other) => String(other.runways) === String(runways));
      for (let cell = 0; match && cell < this.grid.cellCount; cell++) {
        const roughCell = Math.min(Math.floor(cell * share), sketch.grid.cellCount - 1);
        prices[offset + cell] = share * rough[match.offset + roughCell];
      }
    }
    return prices;
  }

  /** Charges each cell for the runs that hold it, and returns the sum of the pairings' prices. */
  private spreadTolls(prices: Float64Array): number {
    const { cellCount } = this.grid;
    let total = 0;
    for (const toll of this.tolls) toll?.fill(0);
    for (const { runways, span, offset, pricesFrom } of this.pairings) {
      const [first, second] = runways.map((runway) => this.tolls[runway]!);
      for (let cell = cellCount - 1; cell >= 0; cell--) {
        pricesFrom[cell] = pricesFrom[cell + 1] + prices[offset + cell];
        const toll = pricesFrom[cell] - pricesFrom[Math.min(cell + span, cellCount)];
        first[cell] += toll;
        second[cell] += toll;
      }
      total += pricesFrom[0];
    }
    return total;
  }
}

import { shortestSeparation } from '../../problem/gap-statistics.ts';
import type { Problem } from '../../problem/problem.ts';
import { dependentPairs, firstInterchangeable } from '../../problem/properties.ts';
import { RELAXATION } from '../tuning.ts';
import { nodesOfRunway, type PathNodes } from './path-nodes.ts';
import { PathTable } from './path-table.ts';
import { timeGrid, type TimeGrid } from './time-grid.ts';

/** Two dependent runways: between them, at most one landing falls in any `span` cells in a row. */
interface Pairing {
  runways: [number, number];
  span: number;
  /** Where its multipliers start: one for each cell, for the run of cells that ends there. */
  offset: number;
  /** By cell: the sum of its multipliers from there on. */
  sumFrom: Float64Array;
}

/**
 * The Lagrangian relaxation of a block. "Each aircraft lands once" is charged for instead of kept. That leaves one
 * cheapest path through `joint` nodes, which cover all the runways. Without them it leaves one for each runway, and the
 * gaps between dependent runways are charged for too. Any multipliers give a true bound.
 */
export class Relaxation {
  readonly problem: Problem;
  readonly grid: TimeGrid;
  readonly pathsPerList: number;
  /** One for each aircraft, then those of the pairings. None may be negative. */
  readonly multiplierCount: number;
  /** How far a step should move each multiplier, relative to an aircraft's. */
  readonly stepScale: Float64Array;
  /** One for all, or by runway. Those that are interchangeable and independent share one. */
  private readonly tables: PathTable[] = [];
  private readonly pairings: Pairing[] = [];
  private readonly charges: (Float64Array | undefined)[];
  /** Large multipliers cancel out, but their rounding errors do not: every bound gives this much back. */
  private noise = 0;

  constructor(
    problem: Problem,
    step: number,
    pathsPerList: number,
    joint?: { nodes: PathNodes; bytes: number },
  ) {
    this.problem = problem;
    this.pathsPerList = pathsPerList;
    this.grid = timeGrid(problem, step);
    const { size, gaps } = problem;
    const { cellCount } = this.grid;
    const shortest = shortestSeparation(gaps);
    for (const { runways, gap } of joint ? [] : dependentPairs(problem)) {
      const span = Math.floor(Math.min(gap, shortest) / step);
      if (span === 0) continue;
      const offset = size + this.pairings.length * cellCount;
      this.pairings.push({ runways, span, offset, sumFrom: new Float64Array(cellCount + 1) });
    }
    this.multiplierCount = size + this.pairings.length * cellCount;
    this.stepScale = new Float64Array(this.multiplierCount).fill(1);
    for (const { span, offset } of this.pairings)
      this.stepScale.fill(RELAXATION.pairingSpeed / span, offset, offset + cellCount);

    this.charges = problem.runwayIds.map((_, runway) =>
      this.pairings.some(({ runways }) => runways.includes(runway)) ? new Float64Array(cellCount) : undefined,
    );
    const tableOf = (nodes: PathNodes) =>
      new PathTable(problem, this.grid, nodes, pathsPerList, joint?.bytes);
    if (joint) this.tables.push(tableOf(joint.nodes));
    else
      firstInterchangeable(problem).forEach((first, runway) => {
        const shares = first !== runway && !this.charges[runway];
        this.tables.push(shares ? this.tables[first] : tableOf(nodesOfRunway(problem, runway, step)));
      });
  }

  /** Returns the bound at these multipliers, or -Infinity if stopped. Writes how it would change with each into `subgradient`. */
  evaluate(multipliers: Float64Array, subgradient: Float64Array, shouldStop: () => boolean): number {
    const { size } = this.problem;
    const charges = this.spreadCharges(multipliers);
    let owed = 0;
    for (let aircraft = 0; aircraft < size; aircraft++) owed += multipliers[aircraft];
    this.noise = (owed + charges) * 1e-12;
    let bound = owed - charges - this.noise;
    subgradient.fill(1, 0, size).fill(-1, size);

    for (const [runway, table] of this.tables.entries()) {
      const isShared = this.tables.indexOf(table) < runway;
      if (!isShared && !table.fill(multipliers, this.charges[runway], shouldStop)) return -Infinity;
      const pairings = this.pairings.filter(({ runways }) => runways.includes(runway));
      bound += table.followCheapest((aircraft, cell) => {
        subgradient[aircraft]--;
        for (const { span, offset } of pairings) {
          const end = Math.min(cell + span, this.grid.cellCount);
          for (let last = cell; last < end; last++) subgradient[offset + last]++;
        }
      });
    }
    return bound;
  }

  /**
   * At the multipliers last evaluated: what the aircraft still to land cost at least, less their multipliers.
   * `state` starts with the landed set; runway r takes class c from `state[ready + r * classCount + c]`.
   */
  costToGo(state: Int32Array, ready: number): number {
    const { classCount } = this.problem.gaps;
    let cost = -this.noise;
    for (let runway = 0; runway < this.tables.length; runway++) {
      cost += this.tables[runway].costFrom(state, ready + runway * classCount);
    }
    for (let at = 0; at < this.pairings.length; at++) {
      const { runways, sumFrom } = this.pairings[at];
      let soonest = Infinity;
      for (let group = ready; group < ready + classCount; group++) {
        soonest = Math.min(
          soonest,
          state[group + runways[0] * classCount],
          state[group + runways[1] * classCount],
        );
      }
      cost -= sumFrom[Math.min(Math.floor(soonest / this.grid.step), this.grid.cellCount)];
    }
    return cost;
  }

  /** Carries over the multipliers of this problem on another scale, on which time goes in units of `unit`. */
  multipliersFrom(other: Relaxation, theirs: Float64Array, unit: number): Float64Array {
    const multipliers = new Float64Array(this.multiplierCount);
    multipliers.set(theirs.subarray(0, this.problem.size));
    const share = this.grid.step / (other.grid.step * unit);
    for (const { runways, offset } of this.pairings) {
      const match = other.pairings.find((pairing) => String(pairing.runways) === String(runways));
      for (let cell = 0; match && cell < this.grid.cellCount; cell++) {
        const [from, to] = [cell * share, Math.min((cell + 1) * share, other.grid.cellCount)];
        for (let its = Math.floor(from); its < to; its++)
          multipliers[offset + cell] +=
            (Math.min(to, its + 1) - Math.max(from, its)) * theirs[match.offset + its];
      }
    }
    return multipliers;
  }

  /** Charges each cell for the runs that hold it, and returns the sum of the pairings' multipliers. */
  private spreadCharges(multipliers: Float64Array): number {
    const { cellCount } = this.grid;
    let total = 0;
    for (const charge of this.charges) charge?.fill(0);
    for (const { runways, span, offset, sumFrom } of this.pairings) {
      const [first, second] = runways.map((runway) => this.charges[runway]!);
      for (let cell = cellCount - 1; cell >= 0; cell--) {
        sumFrom[cell] = sumFrom[cell + 1] + multipliers[offset + cell];
        const charge = sumFrom[cell] - sumFrom[Math.min(cell + span, cellCount)];
        first[cell] += charge;
        second[cell] += charge;
      }
      total += sumFrom[0];
    }
    return total;
  }
}

import { widthFor } from '../coevolution/genome.ts';
import { mayUse } from '../problem/availability.ts';
import { swap } from '../problem/numbers.ts';
import { hasSides, otherSide } from '../problem/sides.ts';
import { straightLanes } from '../timing/order.ts';
import type { Budget } from './budget.ts';
import type { Stretch } from './stretch.ts';

/** One way of reading the genes that follow an aircraft's shift gene. */
export interface RunwayGenes {
  /** By movable aircraft: the bits of each of its genes. One that can do nothing has none. */
  readonly widths: number[][];
  /** What the genes last read do to the runways of all later traffic. */
  readonly lanes: Int32Array;
  /** Gives runways to the arranged aircraft, whose genes lie `stride` apart. */
  assign(genes: Int32Array, stride: number): void;
}

const CHOICE = 1;
const EXCHANGE = 2;
const HOP = 3;

/**
 * Three genes say how an aircraft's runway differs from now, so all zeros change nothing.
 * - Choice: which of its runways it takes.
 * - Exchange: from it on, its runway and another exchange their traffic.
 * - Hop: it lands on the other side of the closest closure, or edge of a spacing.
 */
export class ChosenRunways implements RunwayGenes {
  readonly widths: number[][] = [];
  readonly lanes: Int32Array;
  private readonly stretch: Stretch;
  private readonly presentTimes: Float64Array;
  /** By aircraft: its runways, the present one first, and the one that it would exchange with. */
  private readonly runwaysOf: number[][] = [];
  private readonly partnerOf: number[] = [];
  private readonly exchanged: Int32Array;

  constructor(stretch: Stretch, budget: Budget) {
    const { problem, order, first, last } = stretch;
    const { runwayCount } = problem;
    this.stretch = stretch;
    this.presentTimes = order.near.slice();
    this.exchanged = straightLanes(runwayCount);
    this.lanes = stretch.mayExchangeTails ? this.exchanged : straightLanes(runwayCount);
    for (let at = first; at < last; at++) {
      const own = order.runway[at];
      const runways = problem.runwayIds
        .map((_, step) => (own + step) % runwayCount)
        .filter((runway) => mayUse(problem.availability, at, runway));
      this.runwaysOf.push(runways);
      this.partnerOf.push((own + 1 + budget.below(runwayCount - 1)) % runwayCount);
      this.widths.push(
        runwayCount > 1 || hasSides(problem)
          ? [widthFor(runways.length), Number(runwayCount > 1), Number(hasSides(problem))]
          : [],
      );
    }
  }

  assign(genes: Int32Array, stride: number): void {
    if (stride === 1) return;
    const { exchanged } = this;
    const { problem, order, first, last } = this.stretch;
    for (let lane = 0; lane < exchanged.length; lane++) exchanged[lane] = lane;
    for (let at = first; at < last; at++) {
      const own = order.aircraft[at] - first;
      const runways = this.runwaysOf[own];
      if (genes[stride * own + EXCHANGE]) swap(exchanged, runways[0], this.partnerOf[own]);
      const choice = genes[stride * own + CHOICE];
      const lane = runways[choice < runways.length ? choice : choice - runways.length + 1];
      const runway = mayUse(problem.availability, order.aircraft[at], exchanged[lane])
        ? exchanged[lane]
        : lane;
      const near = this.presentTimes[at];
      order.runway[at] = runway;
      order.near[at] = genes[stride * own + HOP]
        ? otherSide(problem, order.aircraft[at], runway, near)
        : near;
    }
  }
}

import { type Problem, separationBetween } from '../problem/problem.ts';
import { Network } from './network.ts';
import { type Change, type Order, straightLanes, type Timer } from './order.ts';

/** From this many positions after it, a change is given up if it is too dear and not gaining fast enough. */
const LOOKAHEAD = 4;
/** For so many more lookaheads a change is expected to go on gaining as it just did. */
const HOPE = 3;

/** The timer for any problem, under all five rules. It also gives the times themselves. */
export class NetworkTimer implements Timer {
  overshoot = 0;
  /** Holds the times of the order last priced, by position. */
  readonly network: Network;
  private readonly problem: Problem;
  private readonly order: Order;
  private readonly first: number;
  private cursor = 0;
  /** Closures and earlier landings looked at. */
  private scanned = 0;
  /** By runway: its last position so far, and its last before the cursor. */
  private readonly lastOn: Int32Array;
  private readonly lastAhead: Int32Array;
  /** By position: the one before it on its runway. */
  private readonly previous: Int32Array;
  /** By position: the least cost of the order up to it, as accepted and as last priced. */
  private readonly acceptedCost: Float64Array;
  private readonly trialCost: Float64Array;
  private readonly noChange: Change;

  constructor(problem: Problem, order: Order, first: number) {
    const { size, runwayCount } = problem;
    this.problem = problem;
    this.order = order;
    this.first = first;
    this.network = new Network(size);
    this.lastOn = new Int32Array(runwayCount);
    this.lastAhead = new Int32Array(runwayCount);
    this.previous = new Int32Array(size);
    this.acceptedCost = new Float64Array(size);
    this.trialCost = new Float64Array(size);
    this.noChange = { to: first, lanes: straightLanes(runwayCount), runways: -1 };
  }

  get work(): number {
    return this.network.steps + this.scanned / 4;
  }

  rewind(): number {
    this.network.clear();
    this.lastAhead.fill(-1);
    for (this.cursor = 0; this.cursor < this.first;) this.advance();
    const cost = this.price(this.noChange, Infinity);
    this.accept();
    return cost;
  }

  advance(): void {
    this.backToCursor();
    const runway = this.order.runway[this.cursor];
    this.land(this.cursor, runway);
    this.network.save();
    this.lastAhead[runway] = this.cursor++;
  }

  price({ to, lanes }: Change, allowance: number): number {
    const { order, network, trialCost, acceptedCost } = this;
    this.backToCursor();
    for (let at = this.cursor; at < trialCost.length; at++) {
      this.land(at, at < to ? order.runway[at] : lanes[order.runway[at]]);
      trialCost[at] = network.cost;
      if (this.overshoot > 0 && allowance < Infinity) return Infinity;
      const added = network.cost - acceptedCost[at];
      if (added <= allowance || at < to + LOOKAHEAD) continue;
      const gained = trialCost[at - LOOKAHEAD] - acceptedCost[at - LOOKAHEAD] - added;
      if (added - HOPE * gained > allowance) return Infinity;
    }
    return network.cost;
  }

  accept(): void {
    for (let at = this.cursor; at < this.trialCost.length; at++) this.acceptedCost[at] = this.trialCost[at];
  }

  private backToCursor(): void {
    this.network.restore();
    this.overshoot = 0;
    for (let runway = 0; runway < this.lastOn.length; runway++) this.lastOn[runway] = this.lastAhead[runway];
  }

  private land(position: number, runway: number): void {
    const { problem, order } = this;
    const aircraft = order.aircraft[position];
    let soonest = Math.max(
      problem.earliest[aircraft],
      this.tieToOwnRunway(position, runway),
      this.tieToOtherRunways(runway),
    );
    let latest = problem.latest[aircraft];
    const closures = problem.closures[runway];
    for (let at = 0; at < closures.length; at++) {
      this.scanned++;
      const { from, to } = closures[at];
      const waits = 2 * order.near[position] >= from + to - 1 && to <= latest;
      if (soonest < from && !waits) {
        latest = Math.min(latest, from - 1);
        break;
      }
      soonest = Math.max(soonest, to);
    }
    this.overshoot += Math.max(0, soonest - latest);
    this.previous[position] = this.lastOn[runway];
    this.lastOn[runway] = position;
    this.network.add(
      soonest,
      problem.target[aircraft],
      Math.max(soonest, latest),
      problem.earlyPenalty[aircraft],
      problem.latePenalty[aircraft],
    );
  }

  /** To its neighbour, and to any earlier aircraft whose separation the gaps between them do not cover. */
  private tieToOwnRunway(position: number, runway: number): number {
    const { problem, previous } = this;
    const { aircraft } = this.order;
    let soonest = -Infinity;
    let covered = 0;
    for (let leader = this.lastOn[runway]; leader >= 0 && covered < problem.longestGap;) {
      const gap = separationBetween(problem, aircraft[leader], aircraft[position]);
      if (gap > covered) {
        soonest = Math.max(soonest, this.network.tie(leader, gap));
        covered = gap;
      }
      if (problem.neighboursSuffice || previous[leader] < 0) break;
      this.scanned++;
      covered += separationBetween(problem, aircraft[previous[leader]], aircraft[leader]);
      leader = previous[leader];
    }
    return soonest;
  }

  /** A landing that came before its neighbour on its own runway is already far enough ahead. */
  private tieToOtherRunways(runway: number): number {
    const { lastOn } = this;
    let soonest = -Infinity;
    for (let other = 0; other < lastOn.length; other++) {
      const gap = this.problem.runwayGap[runway * lastOn.length + other];
      if (gap > 0 && lastOn[other] > lastOn[runway])
        soonest = Math.max(soonest, this.network.tie(lastOn[other], gap));
    }
    return soonest;
  }
}

import { type OpenWindow, trimToOpenPeriod } from '../problem/closures.ts';
import { gapAcross, separationBetween } from '../problem/gaps.ts';
import type { Problem } from '../problem/problem.ts';
import { Network } from './network.ts';
import { type Order, type OrderChange, straightLanes, type Timer } from './order.ts';

/** When to give up a change that is too dear, and is not gaining fast enough. */
export interface GivingUp {
  /** It is judged from this many positions after its end, by what it gained over as many. */
  lookahead: number;
  /** For so many more lookaheads it is expected to go on gaining as it just did. */
  hope: number;
}

/** The timer for any problem. It also gives the times themselves. */
export class NetworkTimer implements Timer {
  overshoot = 0;
  /** Holds the times of the order last costed, by position. */
  readonly network: Network;
  private readonly problem: Problem;
  private readonly order: Order;
  private readonly first: number;
  private readonly givingUp: GivingUp;
  private readonly window: OpenWindow = { soonest: -Infinity, latest: Infinity };
  private cursor = 0;
  /** Closures and earlier landings looked at. */
  private scanned = 0;
  /** By runway: its last position so far, and its last before the cursor. */
  private readonly lastOn: Int32Array;
  private readonly lastAhead: Int32Array;
  /** By position: the one before it on its runway. */
  private readonly previous: Int32Array;
  /** By position: the least cost of the order up to it, as accepted and as last costed. */
  private readonly acceptedCost: Float64Array;
  private readonly trialCost: Float64Array;
  private readonly noChange: OrderChange;

  constructor(problem: Problem, order: Order, first: number, givingUp: GivingUp) {
    const { size, runwayCount } = problem;
    this.problem = problem;
    this.order = order;
    this.first = first;
    this.givingUp = givingUp;
    this.network = new Network(problem.costs, size);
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
    const cost = this.costOf(this.noChange, Infinity);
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

  costOf({ to, lanes }: OrderChange, allowance: number): number {
    const { order, network, trialCost, acceptedCost } = this;
    const { lookahead, hope } = this.givingUp;
    this.backToCursor();
    for (let at = this.cursor; at < trialCost.length; at++) {
      this.land(at, at < to ? order.runway[at] : lanes[order.runway[at]]);
      trialCost[at] = network.cost;
      if (this.overshoot > 0 && allowance < Infinity) return Infinity;
      const added = network.cost - acceptedCost[at];
      if (added <= allowance || at < to + lookahead) continue;
      const gained = trialCost[at - lookahead] - acceptedCost[at - lookahead] - added;
      if (added - hope * gained > allowance) return Infinity;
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
    const { order, window } = this;
    const { availability } = this.problem;
    const aircraft = order.aircraft[position];
    window.soonest = Math.max(
      availability.earliest[aircraft],
      this.tieToOwnRunway(position, runway),
      this.tieToOtherRunways(runway),
    );
    window.latest = availability.latest[aircraft];
    this.scanned += trimToOpenPeriod(availability, runway, order.near[position], window);
    const { soonest, latest } = window;
    this.overshoot += Math.max(0, soonest - latest);
    this.previous[position] = this.lastOn[runway];
    this.lastOn[runway] = position;
    this.network.add(aircraft, soonest, Math.max(soonest, latest));
  }

  /** To its neighbour, and to any earlier aircraft whose separation the gaps between them do not cover. */
  private tieToOwnRunway(position: number, runway: number): number {
    const { previous } = this;
    const { gaps } = this.problem;
    const { aircraft } = this.order;
    let soonest = -Infinity;
    let covered = 0;
    for (let leader = this.lastOn[runway]; leader >= 0 && covered < gaps.longestGap;) {
      const gap = separationBetween(gaps, aircraft[leader], aircraft[position]);
      if (gap > covered) {
        soonest = Math.max(soonest, this.network.tie(leader, gap));
        covered = gap;
      }
      if (gaps.neighboursSuffice || previous[leader] < 0) break;
      this.scanned++;
      covered += separationBetween(gaps, aircraft[previous[leader]], aircraft[leader]);
      leader = previous[leader];
    }
    return soonest;
  }

  /** A landing that came before its neighbour on its own runway is already far enough ahead. */
  private tieToOtherRunways(runway: number): number {
    const { lastOn } = this;
    let soonest = -Infinity;
    for (let other = 0; other < lastOn.length; other++) {
      const gap = gapAcross(this.problem.gaps, other, runway);
      if (gap > 0 && lastOn[other] > lastOn[runway])
        soonest = Math.max(soonest, this.network.tie(lastOn[other], gap));
    }
    return soonest;
  }
}

import { type OpenWindow, trimToOpenPeriod } from '../problem/closures.ts';
import { keepsTurn, QUEUES } from '../problem/fairness.ts';
import { gapBetween, operationsOfPair, separationBetween } from '../problem/gaps.ts';
import type { Problem } from '../problem/problem.ts';
import { bindsAll, type SpacedPeriod, spacingsOn } from '../problem/spacings.ts';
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
  /** By runway, and then by queue: its last position so far, and its last before the cursor. */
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
    this.lastOn = new Int32Array(runwayCount + QUEUES.length);
    this.lastAhead = this.lastOn.slice();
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
    this.land(this.cursor, this.order.runway[this.cursor++]);
    this.network.save();
    this.lastAhead.set(this.lastOn);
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
    for (let at = 0; at < this.lastOn.length; at++) this.lastOn[at] = this.lastAhead[at];
  }

  private land(position: number, runway: number): void {
    const { order, window } = this;
    const { availability, gaps } = this.problem;
    const aircraft = order.aircraft[position];
    window.soonest = Math.max(
      availability.earliest[aircraft],
      this.tieToOwnRunway(position, runway),
      this.tieToItsQueue(position),
    );
    window.latest = availability.latest[aircraft];
    this.tieToOtherRunways(position, runway);
    const spacings = spacingsOn(gaps, runway);
    for (let at = 0; at < spacings.length; at++) this.keepSpacing(position, runway, spacings[at]);
    this.scanned += trimToOpenPeriod(availability, aircraft, runway, order.near[position], window);
    for (let at = 0; at < spacings.length; at++) this.stayAheadOf(position, spacings[at]);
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

  private tieToOtherRunways(position: number, runway: number): void {
    const { lastOn, previous, network, window } = this;
    const { runwayCount, gaps } = this.problem;
    const { aircraft } = this.order;
    for (let other = 0; other < runwayCount; other++) {
      // Where all need the same gap, one that came before its neighbour on its own runway is far enough ahead.
      if (other === runway || (gaps.isUniformAcross && lastOn[other] < lastOn[runway])) continue;
      let covered = -Infinity;
      for (let leader = lastOn[other]; leader >= 0; leader = previous[leader]) {
        const gap = gapBetween(gaps, aircraft[leader], other, aircraft[position], runway);
        if (gap > 0 && gap > covered) {
          window.soonest = Math.max(window.soonest, network.tie(leader, gap));
          covered = gap;
        }
        if (gaps.isUniformAcross || previous[leader] < 0 || this.isLongGone(previous[leader])) break;
        this.scanned++;
        covered += separationBetween(gaps, aircraft[previous[leader]], aircraft[leader]);
        if (covered >= gaps.longestGap) break;
      }
    }
  }

  /** The network only ever moves a landing earlier, so one that is clear of this one stays clear. */
  private isLongGone(leader: number): boolean {
    return this.network.time[leader] + this.problem.gaps.longestGap <= this.window.soonest;
  }

  /** Under a shift limit, a queue goes in the order's sequence across all runways. */
  private tieToItsQueue(position: number): number {
    const { runwayCount, fairness } = this.problem;
    const aircraft = this.order.aircraft[position];
    if (runwayCount === 1 || !keepsTurn(fairness, aircraft)) return -Infinity;
    const slot = runwayCount + fairness.queue[aircraft] - 1;
    const leader = this.lastOn[slot];
    this.lastOn[slot] = position;
    return leader < 0 ? -Infinity : this.network.tie(leader, 0);
  }

  /** Behind a leader that may be in the period, it keeps the gap or else waits for the period's end. */
  private keepSpacing(position: number, runway: number, spacing: SpacedPeriod): void {
    const { network, window } = this;
    const { aircraft, near } = this.order;
    const { from, to, gap } = spacing;
    this.scanned++;
    if (to <= window.soonest) return;
    for (let leader = this.lastOn[runway]; leader >= 0; leader = this.previous[leader]) {
      if (network.time[leader] < from || network.time[leader] + gap <= window.soonest) return;
      if (!bindsAll(spacing, operationsOfPair(this.problem.gaps, aircraft[leader], aircraft[position])))
        continue;
      const waits = network.soonest[leader] + gap >= to || (near[position] >= to && window.latest >= to);
      window.soonest = Math.max(window.soonest, waits ? to : network.tie(leader, gap));
      return;
    }
  }

  /** One that is meant to go before the period stays before it, and so holds nobody to the gap. */
  private stayAheadOf(position: number, spacing: SpacedPeriod): void {
    const { window } = this;
    const aircraft = this.order.aircraft[position];
    if (
      Math.max(this.order.near[position], window.soonest) < spacing.from &&
      bindsAll(spacing, operationsOfPair(this.problem.gaps, aircraft, aircraft))
    )
      window.latest = Math.min(window.latest, spacing.from - 1);
  }
}

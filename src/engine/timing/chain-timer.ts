import { cheapestTime, earlyRate, lateRate } from '../problem/costs.ts';
import { separationOfClasses } from '../problem/gaps.ts';
import type { Problem } from '../problem/problem.ts';
import { Curve } from './curve.ts';
import { type Order, type OrderChange, straightLanes, type Timer } from './order.ts';

const EMPTY = new Curve(0);

/**
 * The fast timer, for a problem that `formsChains`. It keeps the cost curves of what lies ahead of
 * the cursor and of what lies behind each movable position, so a change is costed by its own length.
 */
export class ChainTimer implements Timer {
  overshoot = 0;
  work = 0;
  private readonly problem: Problem;
  private readonly order: Order;
  private readonly first: number;
  private readonly last: number;
  private cursor = 0;
  /** By runway: the queue before the cursor, and the queue from `last` on. */
  private readonly ahead: Curve[];
  private readonly tails: Curve[];
  /** By movable position: the queue that starts with it. */
  private readonly behind: Curve[];
  private readonly store: Curve[];
  private readonly spareTails: Curve[];
  private readonly trial: Curve;
  private readonly runwayCost: Float64Array;
  private readonly trialCost: Float64Array;
  private readonly noChange: OrderChange;

  /** Only positions from `first` up to `last` may change. */
  constructor(problem: Problem, order: Order, first: number, last: number) {
    const { size, runwayCount } = problem;
    const curves = (length: number) => Array.from({ length }, () => new Curve(size));
    this.problem = problem;
    this.order = order;
    this.first = first;
    this.last = last;
    this.store = curves(2 * runwayCount);
    this.ahead = this.store.slice(0, runwayCount);
    this.tails = this.store.slice(runwayCount);
    this.spareTails = [...this.tails];
    this.behind = curves(last - first);
    this.trial = new Curve(size);
    this.runwayCost = new Float64Array(runwayCount);
    this.trialCost = new Float64Array(runwayCount);
    this.noChange = { to: first, lanes: straightLanes(runwayCount), runways: -1 };
  }

  rewind(): number {
    const { order, tails, first, last } = this;
    for (const curve of this.store) {
      curve.follow(EMPTY, 0, -Infinity);
      curve.lastClass = -1;
    }
    for (this.cursor = 0; this.cursor < first;) this.advance();
    for (let at = this.problem.size - 1; at >= last; at--) {
      this.prepend(tails[order.runway[at]], tails[order.runway[at]], order.aircraft[at]);
    }
    this.rebuildBehind(last);
    const cost = this.costOf(this.noChange);
    this.runwayCost.set(this.trialCost);
    return cost;
  }

  advance(): void {
    const queue = this.ahead[this.order.runway[this.cursor]];
    this.append(queue, queue, this.order.aircraft[this.cursor++]);
  }

  costOf({ to, lanes, runways }: OrderChange): number {
    const { order, trial, trialCost } = this;
    let cost = 0;
    this.overshoot = 0;
    for (let lane = 0; lane < lanes.length; lane++) {
      const runway = lanes[lane];
      if ((runways >> runway) & 1) {
        let queue = this.ahead[runway];
        for (let at = this.cursor; at < to; at++) {
          if (order.runway[at] !== runway) continue;
          this.append(trial, queue, order.aircraft[at]);
          queue = trial;
        }
        this.work += 2;
        const rest = this.queueFrom(to, lane);
        const gap = this.gap(queue.lastClass, rest.lastClass);
        this.overshoot += queue.overshootInto(rest, gap);
        trialCost[runway] = queue.costWith(rest, gap);
      } else trialCost[runway] = this.runwayCost[runway];
      cost += trialCost[runway];
    }
    return cost;
  }

  accept({ to, lanes }: OrderChange): void {
    const { tails, spareTails } = this;
    for (let lane = 0; lane < lanes.length; lane++) spareTails[lanes[lane]] = tails[lane];
    for (let runway = 0; runway < lanes.length; runway++) {
      tails[runway] = spareTails[runway];
      this.runwayCost[runway] = this.trialCost[runway];
    }
    this.rebuildBehind(to);
  }

  private rebuildBehind(to: number): void {
    const { aircraft, runway } = this.order;
    for (let at = to - 1; at >= this.cursor; at--) {
      this.prepend(this.behind[at - this.first], this.queueFrom(at + 1, runway[at]), aircraft[at]);
    }
  }

  private queueFrom(position: number, runway: number): Curve {
    for (let at = position; at < this.last; at++) {
      if (this.order.runway[at] === runway) return this.behind[at - this.first];
    }
    return this.tails[runway];
  }

  private append(into: Curve, queue: Curve, aircraft: number): void {
    const { costs, gaps, availability } = this.problem;
    const group = gaps.classOf[aircraft];
    into.follow(queue, this.gap(queue.lastClass, group), availability.earliest[aircraft]);
    into.land(
      cheapestTime(costs, aircraft),
      availability.latest[aircraft],
      earlyRate(costs, aircraft),
      lateRate(costs, aircraft),
    );
    into.lastClass = group;
    this.work++;
  }

  /** The same with time negated. */
  private prepend(into: Curve, queue: Curve, aircraft: number): void {
    const { costs, gaps, availability } = this.problem;
    const group = gaps.classOf[aircraft];
    into.follow(queue, this.gap(group, queue.lastClass), -availability.latest[aircraft]);
    into.land(
      -cheapestTime(costs, aircraft),
      -availability.earliest[aircraft],
      lateRate(costs, aircraft),
      earlyRate(costs, aircraft),
    );
    into.lastClass = group;
    this.work++;
  }

  private gap(leaderClass: number, followerClass: number): number {
    return (leaderClass | followerClass) < 0
      ? 0
      : separationOfClasses(this.problem.gaps, leaderClass, followerClass);
  }
}

import { cheapestTimes, costAt } from '../problem/costs.ts';
import { limitsShifts } from '../problem/fairness.ts';
import { byTimeAndTurn } from '../problem/overtaking.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { formsChains } from '../problem/properties.ts';
import { seededRandom } from '../random.ts';
import { ChainTimer } from '../timing/chain-timer.ts';
import { FairTimer } from '../timing/fair-timer.ts';
import { NetworkTimer } from '../timing/network-timer.ts';
import { Order, type Timer } from '../timing/order.ts';
import { Budget } from './budget.ts';
import { isSaving, Lineup } from './lineup.ts';
import { problemBetween, shiftsWithOthers } from './narrowing.ts';
import { withLastHurried } from './overshoot.ts';
import { ANNEALING, MARGINS, RETIMED_AT_ONCE, SETUP_WORK } from './tuning.ts';

/**
 * Consecutive landings of a lineup, as a problem of their own. Those from `first` up to `last` may be
 * reordered; the margins on both sides keep their order and give way in time. Windows and runways are
 * narrowed so that any safe plan of the stretch is also safe beside the landings outside it.
 */
export class Stretch {
  readonly problem: Problem;
  readonly order: Order;
  readonly first: number;
  readonly last: number;
  /** Whether runways may exchange all their later traffic, to the end of the lineup. */
  readonly mayExchangeTails: boolean;
  /** By aircraft: the time that it must not land after, which in an overshoot lineup is where its cost begins. */
  readonly deadline: Float64Array;
  readonly timer: Timer;
  readonly chainTimer?: ChainTimer;
  private readonly networkTimer: NetworkTimer;
  private readonly fairTimer?: FairTimer;
  private readonly lineup: Lineup;
  private readonly from: number;

  constructor(lineup: Lineup, first: number, last: number, margin: number) {
    const from = Math.max(0, first - margin);
    const to = Math.min(lineup.problem.size, last + margin);
    const between = problemBetween(lineup, from, to);
    const problem = lineup.packed && to < lineup.problem.size ? withLastHurried(between) : between;
    this.lineup = lineup;
    this.from = from;
    this.problem = problem;
    this.first = first - from;
    this.last = last - from;
    this.deadline = lineup.packed ? cheapestTimes(problem.costs) : problem.availability.latest;
    this.order = new Order(problem);
    for (let at = 0; at < problem.size; at++) {
      this.order.aircraft[at] = at;
      this.order.runway[at] = lineup.plan.runway[lineup.aircraft[from + at]];
      this.order.near[at] = lineup.timeAt(from + at);
    }
    const isClear = (earlier: number, later: number) =>
      earlier < 0 ||
      later >= lineup.problem.size ||
      lineup.timeAt(later) - lineup.timeAt(earlier) >= problem.gaps.longestGap;
    this.mayExchangeTails =
      lineup.timeAt(first) > lineup.runwaysAlikeAfter && isClear(from - 1, first) && isClear(last - 1, to);
    this.networkTimer = new NetworkTimer(problem, this.order, this.first, ANNEALING.givingUp);
    if (formsChains(problem)) this.chainTimer = new ChainTimer(problem, this.order, this.first, this.last);
    const timer = this.chainTimer ?? this.networkTimer;
    if (limitsShifts(problem.fairness)) {
      const withOthers = shiftsWithOthers(lineup, first, last, from);
      this.fairTimer = new FairTimer(timer, problem, this.order, {
        first: this.first,
        last: this.last,
        withOthers,
      });
    }
    this.timer = this.fairTimer ?? timer;
  }

  /** What has been done with it so far. */
  get work(): number {
    return SETUP_WORK * this.problem.size + this.networkTimer.work + (this.chainTimer?.work ?? 0);
  }

  /** By position: the cheapest and the soonest times of the order. They hold until the next call on a timer. */
  times(): { time: Float64Array; soonest: Float64Array } {
    this.networkTimer.rewind();
    return this.networkTimer.network;
  }

  /** Sorts the movable positions by their cheapest times, which changes no runway's queue. */
  sortByTime(): void {
    this.order.near.set(this.times().time);
    this.order.sortByNear(this.first, this.last);
  }

  /**
   * Times the order and, unless it is unsafe or dearer, writes it into the lineup. Says whether that saved
   * anything. It charges all the stretch's work, and is the last thing done with it.
   */
  commit(budget: Budget): boolean {
    const { lineup, problem, order, from, networkTimer } = this;
    const { plan } = lineup;
    const time = this.times()[lineup.packed ? 'soonest' : 'time'];
    budget.spent += this.work;
    const before = problem.ids.reduce(
      (sum, _, at) => sum + costAt(problem.costs, at, lineup.timeAt(from + at)),
      0,
    );
    const after = order.aircraft.reduce(
      (sum, aircraft, at) => sum + costAt(problem.costs, aircraft, time[at]),
      0,
    );
    const isUnfair = (this.fairTimer?.excessBetween(this.first, this.last) ?? 0) > 0;
    if (networkTimer.overshoot > 0 || isUnfair || isSaving(after, before)) return false;

    const members = lineup.aircraft.subarray(from, from + problem.size);
    order.aircraft.forEach((member, at) => {
      plan.runway[members[member]] = order.runway[at];
      plan.time[members[member]] = time[at];
    });
    const inOrder = byTimeAndTurn(lineup.problem.fairness, plan.time);
    members.sort((a, b) => inOrder(a, b) || a - b);
    if (order.beyond.some((runway, lane) => runway !== lane)) {
      for (const later of lineup.aircraft.subarray(from + problem.size)) {
        plan.runway[later] = order.beyond[plan.runway[later]];
      }
    }
    return isSaving(before, after);
  }
}

/** With the widest margins that its timer can afford. */
export function stretchAround(lineup: Lineup, first: number, last: number, networkMargin: number): Stretch {
  const { runwayCount } = lineup.problem;
  const wide = new Stretch(lineup, first, last, MARGINS.chain.base + MARGINS.chain.perRunway * runwayCount);
  if (wide.chainTimer) return wide;
  return new Stretch(lineup, first, last, networkMargin + MARGINS.networkPerRunway * runwayCount);
}

/** Gives the whole lineup the cheapest times for its order, and says whether that saved anything. */
export function retime(lineup: Lineup, budget: Budget): boolean {
  let saved = false;
  const half = RETIMED_AT_ONCE / 2;
  const { size } = lineup.problem;
  for (let middle = Math.min(half, size - 1); middle < size && !budget.shouldStop(); middle += half) {
    saved = new Stretch(lineup, middle, middle, half).commit(budget) || saved;
  }
  return saved;
}

/** A safe plan with the cheapest times for its order. */
export function retimed(problem: Problem, plan: Plan, shouldStop: () => boolean): Plan {
  const lineup = new Lineup(problem, plan);
  retime(lineup, new Budget(Infinity, seededRandom('unused'), shouldStop));
  return lineup.plan;
}

import { mayLand, mayUse } from '../problem/availability.ts';
import { nextOpenTime } from '../problem/closures.ts';
import { limitsShifts } from '../problem/fairness.ts';
import { readyAfter } from '../problem/gaps.ts';
import { excessShifts, reachOfShifts } from '../problem/overtaking.ts';
import { blankPlan, landingOrder, type Move, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Turns } from './turns.ts';

/** A plan that is filled one landing at a time, in any order, and knows where the next one fits. */
export class Timetable {
  readonly plan: Plan;
  private readonly problem: Problem;
  private readonly inTimeOrder: number[];
  /** By class and runway: the last stretch found to have no room, so that a long queue is walked only once. */
  private readonly full = new Map<number, { from: number; to: number }>();
  /** Made when first needed. */
  private turns?: Turns;

  /** It starts empty, or from a whole plan, which it then changes in place. */
  constructor(problem: Problem, plan?: Plan) {
    this.problem = problem;
    this.plan = plan ?? blankPlan(problem.size);
    this.inTimeOrder = plan ? landingOrder(plan) : [];
  }

  /** The soonest time from `notBefore` that is safe on that runway, or Infinity if its window has none. */
  soonest(aircraft: number, runway: number, notBefore: number): number {
    const { plan, inTimeOrder } = this;
    const { runwayCount, gaps, availability, fairness } = this.problem;
    if (!mayUse(availability, aircraft, runway)) return Infinity;
    if (limitsShifts(fairness)) this.turns ??= new Turns(fairness, plan.time, inTimeOrder);
    const inWindow = Math.max(notBefore, availability.earliest[aircraft]);
    const start = this.turns?.soonest(aircraft, inWindow) ?? inWindow;
    const latest = Math.min(availability.latest[aircraft], this.turns?.latest(aircraft) ?? Infinity);
    const key = gaps.classOf[aircraft] * runwayCount + runway;
    const known = this.full.get(key);
    const full = known && known.from <= start && start <= known.to ? known : { from: start, to: start };
    let time = nextOpenTime(availability, aircraft, runway, full.to);
    let at = this.firstAfter(time - gaps.longestGap);
    while (at < inTimeOrder.length && time <= latest) {
      const other = inTimeOrder[at++];
      if (plan.time[other] - time >= gaps.longestGap) break;
      if (!this.isTooClose(aircraft, runway, time, other)) continue;
      const behind = readyAfter(gaps, other, plan.runway[other], plan.time[other], aircraft, runway);
      time = nextOpenTime(availability, aircraft, runway, behind);
      at = this.firstAfter(time - gaps.longestGap);
    }
    this.full.set(key, { from: full.from, to: time });
    return time <= latest ? time : Infinity;
  }

  /** The landed aircraft that such a landing would be too close to. */
  clashes(aircraft: number, runway: number, time: number): number[] {
    const { longestGap } = this.problem.gaps;
    return this.inTimeOrder
      .slice(this.firstAfter(time - longestGap), this.firstAfter(time + longestGap))
      .filter((other) => this.isTooClose(aircraft, runway, time, other));
  }

  land(aircraft: number, runway: number, time: number): void {
    this.inTimeOrder.splice(this.firstAfter(time), 0, aircraft);
    this.plan.runway[aircraft] = runway;
    this.plan.time[aircraft] = time;
    this.turns?.note(aircraft);
  }

  /** Moves landed aircraft all at once if that is safe, and otherwise none. */
  tryMoves(moves: readonly Move[]): boolean {
    const { problem } = this;
    if (!moves.every(({ aircraft, runway, time }) => mayLand(problem.availability, aircraft, runway, time)))
      return false;
    const undo = moves.map(({ aircraft }) => this.landingOf(aircraft));
    for (const move of moves) this.move(move);
    const isSafe =
      moves.every(({ aircraft, runway, time }) =>
        this.clashes(aircraft, runway, time).every((other) => other === aircraft),
      ) && this.isFairAbout([...undo, ...moves]);
    if (!isSafe) for (const move of undo) this.move(move);
    return isSafe;
  }

  /** Has two aircraft take each other's landings, if that is safe. */
  tryTrade(a: number, b: number): boolean {
    return this.tryMoves([
      { ...this.landingOf(b), aircraft: a },
      { ...this.landingOf(a), aircraft: b },
    ]);
  }

  landingOf(aircraft: number): Move {
    return { aircraft, runway: this.plan.runway[aircraft], time: this.plan.time[aircraft] };
  }

  /** Lands it on the runway that offers the soonest time, and says whether any did. */
  landSoonest(aircraft: number, notBefore: number): boolean {
    const times = this.problem.runwayIds.map((_, runway) => this.soonest(aircraft, runway, notBefore));
    const time = Math.min(...times);
    if (time < Infinity) this.land(aircraft, times.indexOf(time), time);
    return time < Infinity;
  }

  /** Whether the shift limit holds, in a plan that kept it until it changed at these times. */
  private isFairAbout(changed: readonly Move[]): boolean {
    const { fairness, runwayCount } = this.problem;
    if (!limitsShifts(fairness)) return true;
    const times = changed.map(({ time }) => time).sort((a, b) => a - b);
    const [from, to] = [this.firstAfter(times[0] - 1), this.firstAfter(times.at(-1)!)];
    // Those who share a moment with either of two aircraft may stand between them too.
    const near = this.inTimeOrder.slice(
      ...reachOfShifts(fairness, this.inTimeOrder, from, to, 2 * runwayCount),
    );
    const excess = excessShifts(fairness, near, this.plan.time);
    return near.every((aircraft) => excess[aircraft] === 0);
  }

  private isTooClose(aircraft: number, runway: number, time: number, landed: number): boolean {
    const { plan } = this;
    const { gaps } = this.problem;
    return (
      time < readyAfter(gaps, landed, plan.runway[landed], plan.time[landed], aircraft, runway) &&
      plan.time[landed] < readyAfter(gaps, aircraft, runway, time, landed, plan.runway[landed])
    );
  }

  private move({ aircraft, runway, time }: Move): void {
    const { inTimeOrder, plan } = this;
    this.full.clear();
    this.turns = undefined;
    plan.runway[aircraft] = runway;
    if (time === plan.time[aircraft]) return;
    inTimeOrder.splice(inTimeOrder.lastIndexOf(aircraft, this.firstAfter(plan.time[aircraft])), 1);
    this.land(aircraft, runway, time);
  }

  private firstAfter(time: number): number {
    let [low, high] = [0, this.inTimeOrder.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.plan.time[this.inTimeOrder[middle]] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

import { mayUse } from '../problem/availability.ts';
import { nextOpenTime } from '../problem/closures.ts';
import { limitsShifts } from '../problem/fairness.ts';
import { readyAfter } from '../problem/gaps.ts';
import { excessShifts } from '../problem/overtaking.ts';
import { blankPlan, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';

/** Some of a problem's aircraft, each as soon as it can go behind those before it. Whoever finds no room stays out. */
export class Sequence {
  /** Those that have landed, in the order in which they were asked. */
  readonly landed: number[] = [];
  readonly plan: Plan;
  /** How long the runways are taken up. A pause counts as one longest gap at most. */
  busy = 0;
  private readonly problem: Problem;
  /** By runway, its last landing; by aircraft, the one ahead on its runway. -1 for none. */
  private readonly last: Int32Array;
  private readonly ahead: Int32Array;

  constructor(problem: Problem) {
    this.problem = problem;
    this.plan = blankPlan(problem.size);
    this.last = new Int32Array(problem.runwayCount).fill(-1);
    this.ahead = new Int32Array(problem.size);
  }

  /** Starts again with the first landings of another. */
  restart({ landed, plan }: Sequence, count: number): void {
    this.landed.length = this.busy = 0;
    this.last.fill(-1);
    for (let at = 0; at < count; at++) this.land(landed[at], plan.runway[landed[at]], plan.time[landed[at]]);
  }

  /** On that runway if it has room, and otherwise on the first that has. */
  append(aircraft: number, preferred: number): void {
    const { runwayCount, availability } = this.problem;
    for (let step = 0; step < runwayCount; step++) {
      const runway = (preferred + step) % runwayCount;
      const time = mayUse(availability, aircraft, runway) ? this.soonest(aircraft, runway) : Infinity;
      if (time <= availability.latest[aircraft]) return this.land(aircraft, runway, time);
    }
  }

  isFair(): boolean {
    const { fairness } = this.problem;
    return (
      !limitsShifts(fairness) || excessShifts(fairness, this.landed, this.plan.time).every((by) => by === 0)
    );
  }

  private soonest(aircraft: number, runway: number): number {
    const { gaps, availability, fairness, runwayCount } = this.problem;
    const { time } = this.plan;
    let soonest = availability.earliest[aircraft];
    // Under a shift limit, a flight may have to wait its turn for one on another runway.
    if (limitsShifts(fairness) && this.landed.length > 0)
      soonest = Math.max(soonest, time[this.landed.at(-1)!]);
    for (let lane = 0; lane < runwayCount; lane++) {
      for (let leader = this.last[lane]; leader >= 0; leader = this.ahead[leader]) {
        if (time[leader] + gaps.longestGap <= soonest) break;
        const ready = readyAfter(gaps, leader, lane, time[leader], aircraft, runway);
        // Where no gap holds, neither need wait for the other.
        if (ready > time[leader]) soonest = Math.max(soonest, ready);
      }
    }
    return nextOpenTime(availability, aircraft, runway, soonest);
  }

  private land(aircraft: number, runway: number, time: number): void {
    const { longestGap } = this.problem.gaps;
    const leader = this.last[runway];
    this.busy += leader < 0 ? longestGap : Math.min(longestGap, time - this.plan.time[leader]);
    this.ahead[aircraft] = leader;
    this.last[runway] = aircraft;
    this.plan.runway[aircraft] = runway;
    this.plan.time[aircraft] = time;
    this.landed.push(aircraft);
  }
}

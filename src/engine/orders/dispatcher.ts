import { hasChoiceOfRunway, mayUse } from '../problem/availability.ts';
import { nextOpenTime } from '../problem/closures.ts';
import { gapBetween, readyAfter } from '../problem/gaps.ts';
import { straightLanes } from '../timing/order.ts';
import type { RunwayGenes } from './runway-genes.ts';
import type { Stretch } from './stretch.ts';

const NONE = -1;

/** By a pin, or by the landings around its stretch. */
const isFixed = ({ problem, deadline }: Stretch, aircraft: number) =>
  problem.availability.earliest[aircraft] >= deadline[aircraft];

export function hasWorkForDispatcher(stretch: Stretch): boolean {
  const { problem, order, first, last } = stretch;
  return (
    problem.runwayCount > 1 ||
    order.aircraft.subarray(first, last).some((aircraft) => isFixed(stretch, aircraft))
  );
}

/**
 * Hands out runways as a controller would: each aircraft in turn takes the one that is free first, or the
 * second if its one gene says so, and waits behind a fixed landing that it would delay. In busy traffic this
 * mends most of what a shift upsets. Its times are estimates: the timer judges the order that results.
 */
export class Dispatcher implements RunwayGenes {
  readonly widths: number[][];
  readonly lanes: Int32Array;
  private readonly stretch: Stretch;
  private readonly presentRunway: Int32Array;
  /** By runway: who landed last, when, and when the one before it did. */
  private readonly leader: Int32Array;
  private readonly time: Float64Array;
  private readonly timeBefore: Float64Array;
  /** The same, as the movable positions begin. */
  private readonly firstLeader: Int32Array;
  private readonly firstTime: Float64Array;

  constructor(stretch: Stretch) {
    const { problem, order, first, last } = stretch;
    this.stretch = stretch;
    this.widths = Array.from({ length: last - first }, (_, at) => [
      Number(hasChoiceOfRunway(problem.availability, first + at)),
    ]);
    this.lanes = straightLanes(problem.runwayCount);
    this.presentRunway = order.runway.slice();
    this.leader = new Int32Array(problem.runwayCount).fill(NONE);
    this.time = new Float64Array(problem.runwayCount);
    const { soonest } = stretch.times();
    for (let at = 0; at < first; at++) {
      this.leader[order.runway[at]] = at;
      this.time[order.runway[at]] = soonest[at];
    }
    this.firstLeader = this.leader.slice();
    this.firstTime = this.time.slice();
    this.timeBefore = this.time.slice();
  }

  assign(genes: Int32Array, stride: number): void {
    const { leader, time } = this;
    const { order, first, last } = this.stretch;
    const { aircraft } = order;
    for (let runway = 0; runway < leader.length; runway++) {
      leader[runway] = this.firstLeader[runway];
      this.timeBefore[runway] = time[runway] = this.firstTime[runway];
    }
    for (let at = first, fixedAt = first; at < last; at++) {
      while (fixedAt < last && (fixedAt < at || !isFixed(this.stretch, aircraft[fixedAt]))) fixedAt++;
      const fixed = fixedAt > at && fixedAt < last ? aircraft[fixedAt] : NONE;
      let runway = this.choose(aircraft[at], genes[stride * (aircraft[at] - first) + 1], fixed);
      if (runway === NONE) {
        aircraft.copyWithin(at + 1, at, fixedAt);
        aircraft[at] = fixed;
        runway = this.choose(fixed, genes[stride * (fixed - first) + 1], NONE);
      }
      order.runway[at] = runway;
      order.near[at] = this.soonest(aircraft[at], runway);
      this.timeBefore[runway] = time[runway];
      time[runway] = order.near[at];
      leader[runway] = aircraft[at];
    }
    order.sortByNear(first, last);
  }

  /** There is no answer if every runway would delay the fixed aircraft. */
  private choose(aircraft: number, takesSecond: number, fixed: number): number {
    const { runwayCount, availability } = this.stretch.problem;
    let [best, second, bestTime, secondTime] = [NONE, NONE, Infinity, Infinity];
    for (let step = 0; step < runwayCount; step++) {
      const runway = (this.presentRunway[aircraft] + step) % runwayCount;
      if (!mayUse(availability, aircraft, runway)) continue;
      const time = this.soonest(aircraft, runway);
      if (fixed !== NONE && !this.leavesRoom(aircraft, runway, time, fixed)) continue;
      if (time < bestTime) {
        second = best;
        secondTime = bestTime;
        best = runway;
        bestTime = time;
      } else if (time < secondTime) {
        second = runway;
        secondTime = time;
      }
    }
    return takesSecond && second !== NONE ? second : best;
  }

  private leavesRoom(aircraft: number, runway: number, time: number, fixed: number): boolean {
    const { runwayCount, gaps, availability } = this.stretch.problem;
    const deadline = this.stretch.deadline[fixed];
    for (let its = 0; its < runwayCount; its++) {
      if (!mayUse(availability, fixed, its)) continue;
      const gap = gapBetween(gaps, aircraft, runway, fixed, its);
      if (
        (gap === 0 || time + gap <= deadline || (its !== runway && time >= deadline + gap)) &&
        this.soonest(fixed, its) <= deadline
      )
        return true;
    }
    return false;
  }

  /** It may slip in ahead of the last landing on a dependent runway, if there is room. */
  private soonest(aircraft: number, runway: number): number {
    const { leader } = this;
    const { gaps, availability } = this.stretch.problem;
    let time = availability.earliest[aircraft];
    if (leader[runway] !== NONE)
      time = Math.max(time, readyAfter(gaps, leader[runway], runway, this.time[runway], aircraft, runway));
    time = nextOpenTime(availability, aircraft, runway, time);
    for (let other = 0; other < leader.length; other++) {
      if (other === runway || leader[other] === NONE) continue;
      const gap = gapBetween(gaps, leader[other], other, aircraft, runway);
      if (gap === 0) continue;
      time = Math.max(time, this.timeBefore[other] + gap);
      if (time + gapBetween(gaps, aircraft, runway, leader[other], other) > this.time[other])
        time = Math.max(time, this.time[other] + gap);
    }
    return nextOpenTime(availability, aircraft, runway, time);
  }
}

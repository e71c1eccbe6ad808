import { gapBetween, mayUse, nextOpenTime, separationBetween } from '../problem/problem.ts';
import { straightLanes } from '../timing/order.ts';
import type { RunwayGenes } from './runway-genes.ts';
import type { Stretch } from './stretch.ts';

const NONE = -1;

const isPinned = ({ problem, due }: Stretch, aircraft: number) => problem.earliest[aircraft] >= due[aircraft];

export function hasWorkForDispatcher(stretch: Stretch): boolean {
  const { problem, order, first, last } = stretch;
  return (
    problem.runwayCount > 1 ||
    order.aircraft.subarray(first, last).some((aircraft) => isPinned(stretch, aircraft))
  );
}

/**
 * Hands out runways as a controller would: each aircraft in turn takes the one that is free first, or the
 * second if its one gene says so, and waits behind a pinned landing that it would delay. In busy traffic this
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
    this.widths = Array.from(problem.allowedRunways.subarray(first, last), (mask) => [
      Number((mask & (mask - 1)) !== 0),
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
    for (let at = first, pinnedAt = first; at < last; at++) {
      while (pinnedAt < last && (pinnedAt < at || !isPinned(this.stretch, aircraft[pinnedAt]))) pinnedAt++;
      const pinned = pinnedAt > at && pinnedAt < last ? aircraft[pinnedAt] : NONE;
      let runway = this.choose(aircraft[at], genes[stride * (aircraft[at] - first) + 1], pinned);
      if (runway === NONE) {
        aircraft.copyWithin(at + 1, at, pinnedAt);
        aircraft[at] = pinned;
        runway = this.choose(pinned, genes[stride * (pinned - first) + 1], NONE);
      }
      order.runway[at] = runway;
      order.near[at] = this.soonest(aircraft[at], runway);
      this.timeBefore[runway] = time[runway];
      time[runway] = order.near[at];
      leader[runway] = aircraft[at];
    }
    order.sortByNear(first, last);
  }

  /** There is no answer if every runway would delay the pinned aircraft. */
  private choose(aircraft: number, takesSecond: number, pinned: number): number {
    const { problem } = this.stretch;
    let [best, second, bestTime, secondTime] = [NONE, NONE, Infinity, Infinity];
    for (let step = 0; step < problem.runwayCount; step++) {
      const runway = (this.presentRunway[aircraft] + step) % problem.runwayCount;
      if (!mayUse(problem, aircraft, runway)) continue;
      const time = this.soonest(aircraft, runway);
      if (pinned !== NONE && !this.leavesRoom(aircraft, runway, time, pinned)) continue;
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

  private leavesRoom(aircraft: number, runway: number, time: number, pinned: number): boolean {
    const { problem } = this.stretch;
    const due = this.stretch.due[pinned];
    for (let its = 0; its < problem.runwayCount; its++) {
      if (!mayUse(problem, pinned, its)) continue;
      const gap = gapBetween(problem, aircraft, runway, pinned, its);
      if (
        (gap === 0 || time + gap <= due || (its !== runway && time >= due + gap)) &&
        this.soonest(pinned, its) <= due
      )
        return true;
    }
    return false;
  }

  /** It may slip in ahead of the last landing on a dependent runway, if there is room. */
  private soonest(aircraft: number, runway: number): number {
    const { leader } = this;
    const { problem } = this.stretch;
    let time = problem.earliest[aircraft];
    if (leader[runway] !== NONE)
      time = Math.max(time, this.time[runway] + separationBetween(problem, leader[runway], aircraft));
    time = nextOpenTime(problem, runway, time);
    for (let other = 0; other < leader.length; other++) {
      const gap = problem.runwayGap[runway * leader.length + other];
      if (gap === 0 || leader[other] === NONE) continue;
      time = Math.max(time, this.timeBefore[other] + gap);
      if (time + gap > this.time[other]) time = Math.max(time, this.time[other] + gap);
    }
    return nextOpenTime(problem, runway, time);
  }
}

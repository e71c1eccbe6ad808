import { costAt, mayUse, type Problem } from '../../problem/problem.ts';

/** Later than any landing, and still a 32-bit integer. */
export const NEVER = 2 ** 30 - 1;

/** Windows inside the problem's own that hold for every plan still worth finding. */
export interface Windows {
  earliest: Int32Array;
  latest: Int32Array;
}

/** The aircraft that may land next, once a certain set has landed. */
export class Queue {
  /** In target order. */
  readonly aircraft: Int32Array;
  length = 0;

  private readonly problem: Problem;
  private readonly windows: Windows;
  private readonly prices: Float64Array;
  /** The least earliest time from each aircraft on. */
  private readonly earliestFrom: Int32Array;
  private readonly lastOfClass: Int32Array;
  /** By class, the two soonest earliest times; then the two soonest latest times of all. */
  private readonly soonest: Int32Array;
  private readonly secondSoonest: Int32Array;

  constructor(problem: Problem, windows: Windows, prices: Float64Array) {
    const { size, classCount, classOf } = problem;
    this.problem = problem;
    this.windows = windows;
    this.prices = prices;
    this.aircraft = new Int32Array(size);
    this.earliestFrom = new Int32Array(size + 1).fill(NEVER);
    for (let at = size - 1; at >= 0; at--) {
      this.earliestFrom[at] = Math.min(windows.earliest[at], this.earliestFrom[at + 1]);
    }
    this.lastOfClass = new Int32Array(classCount);
    classOf.forEach((group, aircraft) => (this.lastOfClass[group] = aircraft));
    this.soonest = new Int32Array(classCount + 1);
    this.secondSoonest = new Int32Array(classCount + 1);
  }

  load(landed: Int32Array): void {
    const { size, classCount, classOf } = this.problem;
    const { soonest } = this;
    soonest.fill(NEVER);
    this.secondSoonest.fill(NEVER);
    this.length = 0;
    let next = 0;
    while (landed[next >> 5] === -1) next += 32;
    for (; next < size && this.earliestFrom[next] <= soonest[classCount]; next++) {
      if ((landed[next >> 5] >> next) & 1) continue;
      this.aircraft[this.length++] = next;
      this.note(classOf[next], this.windows.earliest[next]);
      this.note(classCount, this.windows.latest[next]);
    }
    for (let group = 0; group < classCount; group++) {
      if (this.lastOfClass[group] >= next) this.note(group, this.earliestFrom[next]);
    }
  }

  /** Landings go in time order, so this one can come no later than any other's last moment. */
  deadlineWithout(aircraft: number): number {
    return this.without(this.problem.classCount, this.windows.latest[aircraft]);
  }

  /** No other aircraft of that class can land sooner. */
  earliestWithout(aircraft: number, group: number): number {
    return this.problem.classOf[aircraft] === group
      ? this.without(group, this.windows.earliest[aircraft])
      : this.soonest[group];
  }

  /** What the others have already lost beyond their prices, or Infinity if one can no longer land. */
  lossWithout(aircraft: number, ready: Int32Array, offset: number, overdueBefore: number): number {
    const { runwayCount, classCount, classOf, target, latePenalty, allowedRunways } = this.problem;
    let loss = 0;
    for (let at = 0; at < this.length && target[this.aircraft[at]] < overdueBefore; at++) {
      const other = this.aircraft[at];
      if (other === aircraft) continue;
      let time = NEVER;
      for (let runway = 0; runway < runwayCount; runway++) {
        const readyAt = ready[offset + runway * classCount + classOf[other]];
        if (readyAt < time && (allowedRunways[other] >> runway) & 1) time = readyAt;
      }
      if (time > this.windows.latest[other]) return Infinity;
      const beyondPrice = (time - target[other]) * latePenalty[other] - this.prices[other];
      if (beyondPrice > 0) loss += beyondPrice;
    }
    return loss;
  }

  /** Whether another of its class should take this landing: the two could trade places at no loss. */
  yields(aircraft: number, runway: number, time: number): boolean {
    const { problem } = this;
    const { classOf, earliest, latest, allowedRunways } = problem;
    for (let at = 0; at < this.length; at++) {
      const other = this.aircraft[at];
      const couldTrade =
        classOf[other] === classOf[aircraft] &&
        earliest[other] <= time &&
        this.windows.latest[other] <= latest[aircraft] &&
        mayUse(problem, other, runway) &&
        (allowedRunways[other] & ~allowedRunways[aircraft]) === 0;
      if (couldTrade && this.isMoreUrgent(other, aircraft, time) && this.losesMore(other, aircraft, time))
        return true;
    }
    return false;
  }

  /** A strict order at each time, so that no two aircraft yield to each other. */
  private isMoreUrgent(a: number, b: number, time: number): boolean {
    const { target, latest, earlyPenalty, latePenalty } = this.problem;
    const rateA = time < target[a] ? -earlyPenalty[a] : latePenalty[a];
    const rateB = time < target[b] ? -earlyPenalty[b] : latePenalty[b];
    if (rateA !== rateB) return rateA > rateB;
    return latest[a] !== latest[b] ? latest[a] < latest[b] : a < b;
  }

  /** Whether waiting from `time` costs `a` at least what it costs `b`, however long `a` waits. */
  private losesMore(a: number, b: number, time: number): boolean {
    const { problem } = this;
    const last = this.windows.latest[a];
    const lead = costAt(problem, a, time) - costAt(problem, b, time) - 1e-10;
    // The difference of two costs bends only at their targets.
    for (let corner = 0; corner < 3; corner++) {
      const later =
        corner === 2 ? last : Math.max(time, Math.min(last, problem.target[corner === 0 ? a : b]));
      if (costAt(problem, a, later) - costAt(problem, b, later) < lead) return false;
    }
    return true;
  }

  private note(kind: number, time: number): void {
    this.secondSoonest[kind] = Math.min(this.secondSoonest[kind], Math.max(time, this.soonest[kind]));
    this.soonest[kind] = Math.min(this.soonest[kind], time);
  }

  private without(kind: number, time: number): number {
    return time === this.soonest[kind] ? this.secondSoonest[kind] : this.soonest[kind];
  }
}

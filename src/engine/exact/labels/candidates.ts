import { limitsShifts } from '../../problem/fairness.ts';
import type { Problem } from '../../problem/problem.ts';
import { hasLanded, NEVER } from './label.ts';
import { precedenceOf } from './precedence.ts';
import { NextInTurn } from './turns.ts';

/** Windows inside the problem's own that hold for every plan still worth finding. */
export interface Windows {
  earliest: Int32Array;
  latest: Int32Array;
}

/** The aircraft that may land next, once a certain set has landed. */
export class Candidates {
  /** Those whose windows allow it, in target order. */
  readonly aircraft: Int32Array;
  length = 0;
  /** Those of them who wait neither for a more urgent aircraft nor for their turn. */
  readonly next: number[] = [];

  private readonly problem: Problem;
  readonly windows: Windows;
  /** The least earliest time from each aircraft on. */
  private readonly earliestFrom: Int32Array;
  private readonly follows: Int32Array;
  private readonly turns?: NextInTurn;
  private readonly lastOfClass: Int32Array;
  /** By class, the two soonest earliest times; then the two soonest latest times of all. */
  private readonly soonest: Int32Array;
  private readonly secondSoonest: Int32Array;

  constructor(problem: Problem, windows: Windows) {
    const { size } = problem;
    const { classCount, classOf } = problem.gaps;
    this.problem = problem;
    this.windows = windows;
    this.aircraft = new Int32Array(size);
    this.earliestFrom = new Int32Array(size + 1).fill(NEVER);
    for (let at = size - 1; at >= 0; at--) {
      this.earliestFrom[at] = Math.min(windows.earliest[at], this.earliestFrom[at + 1]);
    }
    this.follows = precedenceOf(problem);
    if (limitsShifts(problem.fairness)) this.turns = new NextInTurn(problem.fairness);
    this.lastOfClass = new Int32Array(classCount);
    classOf.forEach((group, aircraft) => (this.lastOfClass[group] = aircraft));
    this.soonest = new Int32Array(classCount + 1);
    this.secondSoonest = new Int32Array(classCount + 1);
  }

  load(landed: Int32Array): void {
    const { size } = this.problem;
    const { classCount, classOf } = this.problem.gaps;
    const { soonest } = this;
    soonest.fill(NEVER);
    this.secondSoonest.fill(NEVER);
    this.length = this.next.length = 0;
    this.turns?.load(landed);
    let next = 0;
    while (landed[next >> 5] === -1) next += 32;
    for (; next < size && this.earliestFrom[next] <= soonest[classCount]; next++) {
      if (hasLanded(landed, next)) continue;
      this.aircraft[this.length++] = next;
      const before = this.follows[next];
      const waits = before >= 0 && !hasLanded(landed, before);
      if (!waits && this.turns?.allows(next) !== false) this.next.push(next);
      this.note(classOf[next], this.windows.earliest[next]);
      this.note(classCount, this.windows.latest[next]);
    }
    for (let group = 0; group < classCount; group++) {
      if (this.lastOfClass[group] >= next) this.note(group, this.earliestFrom[next]);
    }
  }

  /** Landings go in time order, so this one can come no later than any other's last moment. */
  deadlineWithout(aircraft: number): number {
    return this.without(this.problem.gaps.classCount, this.windows.latest[aircraft]);
  }

  /** No other aircraft of that class can land sooner. */
  earliestWithout(aircraft: number, group: number): number {
    return this.problem.gaps.classOf[aircraft] === group
      ? this.without(group, this.windows.earliest[aircraft])
      : this.soonest[group];
  }

  private note(kind: number, time: number): void {
    this.secondSoonest[kind] = Math.min(this.secondSoonest[kind], Math.max(time, this.soonest[kind]));
    this.soonest[kind] = Math.min(this.soonest[kind], time);
  }

  private without(kind: number, time: number): number {
    return time === this.soonest[kind] ? this.secondSoonest[kind] : this.soonest[kind];
  }
}

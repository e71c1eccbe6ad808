import { costAt, mayUse, nextOpenTime, type Problem } from '../../problem/problem.ts';
import {
  AIRCRAFT_AND_RUNWAY,
  BOUND,
  COST,
  FIGURES,
  type Layer,
  OWED,
  PARENT,
  RANK,
  type StateShape,
  STEP_LENGTH,
  TIME,
} from './layer.ts';
import { Queue, type Windows } from './candidates.ts';
import type { Relaxation } from '../bound/relaxation.ts';
import { firstTwins } from '../../problem/symmetry.ts';
import { horizonOf } from '../bound/time-grid.ts';

/** What the search knows before it starts. */
export interface Guide {
  /** Absent where it would not fit in memory; the prices are then 0. */
  relaxation?: Relaxation;
  prices: Float64Array;
  windows: Windows;
  /** Only plans cheaper than this are wanted. */
  ceiling: number;
}

export function shapeOf({ size, runwayCount, classCount }: Problem): StateShape {
  const setWords = (size >> 5) + 2;
  const readyCount = runwayCount * classCount;
  return { setWords, readyCount, length: setWords + readyCount + runwayCount };
}

const LANDINGS_BETWEEN_POLLS = 2048;

/** Makes one layer from the last: every useful way to land one more aircraft, no sooner than the one before. */
export class Expander {
  landingsTried = 0;

  private readonly problem: Problem;
  private readonly guide: Guide;
  private readonly shouldStop: () => boolean;
  private readonly shape: StateShape;
  private readonly queue: Queue;
  /** For each runway, the twin just before it, or -1. */
  private readonly twinBefore: Int32Array;
  private readonly tieScale: number;
  private stopped = false;

  // The label being made.
  private readonly state: Int32Array;
  private readonly figures = new Float64Array(FIGURES);
  private readonly step = new Int32Array(STEP_LENGTH);
  private readonly classEarliest: Int32Array;

  constructor(problem: Problem, guide: Guide, shouldStop: () => boolean) {
    this.problem = problem;
    this.guide = guide;
    this.shouldStop = shouldStop;
    this.shape = shapeOf(problem);
    this.queue = new Queue(problem, guide.windows, guide.prices);
    const twins = firstTwins(problem);
    this.twinBefore = Int32Array.from(twins, (twin, runway) => twins.slice(0, runway).lastIndexOf(twin));
    this.tieScale = 1e-7 / horizonOf(problem);
    this.state = new Int32Array(this.shape.length);
    this.classEarliest = new Int32Array(problem.classCount);
  }

  /** Returns false if it was stopped. */
  expand(from: Layer, into: Layer): boolean {
    const { queue, state, shape } = this;
    const { classCount, runwayCount } = this.problem;
    for (let slot = 0; slot < from.firstOfSet.length && !this.stopped; slot++) {
      const first = from.firstOfSet[slot];
      if (first < 0) continue;
      for (let word = 0; word < shape.setWords; word++)
        state[word] = from.states[first * shape.length + word];
      queue.load(state);
      for (let at = 0; at < queue.length; at++) {
        const aircraft = queue.aircraft[at];
        const deadline = Math.min(queue.deadlineWithout(aircraft), this.guide.windows.latest[aircraft]);
        if (this.guide.windows.earliest[aircraft] > deadline) continue;
        for (let group = 0; group < classCount; group++) {
          this.classEarliest[group] = queue.earliestWithout(aircraft, group);
        }
        state[aircraft >> 5] ^= 1 << aircraft;
        for (let label = first; label >= 0; label = from.nextOfSet[label]) {
          for (let runway = 0; runway < runwayCount; runway++) {
            if (!mayUse(this.problem, aircraft, runway) || this.repeatsTwin(from, label, runway)) continue;
            this.tryTimes(from, label, aircraft, runway, deadline, into);
          }
        }
        state[aircraft >> 5] ^= 1 << aircraft;
      }
    }
    return !this.stopped;
  }

  /** Waiting is of use only while it gets cheaper: up to the target, or to the end of a closure over it. */
  private tryTimes(
    from: Layer,
    label: number,
    aircraft: number,
    runway: number,
    deadline: number,
    into: Layer,
  ): void {
    const { problem, guide, figures, shape } = this;
    const target = problem.target[aircraft];
    const readyAt =
      label * shape.length + shape.setWords + runway * problem.classCount + problem.classOf[aircraft];
    const owed = from.figures[label * FIGURES + OWED] - guide.prices[aircraft];
    let time = Math.max(from.states[readyAt], guide.windows.earliest[aircraft]);

    while ((time = nextOpenTime(problem, runway, time)) <= deadline && !this.poll()) {
      const own = costAt(problem, aircraft, time);
      const cost = from.figures[label * FIGURES + COST] + own;
      const limit = Math.min(guide.ceiling, into.cutoff);
      const bound = cost + this.land(from, label, aircraft, runway, time, owed, limit - cost + own);
      if (bound < limit && !this.queue.yields(aircraft, runway, time)) {
        figures[COST] = cost;
        figures[OWED] = owed;
        figures[BOUND] = bound;
        // Among equals, prefer a label that is early and has left nobody urgent behind.
        figures[RANK] = bound + this.tieScale * Math.max(0, 2 * time - deadline + 1e-7 / this.tieScale);
        this.step[PARENT] = label;
        this.step[AIRCRAFT_AND_RUNWAY] =
          aircraft * problem.runwayCount + this.realRunway(from, label, runway);
        this.step[TIME] = time;
        this.orderTwins(from, label);
        into.add(this.state, figures, this.step);
      }
      if (time >= target || own === 0 || bound - own >= limit) return;
      // Landing later never helps the rest, so the bound falls no faster than this aircraft's own cost.
      time = Math.min(
        target,
        time + Math.max(1, Math.floor((bound - limit) / problem.earlyPenalty[aircraft])),
      );
    }
  }

  /** Writes the ready times after a landing. Returns a bound on the rest, which need not be its best past `enough`. */
  private land(
    from: Layer,
    label: number,
    aircraft: number,
    runway: number,
    time: number,
    owed: number,
    enough: number,
  ): number {
    const { state, classEarliest } = this;
    const { setWords, length } = this.shape;
    const { classCount, runwayCount, separation, runwayGap, classOf, longestGap } = this.problem;
    const row = classOf[aircraft] * classCount;
    for (let other = 0, at = setWords; other < runwayCount; other++) {
      const across = runwayGap[runway * runwayCount + other];
      for (let group = 0; group < classCount; group++, at++) {
        const clear = time + (other === runway ? separation[row + group] : across);
        state[at] = Math.max(from.states[label * length + at], clear, classEarliest[group]);
      }
    }
    const priced = owed + (this.guide.relaxation?.costToGo(state, setWords) ?? 0);
    if (priced >= enough) return priced;
    return Math.max(0, priced + this.queue.lossWithout(aircraft, state, setWords, time + longestGap));
  }

  private repeatsTwin(from: Layer, label: number, runway: number): boolean {
    const twin = this.twinBefore[runway];
    return twin >= 0 && this.compareRunways(from.states, label * this.shape.length, twin, runway) === 0;
  }

  private realRunway(from: Layer, label: number, runway: number): number {
    return from.states[(label + 1) * this.shape.length - this.problem.runwayCount + runway];
  }

  /** Sorts twin runways by their ready times, so that mirror images become one label. */
  private orderTwins(from: Layer, label: number): void {
    const { state, twinBefore } = this;
    const { classCount, runwayCount } = this.problem;
    const names = state.length - runwayCount;
    for (let runway = 0; runway < runwayCount; runway++) {
      state[names + runway] = this.realRunway(from, label, runway);
      for (
        let r = runway, s = twinBefore[r];
        s >= 0 && this.compareRunways(state, 0, s, r) > 0;
        s = twinBefore[(r = s)]
      ) {
        swap(state, names + r, names + s);
        for (let at = this.shape.setWords; at < this.shape.setWords + classCount; at++) {
          swap(state, at + r * classCount, at + s * classCount);
        }
      }
    }
  }

  private compareRunways(states: Int32Array, offset: number, r: number, s: number): number {
    const { classCount } = this.problem;
    const ready = offset + this.shape.setWords;
    for (let at = ready; at < ready + classCount; at++) {
      const difference = states[at + r * classCount] - states[at + s * classCount];
      if (difference !== 0) return difference;
    }
    return 0;
  }

  private poll(): boolean {
    if (++this.landingsTried % LANDINGS_BETWEEN_POLLS === 0) this.stopped ||= this.shouldStop();
    return this.stopped;
  }
}

function swap(values: Int32Array, a: number, b: number): void {
  const value = values[a];
  values[a] = values[b];
  values[b] = value;
}

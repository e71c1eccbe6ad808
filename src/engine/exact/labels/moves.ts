import { mayUse } from '../../problem/availability.ts';
import { nextOpenTime } from '../../problem/closures.ts';
import { cheapestTime, costAt, slopeAfter } from '../../problem/costs.ts';
import { delayReadyTimes } from '../../problem/gaps.ts';
import type { Problem } from '../../problem/problem.ts';
import { fitsBetweenNeighbours } from '../../problem/properties.ts';
import { horizonOf } from '../bound/time-grid.ts';
import { BETWEEN_POLLS } from '../tuning.ts';
import { type Guide, RemainingCost, windowsWithin } from './bound.ts';
import { Candidates } from './candidates.ts';
import { isDominatedLanding } from './dominance.ts';
import {
  AIRCRAFT_AND_RUNWAY,
  BOUND,
  COST,
  FIGURES,
  OWED,
  PARENT,
  RANK,
  shapeOf,
  type StateShape,
  STEP_LENGTH,
  TIME,
} from './label.ts';
import type { Layer } from './layer.ts';
import { RunwaySymmetry } from './symmetry.ts';
import { waitIsFilledFrom } from './waits.ts';

/** Makes one layer from the last: every useful way to land one more aircraft, no sooner than the one before. */
export class LabelMoves {
  landingsTried = 0;

  private readonly problem: Problem;
  private readonly guide: Guide;
  private readonly shouldStop: () => boolean;
  private readonly shape: StateShape;
  private readonly candidates: Candidates;
  private readonly remaining: RemainingCost;
  private readonly symmetry: RunwaySymmetry;
  private readonly tieScale: number;
  private readonly fillsWaits: boolean;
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
    this.candidates = new Candidates(problem, windowsWithin(problem, guide));
    this.remaining = new RemainingCost(problem, guide, this.candidates);
    this.symmetry = new RunwaySymmetry(problem);
    this.fillsWaits = fitsBetweenNeighbours(problem);
    this.tieScale = 1e-7 / horizonOf(problem);
    this.state = new Int32Array(this.shape.length);
    this.classEarliest = new Int32Array(problem.gaps.classCount);
  }

  /** Returns false if it was stopped. */
  expand(from: Layer, into: Layer): boolean {
    const { candidates, symmetry, state, shape, classEarliest } = this;
    const { runwayCount, availability } = this.problem;
    const { earliest, latest } = candidates.windows;
    for (let slot = 0; slot < from.firstOfSet.length && !this.stopped; slot++) {
      const first = from.firstOfSet[slot];
      if (first < 0) continue;
      for (let word = 0; word < shape.setWords; word++)
        state[word] = from.states[first * shape.length + word];
      candidates.load(state);
      for (const aircraft of candidates.next) {
        const deadline = Math.min(candidates.deadlineWithout(aircraft), latest[aircraft]);
        if (earliest[aircraft] > deadline) continue;
        for (let group = 0; group < classEarliest.length; group++)
          classEarliest[group] = candidates.earliestWithout(aircraft, group);
        state[aircraft >> 5] ^= 1 << aircraft;
        for (let label = first; label >= 0; label = from.nextOfSet[label]) {
          for (let runway = 0; runway < runwayCount; runway++) {
            if (!mayUse(availability, aircraft, runway) || symmetry.isMirror(from, label, runway)) continue;
            this.tryTimes(from, label, aircraft, runway, deadline, into);
          }
        }
        state[aircraft >> 5] ^= 1 << aircraft;
      }
    }
    return !this.stopped;
  }

  /** Waiting is of use only while it gets cheaper: up to the cheapest time, or to the end of a closure over it. */
  private tryTimes(
    from: Layer,
    label: number,
    aircraft: number,
    runway: number,
    lastMoment: number,
    into: Layer,
  ): void {
    const { problem, guide, candidates, symmetry, state, figures, step, shape } = this;
    const { costs, gaps, availability } = problem;
    const cheapest = cheapestTime(costs, aircraft);
    const readyAt = label * shape.length + shape.setWords + runway * gaps.classCount + gaps.classOf[aircraft];
    const owed = from.figures[label * FIGURES + OWED] - guide.multipliers[aircraft];
    let time = Math.max(from.states[readyAt], candidates.windows.earliest[aircraft]);
    const mayBeFilled = this.fillsWaits && Math.max(time, cheapest) > from.states[readyAt];
    const deadline = mayBeFilled
      ? Math.min(
          lastMoment,
          waitIsFilledFrom(
            problem,
            candidates,
            aircraft,
            runway,
            from.states,
            readyAt - gaps.classOf[aircraft],
          ) - 1,
        )
      : lastMoment;
    const { earlyStep = 1 } = guide;

    while ((time = nextOpenTime(availability, aircraft, runway, time)) <= deadline && !this.poll()) {
      const chargedAt = time >= cheapest ? time : time + ((cheapest - time) % earlyStep);
      const own = costAt(costs, aircraft, chargedAt);
      const cost = from.figures[label * FIGURES + COST] + own;
      const limit = Math.min(guide.cutoff, into.rankLimit);
      this.land(from, label, aircraft, runway, time);
      const bound = cost + this.remaining.after(aircraft, time, state, owed, limit - cost + own);
      if (
        bound < limit &&
        (earlyStep > 1 || !isDominatedLanding(problem, candidates, aircraft, runway, time))
      ) {
        figures[COST] = cost;
        figures[OWED] = owed;
        figures[BOUND] = bound;
        // Among equals, prefer a label that is early and has left nobody urgent behind.
        figures[RANK] = bound + this.tieScale * Math.max(0, 2 * time - lastMoment + 1e-7 / this.tieScale);
        step[PARENT] = label;
        step[AIRCRAFT_AND_RUNWAY] = aircraft * problem.runwayCount + symmetry.realRunway(from, label, runway);
        step[TIME] = time;
        symmetry.sort(state, from, label);
        into.add(state, figures, step);
      }
      if (time >= cheapest || own === 0 || bound - own >= limit) return;
      // Landing later never helps the rest, so the bound falls no faster than this aircraft's own cost.
      const fall = -slopeAfter(costs, aircraft, time);
      time = Math.min(
        cheapest,
        chargedAt + (earlyStep > 1 ? 1 : Math.max(1, Math.floor((bound - limit) / fall))),
      );
    }
  }

  /** Writes the ready times after a landing. No runway is ready for a class before one of that class could land. */
  private land(from: Layer, label: number, aircraft: number, runway: number, time: number): void {
    const { state, classEarliest } = this;
    const { setWords, readyCount, length } = this.shape;
    for (let at = setWords; at < setWords + readyCount;) {
      for (let group = 0; group < classEarliest.length; group++, at++)
        state[at] = Math.max(from.states[label * length + at], classEarliest[group]);
    }
    delayReadyTimes(this.problem.gaps, aircraft, runway, time, state, setWords);
  }

  private poll(): boolean {
    if (++this.landingsTried % BETWEEN_POLLS.landings === 0) this.stopped ||= this.shouldStop();
    return this.stopped;
  }
}

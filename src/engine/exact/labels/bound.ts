import { mayUse } from '../../problem/availability.ts';
import { cheapestTime, firstAffordable, lastAffordable, leastCostWithin } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';
import type { LagrangianBound } from '../bound/multipliers.ts';
import type { Relaxation } from '../bound/relaxation.ts';
import type { Candidates, Windows } from './candidates.ts';
import { NEVER, shapeOf } from './label.ts';

/** What the search knows before it starts. */
export interface Guide extends Omit<LagrangianBound, 'relaxation'> {
  relaxation?: Pick<Relaxation, 'costToGo'>;
  /** Its paths leave nobody out, so what an aircraft costs beyond its multiplier is in the bound already. */
  landsEveryone?: boolean;
  /** Only plans cheaper than this are wanted. */
  cutoff: number;
  /**
   * Above 1, an early landing is tried only so often, and is charged for the last moment before the next try.
   * That is a relaxation: its plan is safe, but may cost more than the search says.
   */
  earlyStep?: number;
}

/** What an aircraft costs beyond its multiplier adds to the bound, so it cannot exceed the gap to the cutoff. */
export function windowsWithin(
  { costs, availability }: Problem,
  { multipliers, bound, cutoff, landsEveryone }: Guide,
): Windows {
  const budget = (aircraft: number) => (landsEveryone ? cutoff : multipliers[aircraft] + (cutoff - bound));
  return {
    earliest: Int32Array.from(availability.earliest, (time, at) =>
      Math.max(time, firstAffordable(costs, at, budget(at))),
    ),
    latest: Int32Array.from(availability.latest, (time, at) =>
      Math.min(time, lastAffordable(costs, at, budget(at))),
    ),
  };
}

/** What the aircraft that a label has yet to land must cost at least. */
export class RemainingCost {
  private readonly problem: Problem;
  private readonly guide: Guide;
  private readonly candidates: Candidates;
  /** Where a state's ready times begin. */
  private readonly ready: number;

  constructor(problem: Problem, guide: Guide, candidates: Candidates) {
    this.problem = problem;
    this.guide = guide;
    this.candidates = candidates;
    this.ready = shapeOf(problem).setWords;
  }

  /** For the state in which `aircraft` has just landed. Past `enough`, the bound need not be its best. */
  after(aircraft: number, time: number, state: Int32Array, owed: number, enough: number): number {
    const relaxed = owed + (this.guide.relaxation?.costToGo(state, this.ready) ?? 0);
    if (relaxed >= enough || this.guide.landsEveryone) return relaxed;
    return Math.max(0, relaxed + this.lossOfOthers(aircraft, state, time + this.problem.gaps.longestGap));
  }

  /** What the others have already lost beyond their multipliers, or Infinity if one can no longer land. */
  private lossOfOthers(aircraft: number, state: Int32Array, overdueBefore: number): number {
    const { candidates, ready } = this;
    const { runwayCount, costs, availability } = this.problem;
    const { classCount, classOf } = this.problem.gaps;
    let loss = 0;
    for (let at = 0; at < candidates.length; at++) {
      const other = candidates.aircraft[at];
      if (cheapestTime(costs, other) >= overdueBefore) break;
      if (other === aircraft) continue;
      let time = NEVER;
      for (let runway = 0; runway < runwayCount; runway++) {
        const readyAt = state[ready + runway * classCount + classOf[other]];
        if (readyAt < time && mayUse(availability, other, runway)) time = readyAt;
      }
      if (time > candidates.windows.latest[other]) return Infinity;
      const beyond = leastCostWithin(costs, other, time, NEVER) - this.guide.multipliers[other];
      if (beyond > 0) loss += beyond;
    }
    return loss;
  }
}

import { costAt } from '../problem/costs.ts';
import { byTimeAndTurn } from '../problem/overtaking.ts';
import { copyPlan, landingOrder, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { allInterchangeableAfter } from '../problem/properties.ts';

/** A smaller difference is rounding. */
export const isSaving = (before: number, after: number): boolean => after < before * (1 - 1e-12);

/** A safe plan that is being improved in place, with its aircraft in a landing order that keeps the shift limit. */
export class Lineup {
  /** Its costs may be replaced, but no rule. */
  problem: Problem;
  readonly plan: Plan;
  readonly aircraft: Int32Array;
  /** Whether all land as soon as they can, as in the search for any safe plan, whose cost is overshoot. */
  readonly packed: boolean;
  /** After this time no rule tells one runway from another. */
  readonly runwaysAlikeAfter: number;

  constructor(problem: Problem, start: Plan, packed = false) {
    this.problem = problem;
    this.plan = copyPlan(start);
    this.aircraft = Int32Array.from(landingOrder(start).sort(byTimeAndTurn(problem.fairness, start.time)));
    this.packed = packed;
    this.runwaysAlikeAfter = allInterchangeableAfter(problem);
  }

  copy(): Lineup {
    return new Lineup(this.problem, this.plan, this.packed);
  }

  get cost(): number {
    return this.costBetween(0, this.problem.size);
  }

  timeAt(position: number): number {
    return this.plan.time[this.aircraft[position]];
  }

  costAt(position: number): number {
    return costAt(this.problem.costs, this.aircraft[position], this.timeAt(position));
  }

  costBetween(from: number, to: number): number {
    let cost = 0;
    for (let at = from; at < to; at++) cost += this.costAt(at);
    return cost;
  }

  /** How many of these landings cost anything. */
  troubleIn(from: number, to: number): number {
    let costly = 0;
    for (let at = from; at < to; at++) if (this.costAt(at) > 0) costly++;
    return costly;
  }

  /** The first and last positions of a window of that width, or less at the ends. */
  windowFrom(start: number, width: number): [first: number, last: number] {
    return [Math.max(0, start), Math.min(this.problem.size, start + width)];
  }
}

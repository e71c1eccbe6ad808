import { repair } from '../construct/repair.ts';
import { findAnyPlan } from '../exact/impossible/feasibility.ts';
import { loneConflict } from '../exact/impossible/lone-conflict.ts';
import { checkSchedule } from '../model/check.ts';
import { applyRepair, type Repair } from '../model/repair.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Landing } from '../model/schedule.ts';
import { Budget } from '../orders/budget.ts';
import { windowSearch } from '../orders/improve.ts';
import { findSafePlan } from '../orders/safe-plan.ts';
import { compileProblem } from '../problem/compile.ts';
import { landingsOf, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { seededRandom } from '../random.ts';
import { SETTLED_EXACTLY, TRIAL, workFor } from './tuning.ts';

/** The part of a search for repairs that one thread takes. */
export interface RepairJob {
  /** Proved impossible. */
  scenario: Scenario;
  seed: string;
}

export interface Effort {
  seed: string;
  shouldStop: () => boolean;
}

/** A repair, and a schedule of the repaired scenario. */
export interface Witnessed {
  repair: Repair;
  landings: Landing[];
}

export const holds = (scenario: Scenario, { repair: changes, landings }: Witnessed): boolean =>
  checkSchedule(applyRepair(scenario, changes), landings).faults.length === 0;

/** Any safe plan that a little work finds. Even after a stop, it makes one pass. */
export function quickPlan(problem: Problem, { seed, shouldStop }: Effort): Plan | undefined {
  const { size, availability } = problem;
  if (loneConflict(problem)) return undefined;
  for (const time of [availability.earliest, availability.latest]) {
    const easy = repair(problem, { runway: new Int32Array(size), time });
    if (easy) return easy;
  }
  const { mostAircraft, highestLevel } = SETTLED_EXACTLY;
  for (let level = 0; size <= mostAircraft && level <= highestLevel; level++) {
    const { plan, impossible } = findAnyPlan(problem, level, shouldStop);
    if (plan || impossible) return plan;
  }
  if (shouldStop()) return undefined;
  const budget = new Budget(workFor(TRIAL.work, size), seededRandom(seed, 'trial'), shouldStop);
  return findSafePlan(problem, budget, windowSearch(budget));
}

/** A schedule that has passed the rule checker, if a little work finds one. */
export function quickSchedule(scenario: Scenario, effort: Effort): Landing[] | undefined {
  const problem = compileProblem(scenario);
  const plan = quickPlan(problem, effort);
  const landings = plan && landingsOf(problem, plan);
  return landings && checkSchedule(scenario, landings).faults.length === 0 ? landings : undefined;
}

/**
 * Few of these concessions that still give a schedule, if all together do. It takes them back in large runs first,
 * then one by one. Taking back all is never tried: the scenario is impossible.
 */
export function fewestThatServe<Concession>(
  all: Concession[],
  scheduleWith: (concessions: Concession[]) => Landing[] | undefined,
): { needed: Concession[]; landings: Landing[] } | undefined {
  let needed = all;
  let landings = all.length > 0 ? scheduleWith(all) : undefined;
  if (!landings) return undefined;
  let failures = 0;
  const mostFailures = TRIAL.mostFailures + 2 * Math.log2(all.length);
  for (let length = 2 ** Math.floor(Math.log2(all.length)); length >= 1; length /= 2) {
    for (let at = 0; at < needed.length && failures < mostFailures;) {
      const rest = needed.toSpliced(at, length);
      const found = rest.length > 0 ? scheduleWith(rest) : undefined;
      if (found) [needed, landings] = [rest, found];
      else [at, failures] = [at + length, failures + 1];
    }
  }
  return { needed, landings };
}

import { repair } from '../../construct/repair.ts';
import { hasEmptyWindow } from '../../problem/availability.ts';
import { withCosts } from '../../problem/derive.ts';
import type { Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { noCosts } from '../../problem/stand-in-costs.ts';
import { attempt } from '../attempt.ts';
import { effortAt, type SearchEffort } from '../effort.ts';
import { ASCENTS, IMPOSSIBLE } from '../tuning.ts';

export interface Feasibility {
  plan?: Plan;
  impossible: boolean;
}

/**
 * Without costs nothing gains by waiting, so there are far fewer labels. Every plan then costs 0,
 * and a proof that none costs less than 1 shows that there is none.
 */
export function findAnyPlan(block: Problem, level: number, shouldStop: () => boolean): Feasibility {
  const { size, availability } = block;
  if (hasEmptyWindow(availability)) return { impossible: true };
  const easy = repair(block, { runway: new Int32Array(size), time: availability.earliest });
  if (easy) return { plan: easy, impossible: false };

  const ascent = level < IMPOSSIBLE.firstLevelWithMultipliers ? [] : ASCENTS.overload;
  return withoutCosts(block, { ...effortAt(level, block), ascent, jointAscent: undefined }, shouldStop);
}

/** Whether multipliers alone show that there are more aircraft than the runways can take. The more, the sooner. */
export function isOverloaded(problem: Problem, shouldStop: () => boolean): boolean {
  const effort = { ascent: ASCENTS.overload, clashNodes: 0, width: 1, isLast: false };
  return withoutCosts(problem, effort, shouldStop).impossible;
}

function withoutCosts(block: Problem, effort: SearchEffort, shouldStop: () => boolean): Feasibility {
  const costless = withCosts(block, noCosts(block.availability.earliest));
  const known = { cost: 1, bound: 0, multipliers: new Float64Array(block.size) };
  const { plan, bound } = attempt(costless, known, effort, shouldStop);
  return { plan, impossible: bound === 1 };
}

/** Undefined if neither could be shown. */
export function canAllLand(
  problem: Problem,
  shouldStop: () => boolean,
  highestLevel = Infinity,
): boolean | undefined {
  for (let level = 0; level <= highestLevel && !shouldStop(); level++) {
    const { plan, impossible } = findAnyPlan(problem, level, shouldStop);
    if (plan || impossible) return !impossible;
    // On one runway there are few labels, and a wider search is quicker than multipliers.
    if (level === 0 && problem.runwayCount > 1 && isOverloaded(problem, shouldStop)) return false;
    if (effortAt(level, problem).isLast) break;
  }
  return undefined;
}

import type { Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { refit } from '../../construct/repair.ts';
import { attempt } from '../attempt.ts';
import { type Effort, effortAt } from '../effort.ts';

const UNPRICED = { sketchSteps: 0, steps: 0 };
const OVERLOAD_PRICING = { sketchSteps: 100, steps: 10, firstPace: 0.03, lastPace: 0.02, pathsPerList: 4 };

export interface Feasibility {
  plan?: Plan;
  impossible: boolean;
}

/**
 * Without penalties nothing gains by waiting, so there are far fewer labels. Every plan then costs 0,
 * and a proof that none costs less than 1 shows that there is none.
 */
export function findAnyPlan(block: Problem, level: number, shouldStop: () => boolean): Feasibility {
  const { size, earliest, latest, allowedRunways } = block;
  if (earliest.some((time, at) => time > latest[at] || allowedRunways[at] === 0)) return { impossible: true };
  const easy = refit(block, { runway: new Int32Array(size), time: earliest });
  if (easy) return { plan: easy, impossible: false };

  // Prices are slow here, as every moment of a window is as good as another; most blocks need none.
  return withoutPenalties(
    block,
    { ...effortAt(level, block), ...(level < 2 ? UNPRICED : OVERLOAD_PRICING) },
    shouldStop,
  );
}

/** Whether prices alone show that there are more aircraft than the runways can take. The more, the sooner. */
export function isOverloaded(problem: Problem, shouldStop: () => boolean): boolean {
  const effort = { ...OVERLOAD_PRICING, clashNodes: 0, width: 1, isLast: false };
  return withoutPenalties(problem, effort, shouldStop).impossible;
}

function withoutPenalties(block: Problem, effort: Effort, shouldStop: () => boolean): Feasibility {
  const free = new Float64Array(block.size);
  const costless = { ...block, target: block.earliest, earlyPenalty: free, latePenalty: free };
  const { plan, bound } = attempt(costless, { cost: 1, bound: 0, prices: free }, effort, shouldStop);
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
    // On one runway there are few labels, and a wider search is quicker than prices.
    if (level === 0 && problem.runwayCount > 1 && isOverloaded(problem, shouldStop)) return false;
    if (effortAt(level, problem).isLast) break;
  }
  return undefined;
}

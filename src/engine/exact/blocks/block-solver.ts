import { planCost } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { attempt, type Knowledge } from '../attempt.ts';
import { costOfOnePlace } from '../bound/subgradient.ts';
import { effortAt } from '../effort.ts';
import { findAnyPlan } from '../impossible/feasibility.ts';
import { BLOCKS } from '../tuning.ts';

export interface BlockJob {
  problem: Problem;
  known: Knowledge;
  level: number;
}

/** Whether the gap is worth more than moving a few aircraft by a place each. */
export const isFarFromProof = ({ problem, known }: BlockJob): boolean =>
  known.cost - known.bound > BLOCKS.farPlaces * costOfOnePlace(problem);

/** One try at a block, with the effort of its level. It never returns less than was known. */
export function solveBlock(job: BlockJob, shouldStop: () => boolean): Knowledge {
  const { problem, known, level } = job;
  if (shouldStop()) return known;
  if (known.plan) return attempt(problem, known, effortAt(level, problem, isFarFromProof(job)), shouldStop);

  const { plan, impossible } = findAnyPlan(problem, level, shouldStop);
  if (impossible) return { ...known, bound: Infinity };
  if (!plan) return known;
  return attempt(
    problem,
    { ...known, plan, cost: planCost(problem, plan) },
    effortAt(0, problem),
    shouldStop,
  );
}

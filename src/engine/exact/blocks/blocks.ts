import { repair } from '../../construct/repair.ts';
import { cheapestTimes, costAt } from '../../problem/costs.ts';
import { subproblem } from '../../problem/derive.ts';
import { type Plan, planCost, subplan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Knowledge } from '../attempt.ts';
import { effortAt } from '../effort.ts';
import { busyRuns } from './busy-runs.ts';

/** Some aircraft, solved as if the others were not there. That is a relaxation, so the bounds of blocks add up. */
export interface Block {
  /** In rising order. */
  members: number[];
  problem: Problem;
  known: Knowledge;
  /** The effort of its next try. */
  level: number;
}

export const isSettled = ({ known }: Block): boolean => known.bound >= known.cost;

/** Whether the exact search has done all that it can within its memory. */
export const isExhausted = ({ problem, level }: Block): boolean =>
  level > 0 && effortAt(level - 1, problem).isLast;

/** With a good plan, the runs in which its aircraft hold each other up. Without one, each aircraft alone. */
export function firstBlocks(problem: Problem, good: Plan | undefined): Block[] {
  const groups = good ? busyRuns(problem, good) : problem.ids.map((_, aircraft) => [aircraft]);
  const start = good ?? { runway: new Int32Array(problem.size), time: cheapestTimes(problem.costs) };
  return groups.map((members) => newBlock(problem, members, [start], 0));
}

/** One block in place of each group. `starts` are plans of the whole problem, safe or not, to start from. */
export function mergeClashes(problem: Problem, blocks: Block[], groups: Block[][], starts: Plan[]): Block[] {
  const clashing = new Set(groups.flat());
  return blocks
    .filter((block) => !clashing.has(block))
    .concat(groups.map((parts) => mergeBlocks(problem, parts, starts)))
    .sort((a, b) => a.members[0] - b.members[0]);
}

function mergeBlocks(problem: Problem, parts: Block[], starts: Plan[]): Block {
  const bound = parts.reduce((sum, { known }) => sum + known.bound, 0);
  const block = newBlock(
    problem,
    parts.flatMap(({ members }) => members),
    starts,
    bound,
  );
  const placeOf = new Map(block.members.map((aircraft, at) => [aircraft, at]));
  const { multipliers } = block.known;
  for (const { members, known } of parts) {
    members.forEach((aircraft, at) => {
      if (known.multipliers[at] > 0) multipliers[placeOf.get(aircraft)!] = known.multipliers[at];
    });
  }
  return block;
}

export function offerToBlock(block: Block, plan: Plan | undefined): void {
  const cost = plan ? planCost(block.problem, plan) : Infinity;
  if (cost < block.known.cost) block.known = { ...block.known, plan, cost };
}

function newBlock(whole: Problem, aircraft: number[], starts: Plan[], bound: number): Block {
  const members = aircraft.toSorted((a, b) => a - b);
  const problem = subproblem(whole, members);
  const multipliers = new Float64Array(members.length);
  const block: Block = { members, problem, known: { cost: Infinity, bound, multipliers }, level: 0 };
  for (const start of starts) offerToBlock(block, repair(problem, subplan(start, members)));

  // A first guess at a multiplier: an aircraft's own cost, and its share of what all cause each other.
  const { plan, cost } = block.known;
  plan?.time.forEach(
    (time, at) => (multipliers[at] = costAt(problem.costs, at, time) + cost / members.length),
  );
  return block;
}

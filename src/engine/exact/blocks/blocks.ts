import { landingOrder, type Plan, planCost, subplan } from '../../problem/plan.ts';
import { costAt, gapBetween, type Problem, subproblem } from '../../problem/problem.ts';
import { refit } from '../../construct/repair.ts';
import type { Findings } from '../attempt.ts';
import { effortAt } from '../effort.ts';

/** Some aircraft, solved as if the others were not there. That is a relaxation, so the bounds of blocks add up. */
export interface Block {
  /** In rising order. */
  members: number[];
  problem: Problem;
  known: Findings;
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
  const wish = good ?? { runway: new Int32Array(problem.size), time: problem.target };
  return groups.map((members) => newBlock(problem, members, [wish], 0));
}

/** One block in place of each group. `wishes` are plans of the whole problem, safe or not, to start from. */
export function mergeClashes(problem: Problem, blocks: Block[], groups: Block[][], wishes: Plan[]): Block[] {
  const clashing = new Set(groups.flat());
  return blocks
    .filter((block) => !clashing.has(block))
    .concat(groups.map((parts) => mergeBlocks(problem, parts, wishes)))
    .sort((a, b) => a.members[0] - b.members[0]);
}

function mergeBlocks(problem: Problem, parts: Block[], wishes: Plan[]): Block {
  const bound = parts.reduce((sum, { known }) => sum + known.bound, 0);
  const block = newBlock(
    problem,
    parts.flatMap(({ members }) => members),
    wishes,
    bound,
  );
  const placeOf = new Map(block.members.map((aircraft, at) => [aircraft, at]));
  const { prices } = block.known;
  for (const { members, known } of parts) {
    members.forEach((aircraft, at) => {
      if (known.prices[at] > 0) prices[placeOf.get(aircraft)!] = known.prices[at];
    });
  }
  return block;
}

export function offerToBlock(block: Block, plan: Plan | undefined): void {
  const cost = plan ? planCost(block.problem, plan) : Infinity;
  if (cost < block.known.cost) block.known = { ...block.known, plan, cost };
}

function newBlock(whole: Problem, aircraft: number[], wishes: Plan[], bound: number): Block {
  const members = aircraft.toSorted((a, b) => a - b);
  const problem = subproblem(whole, members);
  const prices = new Float64Array(members.length);
  const block: Block = { members, problem, known: { cost: Infinity, bound, prices }, level: 0 };
  for (const wish of wishes) offerToBlock(block, refit(problem, subplan(wish, members)));

  // A first guess at a price: an aircraft's own cost, and its share of what all cause each other.
  const { plan, cost } = block.known;
  plan?.time.forEach((time, at) => (prices[at] = costAt(problem, at, time) + cost / members.length));
  return block;
}

/** A longer run starts in pieces. They will clash and merge, but their bounds and prices come much sooner. */
const LONGEST_FIRST_RUN = 64;

function busyRuns(problem: Problem, plan: Plan): number[][] {
  const { runway, time } = plan;
  const order = landingOrder(plan);
  const runs: number[][] = [];
  let busyUntil = -1;
  order.forEach((leader, at) => {
    if (at > busyUntil || runs.at(-1)!.length === LONGEST_FIRST_RUN) runs.push([]);
    runs.at(-1)!.push(leader);
    for (
      let next = at + 1;
      next < order.length && time[order[next]] <= time[leader] + problem.longestGap;
      next++
    ) {
      const follower = order[next];
      const gap = gapBetween(problem, leader, runway[leader], follower, runway[follower]);
      if (gap > 0 && time[follower] - time[leader] === gap) busyUntil = Math.max(busyUntil, next);
    }
  });
  return runs;
}

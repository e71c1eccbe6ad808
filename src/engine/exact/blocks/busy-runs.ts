import { readyAfter } from '../../problem/gaps.ts';
import { EACH_OPERATION } from '../../problem/periods.ts';
import { landingOrder, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { BLOCKS } from '../tuning.ts';

/** The runs in which a plan's aircraft hold each other up. Operations that seldom meet have runs of their own. */
export function busyRuns(problem: Problem, plan: Plan): number[][] {
  const { operation } = problem.availability;
  const order = landingOrder(plan);
  const holds = order.flatMap((leader, at) =>
    heldBy(problem, plan, order, at).map((next) => operation[leader] !== operation[order[next]]),
  );
  const areApart = holds.filter(Boolean).length <= BLOCKS.mixedShare * holds.length;
  const streams = areApart
    ? EACH_OPERATION.map((one) => order.filter((aircraft) => operation[aircraft] === one))
    : [order];
  return streams.flatMap((stream) => runsOf(problem, plan, stream));
}

function runsOf(problem: Problem, plan: Plan, order: number[]): number[][] {
  const runs: number[][] = [];
  let busyUntil = -1;
  order.forEach((leader, at) => {
    if (at > busyUntil || runs.at(-1)!.length === BLOCKS.longestFirstRun) runs.push([]);
    runs.at(-1)!.push(leader);
    busyUntil = Math.max(busyUntil, ...heldBy(problem, plan, order, at));
  });
  return runs;
}

/** The positions of those who follow the landing at that position as closely as they may. */
function heldBy({ gaps }: Problem, { runway, time }: Plan, order: number[], at: number): number[] {
  const leader = order[at];
  const held: number[] = [];
  for (
    let next = at + 1;
    next < order.length && time[order[next]] <= time[leader] + gaps.longestGap;
    next++
  ) {
    const follower = order[next];
    const ready = readyAfter(gaps, leader, runway[leader], time[leader], follower, runway[follower]);
    if (ready > time[leader] && time[follower] === ready) held.push(next);
  }
  return held;
}

import type { Remedy } from '../../model/repair.ts';
import { subproblem } from '../../problem/derive.ts';
import type { Limits } from '../../problem/limits.ts';
import type { Problem } from '../../problem/problem.ts';
import { IMPOSSIBLE } from '../tuning.ts';
import { canAllLand, isOverloaded } from './feasibility.ts';
import { findRemedies } from './remedies.ts';

export interface ConflictJob {
  /** Proved impossible. */
  problem: Problem;
  /** In the problem's order. */
  limits: Limits[];
}

/** Aircraft that cannot all land, even alone. At its smallest it is an irreducible infeasible subset. */
export interface Conflict {
  ids: string[];
  remedies: Remedy[];
}

/**
 * Drops aircraft for as long as the rest are proved unable to land: in large runs first, then one by one.
 * Stopped early or out of work, it still returns a true conflict, which may not be the smallest.
 */
export function explainConflict({ problem, limits }: ConflictJob, isStopped: () => boolean): Conflict {
  // A search asks whether to stop after each fixed piece of work, so the count is the same on any computer.
  let polls = 0;
  const shouldStop = () => ++polls > IMPOSSIBLE.mostPolls || isStopped();
  let members = shortestOverload(problem, shouldStop);
  const needed = new Set<number>();
  function dropRuns(length: number, highestLevel: number): void {
    for (let at = 0; at < members.length && !shouldStop();) {
      const dropped = members.slice(at, at + length);
      const rest = members.toSpliced(at, length);
      const verdict =
        dropped.some((member) => needed.has(member)) ||
        canAllLand(subproblem(problem, rest), shouldStop, highestLevel);
      if (verdict && dropped.length === 1) needed.add(dropped[0]);
      if (verdict === false) members = rest;
      else at += length;
    }
  }
  for (let length = 2 ** Math.floor(Math.log2(members.length)); length >= 1; length /= 2)
    dropRuns(length, IMPOSSIBLE.quickLevel);
  dropRuns(1, Infinity);

  const conflict = subproblem(problem, members);
  const ownLimits = members.map((member) => limits[member]);
  return {
    ids: [...conflict.ids],
    remedies: [
      ...findRemedies(conflict, ownLimits, members.length > IMPOSSIBLE.handful ? shouldStop : isStopped),
      ...members
        .filter((member) => needed.has(member))
        .map((member) => ({ kind: 'exclude' as const, id: problem.ids[member] })),
    ],
  };
}

/** A short run of the traffic that is still plainly too much, found by halving from each end; or else all of it. */
function shortestOverload(problem: Problem, shouldStop: () => boolean): number[] {
  let members = [...problem.ids.keys()];
  const isTooMuch = (some: number[]) => !shouldStop() && isOverloaded(subproblem(problem, some), shouldStop);
  if (members.length <= IMPOSSIBLE.handful || !isTooMuch(members)) return members;
  for (const without of [
    (count: number) => members.slice(0, -count),
    (count: number) => members.slice(count),
  ]) {
    for (let count = members.length >> 1; count > IMPOSSIBLE.handful / 4; count >>= 1)
      if (isTooMuch(without(count))) members = without(count);
  }
  return members;
}

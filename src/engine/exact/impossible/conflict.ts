import type { Remedy } from '../../model/repair.ts';
import { subproblem } from '../../problem/derive.ts';
import type { Limits } from '../../problem/limits.ts';
import type { Problem } from '../../problem/problem.ts';
import { IMPOSSIBLE } from '../tuning.ts';
import { canAllLand, isOverloaded, isPlainlyOverloaded } from './feasibility.ts';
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
  let members = [...problem.ids.keys()];
  for (const proves of [isPlainlyOverloaded, isOverloaded]) {
    const isTooMuch = (some: number[]) => !shouldStop() && proves(subproblem(problem, some), shouldStop);
    members = shortestOverload(problem, members, isTooMuch);
  }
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

/** Drops those whose windows reach furthest, at each end, while the rest are still plainly too much. */
function shortestOverload(problem: Problem, all: number[], isTooMuch: (some: number[]) => boolean): number[] {
  let members = all;
  if (members.length <= IMPOSSIBLE.handful || !isTooMuch(members)) return members;
  const { earliest, latest } = problem.availability;
  const reaches = [latest, earliest.map((time) => -time)];
  // The ends take turns: cutting one all the way would leave the rest barely too much, and no room to cut the other.
  for (let count = 2 ** Math.floor(Math.log2(members.length - 1)); count >= 1; count /= 2) {
    for (const reach of reaches) {
      const rest = members
        .toSorted((a, b) => reach[b] - reach[a])
        .slice(count)
        .sort((a, b) => a - b);
      if (rest.length > 0 && isTooMuch(rest)) members = rest;
    }
  }
  return members;
}

import type { Remedy } from '../../model/repair.ts';
import { subproblem } from '../../problem/derive.ts';
import type { Limits } from '../../problem/limits.ts';
import type { Problem } from '../../problem/problem.ts';
import { IMPOSSIBLE } from '../tuning.ts';
import { canAllLand } from './feasibility.ts';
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
 * Stopped early, it still returns a true conflict, which may not be the smallest.
 */
export function explainConflict({ problem, limits }: ConflictJob, shouldStop: () => boolean): Conflict {
  let members = [...problem.ids.keys()];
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
      ...findRemedies(conflict, ownLimits, shouldStop),
      ...members
        .filter((member) => needed.has(member))
        .map((member) => ({ kind: 'exclude' as const, id: problem.ids[member] })),
    ],
  };
}

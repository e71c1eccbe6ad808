import { type Problem, subproblem } from '../../problem/problem.ts';
import type { Remedy } from '../../model/result.ts';
import type { Aircraft } from '../../model/scenario.ts';
import { canAllLand } from './feasibility.ts';
import { findRemedies } from './remedies.ts';

export interface ConflictJob {
  /** Proved impossible. */
  problem: Problem;
  /** As the scenario has them, in the problem's order. */
  aircraft: Aircraft[];
}

export interface Conflict {
  ids: string[];
  remedies: Remedy[];
}

/**
 * Drops aircraft for as long as the rest are proved unable to land: in large runs first, then one by one.
 * Stopped early, it still returns a true conflict, which may not be the smallest.
 */
export function explainConflict({ problem, aircraft }: ConflictJob, shouldStop: () => boolean): Conflict {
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
  // Quick verdicts first, so that one hard question does not hold up the easy ones.
  for (let length = 2 ** Math.floor(Math.log2(members.length)); length >= 1; length /= 2) dropRuns(length, 1);
  dropRuns(1, Infinity);

  const conflicting = members.map((member) => aircraft[member]);
  return {
    ids: conflicting.map(({ id }) => id),
    remedies: [
      ...findRemedies(subproblem(problem, members), conflicting, shouldStop),
      ...members
        .filter((member) => needed.has(member))
        .map((member) => ({ kind: 'exclude' as const, id: problem.ids[member] })),
    ],
  };
}

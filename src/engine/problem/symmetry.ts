import { mayUse, type Problem } from './problem.ts';

/** For each runway, the first runway that it could trade all its traffic with: itself, if no other. */
export function firstTwins(problem: Problem): number[] {
  const runways = [...problem.runwayIds.keys()];
  return runways.map((runway) => runways.findIndex((other) => interchangeable(problem, runway, other)));
}

function interchangeable(problem: Problem, r: number, s: number): boolean {
  const { runwayCount, runwayGap, closures } = problem;
  const gap = (from: number, to: number) => runwayGap[from * runwayCount + to];
  return (
    closures[r].length === closures[s].length &&
    closures[r].every(({ from, to }, at) => from === closures[s][at].from && to === closures[s][at].to) &&
    problem.runwayIds.every((_, third) => third === r || third === s || gap(r, third) === gap(s, third)) &&
    problem.ids.every((_, aircraft) => mayUse(problem, aircraft, r) === mayUse(problem, aircraft, s))
  );
}

import type { Problem } from './problem.ts';

/** Class by class: how many ordered pairs of aircraft need that separation. */
export function pairCounts({ classCount, classOf, separation }: Problem): Float64Array {
  const sizes = new Int32Array(classCount);
  for (const group of classOf) sizes[group]++;
  return new Float64Array(separation.length).map((_, at) => {
    const [leader, follower] = [Math.floor(at / classCount), at % classCount];
    return sizes[leader] * (sizes[follower] - Number(leader === follower));
  });
}

/** The separations, with 0 for a lone aircraft behind itself. */
export function possibleSeparations(problem: Problem): Int32Array {
  const counts = pairCounts(problem);
  return problem.separation.map((gap, at) => (counts[at] > 0 ? gap : 0));
}

export function shortestSeparation(problem: Problem): number {
  return possibleSeparations(problem).reduce(
    (least, gap) => Math.min(least, gap || least),
    problem.longestGap,
  );
}

function meanSeparation(problem: Problem): number {
  const total = pairCounts(problem).reduce((sum, count, at) => sum + count * problem.separation[at], 0);
  return total / (problem.size * (problem.size - 1)) || 1;
}

/** What it costs to move an aircraft by one place. Where nothing costs anything, any unit will do. */
export function typicalPrice(problem: Problem): number {
  const rates = problem.latePenalty.reduce(
    (sum, late, at) => sum + Math.max(late, problem.earlyPenalty[at]),
    0,
  );
  return (rates / problem.size) * meanSeparation(problem) || 1;
}

import { membersByClass } from '../../problem/evened-out.ts';
import { possibleSeparations } from '../../problem/gap-statistics.ts';
import { separationOfClasses } from '../../problem/gaps.ts';
import type { Problem } from '../../problem/problem.ts';
import { leastGapAcross } from '../../problem/properties.ts';

/** By class: for how long before its landing, and after it, an aircraft takes up a runway. */
export interface Occupancy {
  before: number[];
  after: number[];
}

/**
 * `mixing` runs from 0, where no change of class wastes any time, to 1, where classes follow each other at random.
 * A good plan of a long queue lies between.
 */
export function occupancyOf(problem: Problem, mixing: number): Occupancy {
  const { size, gaps, runwayCount } = problem;
  const shares = membersByClass(problem).map(({ length }) => length / size);
  const classes = [...shares.keys()];
  const meanOf = (value: (group: number) => number) =>
    shares.reduce((sum, share, group) => sum + share * value(group), 0);
  const possible = possibleSeparations(gaps);
  const gap = (leader: number, follower: number) =>
    possible[leader * gaps.classCount + follower] || gaps.longestGap;

  const leastAfter = classes.map((one) => Math.min(...classes.map((other) => gap(one, other))));
  const leastBefore = classes.map((one) =>
    Math.min(...classes.map((other) => gap(other, one) - leastAfter[other])),
  );
  const toCentre = meanOf((one) => leastAfter[one] - leastBefore[one]) / 2;
  const meanBefore = classes.map((one) => meanOf((other) => separationOfClasses(gaps, other, one)));
  const meanAfter = classes.map((one) => meanOf((other) => separationOfClasses(gaps, one, other)));
  const half = meanOf((one) => meanBefore[one]) / 2;

  const blend = (least: number, mixed: number) => least + mixing * (mixed - half - least);
  const before = classes.map((one) => blend(leastBefore[one] + toCentre, meanBefore[one]));
  const after = classes.map((one) => blend(leastAfter[one] - toCentre, meanAfter[one]));
  // Dependent runways take turns, so each landing holds them all for the gap between them.
  const atLeast = Math.max(1, runwayCount * leastGapAcross(problem));
  const lack = classes.map((one) => Math.max(0, atLeast - before[one] - after[one]) / 2);
  return {
    before: classes.map((one) => before[one] + lack[one]),
    after: classes.map((one) => after[one] + lack[one]),
  };
}

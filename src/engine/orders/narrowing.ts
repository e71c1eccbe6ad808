import { during, narrow, restrict } from '../problem/derive.ts';
import { widestGapFinder } from '../problem/gaps.ts';
import { eachOvertaking, noShifts, reachOfShifts, type ShiftCounts } from '../problem/overtaking.ts';
import type { Problem } from '../problem/problem.ts';
import type { Lineup } from './lineup.ts';

/**
 * The landings at these positions as a problem of their own, in their present order. Each has a floor and a
 * ceiling, between which it can clash with nothing outside on any runway. One that now lies beyond them keeps
 * its runway and may only move inwards.
 */
export function problemBetween(lineup: Lineup, from: number, to: number): Problem {
  const { problem, plan } = lineup;
  const members = lineup.aircraft.subarray(from, to);
  const [before, after] = [nearestOfEachClass(lineup, from - 1, -1), nearestOfEachClass(lineup, to, 1)];
  const widestGap = widestGapFinder(problem.gaps);
  const narrowed = narrow(restrict(problem, members), (at) => {
    const aircraft = members[at];
    const time = plan.time[aircraft];
    let [floor, ceiling] = [-Infinity, Infinity];
    for (const leader of before) floor = Math.max(floor, plan.time[leader] + widestGap(leader, aircraft));
    for (const follower of after)
      ceiling = Math.min(ceiling, plan.time[follower] - widestGap(aircraft, follower));
    return {
      earliest: Math.min(time, floor),
      latest: Math.max(time, ceiling),
      runway: time < floor || time > ceiling ? plan.runway[aircraft] : undefined,
    };
  });
  return during(narrowed);
}

/** The overtakings between the landings from `first` up to `last` and all others, by position less `origin`. */
export function shiftsWithOthers(lineup: Lineup, first: number, last: number, origin: number): ShiftCounts {
  const { fairness } = lineup.problem;
  const counts = noShifts(last - origin);
  const inside = new Map(
    Array.from(lineup.aircraft.subarray(first, last), (aircraft, at) => [aircraft, first + at - origin]),
  );
  const near = lineup.aircraft.subarray(...reachOfShifts(fairness, lineup.aircraft, first, last, 1));
  eachOvertaking(fairness, near, (overtaker, overtaken) => {
    if (!inside.has(overtaken) && inside.has(overtaker)) counts.overtakes[inside.get(overtaker)!]++;
    if (!inside.has(overtaker) && inside.has(overtaken)) counts.overtakenBy[inside.get(overtaken)!]++;
  });
  return counts;
}

/** Walks from that position for one longest gap. Of each class, the first that it meets binds the most. */
function nearestOfEachClass(lineup: Lineup, start: number, step: 1 | -1): number[] {
  const { size } = lineup.problem;
  const { classOf, classCount, longestGap } = lineup.problem.gaps;
  const nearest = new Map<number, number>();
  for (let at = start; at >= 0 && at < size && nearest.size < classCount; at += step) {
    if (Math.abs(lineup.timeAt(at) - lineup.timeAt(start)) >= longestGap) break;
    const aircraft = lineup.aircraft[at];
    if (!nearest.has(classOf[aircraft])) nearest.set(classOf[aircraft], aircraft);
  }
  return [...nearest.values()];
}

import { type Problem, separationBetween } from '../problem/problem.ts';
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
  const acrossRunways = Math.max(...problem.runwayGap);
  const widestGap = (leader: number, follower: number) =>
    Math.max(acrossRunways, separationBetween(problem, leader, follower));
  const [earliest, latest, target, earlyPenalty, latePenalty] = Array.from(
    { length: 5 },
    () => new Float64Array(members.length),
  );
  const allowedRunways = new Int32Array(members.length);

  members.forEach((aircraft, at) => {
    const time = plan.time[aircraft];
    let [floor, ceiling] = [-Infinity, Infinity];
    for (const leader of before) floor = Math.max(floor, plan.time[leader] + widestGap(leader, aircraft));
    for (const follower of after)
      ceiling = Math.min(ceiling, plan.time[follower] - widestGap(aircraft, follower));
    earliest[at] = Math.max(problem.earliest[aircraft], Math.min(time, floor));
    latest[at] = Math.min(problem.latest[aircraft], Math.max(time, ceiling));
    allowedRunways[at] =
      time < floor || time > ceiling ? 1 << plan.runway[aircraft] : problem.allowedRunways[aircraft];
    target[at] = problem.target[aircraft];
    earlyPenalty[at] = problem.earlyPenalty[aircraft];
    latePenalty[at] = problem.latePenalty[aircraft];
  });

  const [opens, closes] = [Math.min(...earliest), Math.max(...latest)];
  return {
    ...problem,
    size: members.length,
    ids: Array.from(members, (aircraft) => problem.ids[aircraft]),
    classOf: members.map((aircraft) => problem.classOf[aircraft]),
    earliest,
    target,
    latest,
    earlyPenalty,
    latePenalty,
    allowedRunways,
    closures: problem.closures.map((list) =>
      list.filter((closure) => closure.to > opens && closure.from <= closes),
    ),
  };
}

/** Walks from that position for one longest gap. Of each class, the first that it meets binds the most. */
function nearestOfEachClass(lineup: Lineup, start: number, step: 1 | -1): number[] {
  const { size, classOf, classCount, longestGap } = lineup.problem;
  const nearest = new Map<number, number>();
  for (let at = start; at >= 0 && at < size && nearest.size < classCount; at += step) {
    if (Math.abs(lineup.timeAt(at) - lineup.timeAt(start)) >= longestGap) break;
    const aircraft = lineup.aircraft[at];
    if (!nearest.has(classOf[aircraft])) nearest.set(classOf[aircraft], aircraft);
  }
  return [...nearest.values()];
}

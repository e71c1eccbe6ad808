// Looking for any safe plan is itself a landing problem: let each aircraft be early for free and as late as it
// likes, charge it for each unit past its latest time, and a plan that costs nothing is safe.
import { Timetable } from '../construct/timetable.ts';
import { openUntil, runwaysKey } from '../problem/availability.ts';
import { allOpenFrom } from '../problem/closures.ts';
import { cheapestTimes, lateRate } from '../problem/costs.ts';
import { withAvailability, withCosts } from '../problem/derive.ts';
import { compareTurns, keepsTurn, limitsShifts } from '../problem/fairness.ts';
import { most } from '../problem/numbers.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { latenessCosts } from '../problem/stand-in-costs.ts';
import { Lineup } from './lineup.ts';
import { SAFE_PLAN } from './tuning.ts';

/** A lineup whose cost is its overshoot of latest times. Each aircraft must have a runway that it may use. */
export function overshootLineup(problem: Problem): Lineup {
  const { size, costs, gaps, availability } = problem;
  const { latest } = availability;
  const horizon =
    Math.max(most(latest), most(availability.earliest), allOpenFrom(availability)) +
    2 * size * gaps.longestGap;
  const relaxed = withCosts(
    withAvailability(problem, openUntil(availability, horizon)),
    latenessCosts(latest, new Float64Array(size).fill(1)),
  );
  const plans = [cheapestTimes(costs), latest].map((urgency) => queueBy(urgency, relaxed, latest));
  return plans.map((plan) => new Lineup(relaxed, plan, true)).reduce((a, b) => (b.cost < a.cost ? b : a));
}

/** Those with no choice of time first; then the most urgent first, each as soon as it can. */
function queueBy(urgency: Float64Array, relaxed: Problem, deadline: Float64Array): Plan {
  const { availability, fairness } = relaxed;
  const timetable = new Timetable(relaxed);
  const keyOf = (aircraft: number) => runwaysKey(availability, aircraft);
  const everyone = [...urgency.keys()].sort((a, b) => urgency[a] - urgency[b]);
  // Under a shift limit, only those taken in turn are sure of a place.
  if (limitsShifts(fairness)) everyone.sort((a, b) => compareTurns(fairness, a, b));
  const isFixed = (aircraft: number) =>
    availability.earliest[aircraft] === deadline[aircraft] && !keepsTurn(fairness, aircraft);
  const fixed = everyone.filter(isFixed).sort((a, b) => keyOf(a) - keyOf(b));
  for (const queue of [fixed, everyone.filter((aircraft) => !isFixed(aircraft))]) {
    const landed = new Map<number, number[]>();
    for (const aircraft of queue) {
      const alike = landed.get(keyOf(aircraft)) ?? [];
      landed.set(keyOf(aircraft), alike);
      timetable.landSoonest(aircraft, alike.at(-SAFE_PLAN.lookBack) ?? -Infinity);
      alike.push(timetable.plan.time[aircraft]);
    }
  }
  return timetable.plan;
}

/** An overshoot may lie far beyond a stretch, so its last landings stand in for it: the sooner the better. */
export function withLastHurried(stretch: Problem): Problem {
  const { size, runwayCount, costs, availability } = stretch;
  const isLast = (aircraft: number) => aircraft >= size - runwayCount;
  const deadlines = cheapestTimes(costs).map((time, at) => (isLast(at) ? availability.earliest[at] : time));
  const weights = deadlines.map((_, at) => (isLast(at) ? SAFE_PLAN.hurry : lateRate(costs, at)));
  return withCosts(stretch, latenessCosts(deadlines, weights));
}

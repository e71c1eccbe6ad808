import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { Timetable } from '../construct/timetable.ts';
import { Lineup } from './lineup.ts';

// Looking for any safe plan is itself a landing problem: aim each aircraft at its latest time, let it be
// early for free and as late as it likes, and a plan that costs nothing is safe.

/** A lineup whose cost is its overshoot of latest times. Each aircraft must have a runway that it may use. */
export function overshootLineup(problem: Problem): Lineup {
  const { size, latest, closures, longestGap } = problem;
  const reopened = Math.max(...closures.map((list) => list.at(-1)?.to ?? -Infinity));
  const horizon = latest.reduce((most, time) => Math.max(most, time), reopened) + 2 * size * longestGap;
  const relaxed = {
    ...problem,
    target: latest,
    latest: new Float64Array(size).fill(horizon),
    earlyPenalty: new Float64Array(size),
    latePenalty: new Float64Array(size).fill(1),
  };
  const plans = [problem.target, latest].map((urgency) => queueBy(urgency, relaxed));
  return plans.map((plan) => new Lineup(relaxed, plan, true)).reduce((a, b) => (b.cost < a.cost ? b : a));
}

/** How far back among those already landed an aircraft looks for a gap. It keeps an endless queue linear. */
const LOOK_BACK = 64;

/** Pinned times first; then the most urgent first, each as soon as it can. */
function queueBy(urgency: Float64Array, relaxed: Problem): Plan {
  const { earliest, target: latest, allowedRunways } = relaxed;
  const timetable = new Timetable(relaxed);
  const everyone = [...urgency.keys()].sort((a, b) => urgency[a] - urgency[b]);
  const isPinned = (aircraft: number) => earliest[aircraft] === latest[aircraft];
  const pinned = everyone.filter(isPinned).sort((a, b) => allowedRunways[a] - allowedRunways[b]);
  for (const queue of [pinned, everyone.filter((aircraft) => !isPinned(aircraft))]) {
    const landed = new Map<number, number[]>();
    for (const aircraft of queue) {
      const alike = landed.get(allowedRunways[aircraft]) ?? [];
      landed.set(allowedRunways[aircraft], alike);
      timetable.landSoonest(aircraft, alike.at(-LOOK_BACK) ?? -Infinity);
      alike.push(timetable.plan.time[aircraft]);
    }
  }
  return timetable.plan;
}

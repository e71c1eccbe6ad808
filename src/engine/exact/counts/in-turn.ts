// Where each class lands in turn, a landed set is a count for each class (Psaraftis), and so few sets can be
// reached that the labels need no multipliers. Fair order leaves as few. Any other problem is first evened out.
import { repair } from '../../construct/repair.ts';
import { retimed } from '../../orders/stretch.ts';
import { cheapestTime, costAt, lateRate } from '../../problem/costs.ts';
import { evenedOut, leftByEvening, membersByClass } from '../../problem/evened-out.ts';
import { limitsShifts } from '../../problem/fairness.ts';
import { shortestSeparation } from '../../problem/gap-statistics.ts';
import { least, mean, pickRising } from '../../problem/numbers.ts';
import { type Plan, planCost } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { costOfOnePlace } from '../bound/subgradient.ts';
import { searchLabels } from '../labels/label-search.ts';
import type { SearchOutcome } from '../outcome.ts';
import { pricedBound } from '../prices/priced-search.ts';
import { COUNTING } from '../tuning.ts';
import { shareOutLandings } from './share-out.ts';

export interface CountingEffort {
  /** Labels that a layer may keep: in the search for a plan, and in the search for a bound. */
  beam: number;
  width: number;
  /** An early landing is tried so many times in the shortest separation. */
  earlyParts: number;
}

const subjectOf = (problem: Problem, slopeOfAll: typeof least) =>
  limitsShifts(problem.fairness) ? problem : evenedOut(problem, slopeOfAll);

/** The share of a plan's cost that counting would still see: 1 where the aircraft of each class are equals. */
function shareSeenByCounting(problem: Problem, plan: Plan): number {
  const { costs } = evenedOut(problem);
  let seen = 0;
  for (const members of membersByClass(problem)) {
    const times = pickRising(plan.time, members);
    members.forEach((aircraft, turn) => (seen += costAt(costs, aircraft, times[turn])));
  }
  return seen / planCost(problem, plan);
}

export const isLongQueue = (problem: Problem, cost: number): boolean =>
  cost >= COUNTING.longQueuePlaces * problem.size * costOfOnePlace(problem);

/** In a long queue, subgradient steps from nothing take very long to reach the multipliers that prices give at once. */
export const paysToPrice = (problem: Problem, cost: number): boolean =>
  problem.size >= COUNTING.fewestAircraft && isLongQueue(problem, cost);

const mayGoEarly = ({ costs, availability }: Problem): boolean =>
  availability.earliest.some((time, aircraft) => time < cheapestTime(costs, aircraft));

/** Counting pays in a long queue, and wherever it loses nothing. */
export function paysToCount(problem: Problem, plan: Plan): boolean {
  if (problem.size < COUNTING.fewestAircraft) return false;
  const isLong = isLongQueue(problem, planCost(problem, plan));
  if (!isLong && mayGoEarly(problem)) return false;
  return (
    (limitsShifts(problem.fairness) ? 1 : shareSeenByCounting(problem, plan)) >=
    (isLong ? COUNTING.leastShare : 1 - 1e-9)
  );
}

/** Whether to leave the rest to the next level of counting, for as long as that can be finer. */
export const isCloseEnough = (
  { missedBound }: SearchOutcome,
  cost: number,
  { earlyParts }: CountingEffort,
): boolean => earlyParts <= COUNTING.lastPartsAlone && missedBound >= (1 - COUNTING.closeGap) * cost;

/** The problem must be in normal form. The plan is safe, but may cost more than the cutoff. */
export function searchInTurn(
  problem: Problem,
  cutoff: number,
  effort: CountingEffort,
  shouldStop: () => boolean,
): SearchOutcome {
  const subject = subjectOf(problem, least);
  const guide = guideFor(problem, effort.earlyParts);
  let { plan, cost, missedBound } = searchLabels(subject, { ...guide, cutoff }, effort.beam, shouldStop);
  if (missedBound < Math.min(cost, cutoff) && effort.width > effort.beam) {
    const wide = searchLabels(
      subject,
      { ...guide, cutoff: Math.min(cost, cutoff) },
      effort.width,
      shouldStop,
      true,
    );
    if (wide.plan) ({ plan, cost } = wide);
    missedBound = Math.max(missedBound, wide.missedBound);
  }
  const counted = Math.min(cost, missedBound);
  const left = subject !== problem && counted < cutoff ? boundOnWhatIsLeft(problem, shouldStop) : 0;
  return { plan: plan && realPlan(problem, plan, shouldStop), missedBound: counted + left };
}

/** Counting charges a class its gentlest penalties. What the others pay beyond those is bounded by prices. */
function boundOnWhatIsLeft(problem: Problem, shouldStop: () => boolean): number {
  const left = leftByEvening(problem);
  const costsAnything = left.ids.some((_, aircraft) => lateRate(left.costs, aircraft) > 0);
  return costsAnything ? pricedBound(left, shouldStop).bound : 0;
}

/** A plan alone. Since no bound is wanted, a class has its mean penalties, which weigh the classes more truly. */
export function planInTurn(
  problem: Problem,
  beam: number,
  earlyParts: number,
  shouldStop: () => boolean,
): Plan | undefined {
  const guide = { ...guideFor(problem, earlyParts), cutoff: Infinity };
  const { plan } = searchLabels(subjectOf(problem, mean), guide, beam, shouldStop);
  return plan && realPlan(problem, plan, shouldStop);
}

const guideFor = (problem: Problem, earlyParts: number) => ({
  multipliers: new Float64Array(problem.size),
  bound: 0,
  earlyStep: mayGoEarly(problem) ? Math.ceil(shortestSeparation(problem.gaps) / earlyParts) : 1,
});

function realPlan(problem: Problem, evened: Plan, shouldStop: () => boolean): Plan | undefined {
  const safe = repair(problem, evened);
  if (safe) shareOutLandings(problem, safe, shouldStop);
  return safe && retimed(problem, safe, shouldStop);
}

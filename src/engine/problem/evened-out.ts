import { runwaysKey } from './availability.ts';
import { breakpointsOf, cheapestTime, type Costs, earlyRate, slopeAfter } from './costs.ts';
import { withCosts } from './derive.ts';
import { least, pickRising } from './numbers.ts';
import type { Problem } from './problem.ts';
import { NO_STEPS, type Rise, steppedBy } from './steps.ts';

export function membersByClass({ gaps }: Problem): number[][] {
  const classes = Array.from({ length: gaps.classCount }, (): number[] => []);
  gaps.classOf.forEach((group, aircraft) => classes[group].push(aircraft));
  return classes;
}

/**
 * A relaxation in which the aircraft of a class are equals, and so land in turn. The k-th of a class has the k-th
 * earliest, cheapest and latest time of its class, any of its runways, and the gentlest of its slopes. Costs are
 * convex, so any plan costs no more here once each class has taken its landings in turn. Fair order is dropped.
 * The aircraft must be in the order of their cheapest times, which lie in their windows. With another
 * `slopeOfAll` than the least, it is no relaxation.
 */
export function evenedOut(problem: Problem, slopeOfAll: (slopes: Float64Array) => number = least): Problem {
  const { size, costs, availability, fairness } = problem;
  const [earliest, latest] = [availability.earliest.slice(), availability.latest.slice()];
  const allowedRunways = availability.allowedRunways.slice();
  const [earlyPenalty, latePenalty] = [new Float64Array(size), new Float64Array(size)];
  const steps: Rise[][] = [];
  for (const members of membersByClass(problem)) {
    const [firsts, lasts] = [earliest, latest].map((edge) => pickRising(edge, members));
    const runways = members.reduce((mask, one) => mask | runwaysKey(availability, one), 0);
    const curve = sharedCurve(problem, members, slopeOfAll);
    members.forEach((aircraft, turn) => {
      [earliest[aircraft], latest[aircraft], allowedRunways[aircraft]] = [firsts[turn], lasts[turn], runways];
      [earlyPenalty[aircraft], latePenalty[aircraft]] = [curve.early, curve.late];
      steps[aircraft] = curve.steps.map(({ time, rise }) => ({
        time: cheapestTime(costs, aircraft) + time,
        rise,
      }));
    });
  }
  const evenCosts: Costs = { target: costs.target, earlyPenalty, latePenalty, ...steppedBy(steps) };
  return {
    ...problem,
    costs: evenCosts,
    availability: { ...availability, earliest, latest, allowedRunways },
    fairness: { ...fairness, maxShift: Infinity },
  };
}

/** Its steps count from the cheapest time. A slope that lies outside an aircraft's window is passed over. */
function sharedCurve(
  { costs, availability }: Problem,
  members: number[],
  slopeOfAll: (slopes: Float64Array) => number,
) {
  const cheapest = (aircraft: number) => cheapestTime(costs, aircraft);
  const shared = (some: number[], slopeOf: (aircraft: number) => number) =>
    some.length > 0 ? slopeOfAll(Float64Array.from(some, slopeOf)) : 0;
  const lateSlope = (offset: number) =>
    shared(
      members.filter((one) => availability.latest[one] > cheapest(one) + offset),
      (one) => slopeAfter(costs, one, cheapest(one) + offset),
    );
  const offsets = new Set(
    members.flatMap((one) => breakpointsOf(costs, one).map(({ time }) => time - cheapest(one))),
  );
  const late = lateSlope(0);
  const steps: Rise[] = [];
  let slope = late;
  for (const time of [...offsets].sort((a, b) => a - b)) {
    const rise = lateSlope(time) - slope;
    if (rise > 0) steps.push({ time, rise });
    slope += Math.max(0, rise);
  }
  const mayBeEarly = members.filter((one) => availability.earliest[one] < cheapest(one));
  return { early: shared(mayBeEarly, (one) => earlyRate(costs, one)), late, steps };
}

/**
 * The same problem, charging no more than what {@link evenedOut} leaves of each curve. Every plan costs at least what
 * it costs there and here together, so a bound on each adds up to a bound.
 */
export function leftByEvening(problem: Problem): Problem {
  const { costs, availability } = problem;
  const even = evenedOut(problem).costs;
  const lateRateLeft = (aircraft: number) => {
    const bends = breakpointsOf(even, aircraft).filter(({ time }) => time < availability.latest[aircraft]);
    const left = bends.map(
      ({ time }) => slopeAfter(costs, aircraft, time) - slopeAfter(even, aircraft, time),
    );
    return left.length > 0 ? Math.max(0, Math.min(...left)) : 0;
  };
  return withCosts(problem, {
    target: costs.target,
    earlyPenalty: costs.target.map((_, at) => Math.max(0, earlyRate(costs, at) - earlyRate(even, at))),
    latePenalty: costs.target.map((_, at) => lateRateLeft(at)),
    ...NO_STEPS,
  });
}

import { checkSchedule } from './check.ts';
import type { ExplainedLanding } from './explain.ts';
import { overtakingOf } from './overtaking.ts';
import { freeFrom, insertInTimeOrder } from './queues.ts';
import { type Placed, requiredGapsOf } from './required-gaps.ts';
import { allowedRunways } from './rules.ts';
import { dueTimeOf, type Scenario } from './scenario.ts';
import { type Landing, roundCost, scheduleCost } from './schedule.ts';

/** Who overtook a flight, and what the schedule would be had it kept its turn. */
export interface Overtaken {
  /** In landing order. */
  by: ExplainedLanding[];
  /** Absent if the checker refuses that schedule. It is not the cheapest one in which the flight keeps its turn. */
  inTurn?: { landings: Landing[]; extraCost: number };
}

export function overtakenOf(
  scenario: Scenario,
  schedule: ExplainedLanding[],
  landing: ExplainedLanding,
): Overtaken | undefined {
  const by = schedule
    .slice(0, landing.order - 1)
    .filter((other) => overtakingOf(scenario, [other, landing]).get(landing.at)?.overtakenBy);
  if (by.length === 0) return undefined;
  const landings = backInTurn(scenario, schedule, landing, by);
  const { cost, faults } = checkSchedule(scenario, landings);
  if (faults.length > 0) return { by };
  return { by, inTurn: { landings, extraCost: roundCost(cost - scheduleCost(scenario, schedule)) } };
}

/**
 * The flight takes the place of the first that overtook it, and each of those the place of the next. The flights
 * that this disturbs keep their order, and go as soon as is safe, though no more early than they were.
 */
function backInTurn(
  scenario: Scenario,
  schedule: ExplainedLanding[],
  landing: ExplainedLanding,
  by: ExplainedLanding[],
): Landing[] {
  const gaps = requiredGapsOf(scenario);
  const takerOf = new Map([...by, landing].map((place, nth) => [place, by[nth - 1] ?? landing]));
  const isFixed = ({ order, aircraft }: ExplainedLanding) =>
    order < by[0].order || aircraft.pin?.time !== undefined;
  const placed: Placed[] = schedule.filter(isFixed);
  const lastOn = new Map(schedule.slice(0, by[0].order - 1).map(({ runway, time }) => [runway, time]));
  let [turn, disturbed] = [-Infinity, -Infinity];

  for (const place of schedule.filter((one) => !isFixed(one))) {
    const flight = takerOf.get(place) ?? place;
    const { at, aircraft } = flight;
    const mayUse = !aircraft.pin?.runway && allowedRunways(scenario, aircraft).includes(place.runway);
    const runway = mayUse ? place.runway : flight.runway;
    let { time } = place;
    if (flight !== place || time <= disturbed + gaps.longest) {
      const wished = Math.max(aircraft.earliest, Math.min(flight.time, dueTimeOf(aircraft)));
      const from = Math.max(wished, lastOn.get(runway) ?? wished, flight === place ? wished : turn);
      time = freeFrom(scenario, gaps, placed, { at, runway, time: from });
    }
    if (flight === landing) turn = time;
    if (flight !== place || time !== place.time) disturbed = Math.max(disturbed, time, place.time);
    lastOn.set(runway, time);
    insertInTimeOrder(placed, { at, runway, time });
  }
  return placed.map(({ at, runway, time }) => ({ id: scenario.aircraft[at].id, runway, time }));
}

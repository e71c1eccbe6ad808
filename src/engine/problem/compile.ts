import type { Scenario } from '../model/scenario.ts';
import { compileAvailability } from './availability.ts';
import { compileClosures } from './closures.ts';
import { compileCosts } from './costs.ts';
import { compileFairness } from './fairness.ts';
import { compileGaps } from './gaps.ts';
import { type Limits, limitsOf } from './limits.ts';
import type { Problem } from './problem.ts';

export function compileProblem(scenario: Scenario): Problem {
  const { aircraft, runways } = scenario;
  const listed = [...aircraft.keys()]
    .filter((at) => !aircraft[at].excluded)
    .sort((a, b) => aircraft[a].target - aircraft[b].target);
  const flights = listed.map((at) => aircraft[at]);
  const limits = flights.map((flight) => limitsOf(flight, scenario));
  return {
    size: flights.length,
    ids: flights.map(({ id }) => id),
    runwayCount: runways.length,
    runwayIds: runways.map(({ id }) => id),
    costs: compileCosts(flights),
    gaps: compileGaps(scenario, listed),
    availability: compileAvailability(limits, compileClosures(runways)),
    fairness: compileFairness(flights, limits, scenario.maxShift),
  };
}

/** The limits of a problem's aircraft, as its scenario gives them. */
export function compileLimits(scenario: Scenario, { ids }: Problem): Limits[] {
  const byId = new Map(scenario.aircraft.map((flight) => [flight.id, flight]));
  return ids.map((id) => limitsOf(byId.get(id)!, scenario));
}

import type { Scenario } from '../model/scenario.ts';
import { compileAvailability } from './availability.ts';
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
  const runwayIds = runways.map(({ id }) => id);
  return {
    size: flights.length,
    ids: flights.map(({ id }) => id),
    runwayCount: runways.length,
    runwayIds,
    costs: compileCosts(flights),
    gaps: compileGaps(scenario, listed),
    availability: compileAvailability(
      flights.map((flight) => limitsOf(flight, runwayIds)),
      runways,
    ),
    fairness: compileFairness(flights),
  };
}

/** The limits of a problem's aircraft, as its scenario gives them. */
export function compileLimits({ aircraft }: Scenario, { ids, runwayIds }: Problem): Limits[] {
  const byId = new Map(aircraft.map((flight) => [flight.id, flight]));
  return ids.map((id) => limitsOf(byId.get(id)!, runwayIds));
}

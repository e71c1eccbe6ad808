import type { Aircraft, Scenario } from './scenario.ts';

export interface Landing {
  id: string;
  runway: string;
  time: number;
}

export function landingCost(aircraft: Aircraft, time: number): number {
  const late = time - aircraft.target;
  if (late < 0) return aircraft.earlyPenalty * -late;
  let [cost, from, rate] = [0, 0, aircraft.latePenalty];
  for (const { after, penalty } of aircraft.lateSteps ?? []) {
    if (late <= after) break;
    [cost, from, rate] = [cost + rate * (after - from), after, penalty];
  }
  return cost + rate * (late - from);
}

/** Drops the noise of floating-point sums, so that 5611.700000000001 reads 5611.7. */
export const roundCost = (cost: number): number => Number(cost.toFixed(6));

/** The cost of those landings that belong to an aircraft of the scenario. */
export function scheduleCost(scenario: Scenario, landings: readonly Landing[]): number {
  const byId = new Map(scenario.aircraft.map((aircraft) => [aircraft.id, aircraft]));
  let cost = 0;
  for (const { id, time } of landings) {
    const aircraft = byId.get(id);
    if (aircraft) cost += landingCost(aircraft, time);
  }
  return roundCost(cost);
}

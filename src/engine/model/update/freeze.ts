import { InputError } from '../flaws.ts';
import type { Aircraft, Scenario } from '../scenario.ts';
import type { Landing } from '../schedule.ts';

/** The time now, and the schedule that was flown until then. */
export interface Past {
  until: number;
  landings: readonly Landing[];
}

export const isFrozen = ({ frozenUntil = -Infinity }: Scenario, { pin, excluded }: Aircraft): boolean =>
  !excluded && pin?.time !== undefined && pin.time < frozenUntil;

/** Pins the time and runway of each flight that has gone, and lets no other go before the time now. */
export function frozen(scenario: Scenario, { until, landings }: Past): Scenario {
  const byId = new Map(landings.map((landing) => [landing.id, landing]));
  if (landings.length > 0 && !scenario.aircraft.some(({ id }) => byId.has(id)))
    throw new InputError(
      "the schedule has none of this scenario's flights. Give the one that was solved for it.",
    );
  const aircraft = scenario.aircraft.map((flight) => {
    const landing = byId.get(flight.id);
    if (!landing || landing.time >= until || flight.excluded) return flight;
    return { ...flight, pin: { time: landing.time, runway: landing.runway } };
  });
  return { ...scenario, frozenUntil: until, aircraft };
}

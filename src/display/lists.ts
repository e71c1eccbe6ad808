import { type Aircraft, callsignOf, type Scenario } from '../engine/model/scenario.ts';
import { named } from './names.ts';

const MOST_NAMED = 3;

/** `a`, `a and b`, `a, b and c`. */
export const joined = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

/** As {@link joined}, but a long list ends in `and 5 more`. */
export const someOf = (items: readonly string[]): string =>
  joined(
    items.length > MOST_NAMED + 1
      ? [...items.slice(0, MOST_NAMED), `${items.length - MOST_NAMED} more`]
      : items,
  );

export const flightCount = (count: number): string => `${count} ${count === 1 ? 'flight' : 'flights'}`;

/** A scenario's flights by id, and what a sentence calls each. */
export interface FlightNames {
  flight: (id: string) => Aircraft;
  of: (id: string) => string;
}

export function flightNamesOf({ aircraft }: Scenario): FlightNames {
  const byId = new Map(aircraft.map((one) => [one.id, one]));
  const flight = (id: string) => byId.get(id)!;
  return { flight, of: (id) => named('aircraft', callsignOf(flight(id))) };
}

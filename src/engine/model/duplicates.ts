import { type Aircraft, callsignOf, type Draft, dueTimeOf, operationOf } from './scenario.ts';

/** Two flights of one callsign and operation that are due this close together are probably one flight. */
export const DUPLICATE_MINUTES = 30;

const isTimed = (plane: Draft['aircraft'][number]): plane is Aircraft =>
  [plane.earliest, plane.target, plane.latest].every((time) => typeof time === 'number');

/** A row without a type has a guessed class, which may be lighter than the aircraft. */
const worth = ({ pin, type }: Aircraft) => 2 * Number(pin !== undefined) + Number(Boolean(type));

/**
 * The flights that repeat another, in due order. With these left out, no duplicate remains: of each flight, the
 * row that stays is the pinned one, or one with a type, or else the first. Excluded flights do not count, nor do
 * those of a draft whose times are unread.
 */
export function duplicateFlights({ aircraft }: Pick<Draft, 'aircraft'>): Aircraft[] {
  const staying = new Map<string, Aircraft>();
  const flights = aircraft.filter(isTimed).filter(({ excluded }) => !excluded);
  const duplicates = new Set<Aircraft>();
  for (const flight of flights.sort((a, b) => dueTimeOf(a) - dueTimeOf(b))) {
    const name = `${operationOf(flight)} ${callsignOf(flight).trim().toUpperCase()}`;
    const rival = staying.get(name);
    const repeats = rival && dueTimeOf(flight) - dueTimeOf(rival) <= DUPLICATE_MINUTES * 60;
    if (repeats) duplicates.add(worth(flight) > worth(rival) ? rival : flight);
    if (!duplicates.has(flight)) staying.set(name, flight);
  }
  return flights.filter((flight) => duplicates.has(flight));
}

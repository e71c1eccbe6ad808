import { type Aircraft, callsignOf, type Draft, dueTimeOf } from './scenario.ts';

/** Two flights of one callsign that are due this close together are probably one flight. */
export const DUPLICATE_MINUTES = 30;

const isTimed = (plane: Draft['aircraft'][number]): plane is Aircraft =>
  [plane.earliest, plane.target, plane.latest].every((time) => typeof time === 'number');

/**
 * The flights that repeat an earlier one, in due order. With these left out, no duplicate remains.
 * Excluded flights do not count, nor do those of a draft whose times are unread.
 */
export function duplicateFlights({ aircraft }: Pick<Draft, 'aircraft'>): Aircraft[] {
  const originalDue = new Map<string, number>();
  const flights = aircraft.filter(isTimed).filter(({ excluded }) => !excluded);
  const duplicates: Aircraft[] = [];
  for (const flight of flights.sort((a, b) => dueTimeOf(a) - dueTimeOf(b))) {
    const callsign = callsignOf(flight).trim().toUpperCase();
    const since = dueTimeOf(flight) - (originalDue.get(callsign) ?? -Infinity);
    if (since <= DUPLICATE_MINUTES * 60) duplicates.push(flight);
    else originalDue.set(callsign, dueTimeOf(flight));
  }
  return duplicates;
}

import { InputError } from '../flaws.ts';
import { type Aircraft, callsignOf, operationOf } from '../scenario.ts';
import type { ListedFlight } from './newer-list.ts';

/** Every row of a callsign is weighed against every flight of it. */
const MOST_PAIRS = 1_000_000;

/** "baw 12" is BAW12. */
export const callsignKey = (callsign: string): string => callsign.toUpperCase().replace(/\s/g, '');

/** The flight that each row is news of: by id, or else by callsign and operation, nearest targets first. */
export function matchRows(aircraft: Aircraft[], rows: ListedFlight[]): Map<ListedFlight, Aircraft> {
  const matches = new Map<ListedFlight, Aircraft>();
  const byId = new Map(aircraft.map((flight) => [flight.id, flight]));
  for (const row of rows) {
    const flight = row.given.id === undefined ? undefined : byId.get(row.given.id);
    if (flight) matches.set(row, flight);
  }
  const taken = new Set(matches.values());

  function matchBy(keyOfFlight: (flight: Aircraft) => string, keyOfRow: (row: ListedFlight) => string): void {
    const free = groupedBy(aircraft, (flight) => (taken.has(flight) ? '' : keyOfFlight(flight)));
    const open = groupedBy(rows, (row) =>
      row.given.id !== undefined || matches.has(row) ? '' : keyOfRow(row),
    );
    for (const [key, namesakes] of open)
      for (const { row, flight } of nearestFirst(namesakes, free.get(key) ?? [])) {
        if (matches.has(row) || taken.has(flight)) continue;
        matches.set(row, flight);
        taken.add(flight);
      }
  }

  const nameOf = (flight: Aircraft) => callsignKey(callsignOf(flight));
  const nameIn = ({ given }: ListedFlight) => callsignKey(given.callsign ?? '');
  matchBy(
    (flight) => `${operationOf(flight)} ${nameOf(flight)}`,
    (row) => `${operationOf(row.asNew)} ${nameIn(row)}`,
  );
  matchBy(nameOf, (row) => (row.soughtAs ? '' : nameIn(row)));
  // An import numbers the rows that have no callsign.
  matchBy(
    (flight) => (!flight.callsign && /^[\d#]+$/.test(flight.id) ? operationOf(flight) : ''),
    (row) => (nameIn(row) ? '' : operationOf(row.asNew)),
  );
  return matches;
}

/** Ties go by the flights and the times, so that the order of the list decides nothing. */
function nearestFirst(rows: ListedFlight[], flights: Aircraft[]) {
  if (rows.length * flights.length > MOST_PAIRS)
    throw new InputError(
      `${rows[0].place}: ${rows.length} rows have this callsign, too many to tell apart. Give the list a column of ids.`,
    );
  const pairs = flights.flatMap((flight) =>
    rows.map((row) => ({
      row,
      flight,
      // A cancellation without a time takes the flight that is left over, and rather one that is still to come.
      distance:
        row.given.target === undefined
          ? Number.MAX_SAFE_INTEGER - Number(flight.pin?.time === undefined)
          : Math.abs(row.given.target - flight.target),
      differs: Number(Boolean(row.given.excluded) !== Boolean(flight.excluded)),
    })),
  );
  return pairs.sort(
    (a, b) =>
      a.distance - b.distance ||
      a.differs - b.differs ||
      a.flight.target - b.flight.target ||
      a.row.asNew.target - b.row.asNew.target,
  );
}

/** An item with a blank key is in no group. */
export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

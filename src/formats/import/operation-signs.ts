// What may tell a row's operation outright. Each gives nothing for a row of which it cannot say.
import type { Operation } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { Unread } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, readCell, type Table } from '../table/table.ts';
import { isMissing, operationIn, yesOrNoIn } from '../words/cell-words.ts';
import { operationNamedIn } from '../words/header-names.ts';
import { type Choosing, columnHinted } from './list.ts';

type Teller = (row: Row) => Operation | undefined;

export function byColumn({ table, columns: { operation: column }, found }: Choosing): Teller {
  if (column === undefined) return () => undefined;
  // Under "Is departure", the cells say yes or no.
  const named = operationNamedIn(table.headers[column]);
  const byFlag = (cell: string) => {
    const flag = named && yesOrNoIn(cell);
    return flag === undefined ? undefined : flag === (named === 'arrival') ? 'arrival' : 'departure';
  };
  const read = (cell: string) =>
    byFlag(cell) ??
    operationIn(cell, true) ??
    new Unread(`${quoted(cell)} is neither an arrival nor a departure. Enter A or D.`);
  return (row) => {
    if (isMissing(cellAt(row, column))) return undefined;
    return readCell(table, row, column, found, read) === 'departure' ? 'departure' : 'arrival';
  };
}

export const byHeading =
  ({ headings }: Table): Teller =>
  (row) =>
    headings.get(row)?.operation;

/** A list names only the far end of each flight, or else its own airport is the one that every row leaves or reaches. */
export function byAirports({ table, columns, options }: Choosing): Teller {
  const [from, to] = [columnHinted(table, 'origin'), columnHinted(table, 'destination')];
  const names = (row: Row, column: number | undefined) =>
    /^\p{L}\p{L}/u.test(cellAt(row, column)) && !isMissing(cellAt(row, column));
  const [coming, going] = [from, to].map((column) => table.rows.filter((row) => names(row, column)));
  // Without a sign of both operations, the user knows better.
  if (options.operation && coming.length === 0) return () => undefined;
  // Destinations alone may all be this airport, or where its arrivals go next.
  const areFarEnds =
    coming.length > 0 ||
    (new Set(going.map((row) => cellAt(row, to))).size > 1 &&
      (columns.departure ?? Infinity) < columns.target!);
  if (going.length > 0 && areFarEnds && !going.some((row) => names(row, from)))
    return (row) => (names(row, to) ? 'departure' : names(row, from) ? 'arrival' : undefined);
  const trips = table.rows
    .map((row) => [cellAt(row, from), cellAt(row, to)])
    .filter((ends) => !ends.some(isMissing));
  const [home, other] = (trips[0] ?? []).filter(
    (airport) => /\p{L}\p{L}/u.test(airport) && trips.every((ends) => ends.includes(airport)),
  );
  const isOverruled = options.operation && new Set(trips.map((ends) => ends[1] === home)).size < 2;
  if (home === undefined || other !== undefined || isOverruled) return () => undefined;
  return (row) => {
    const [origin, destination] = [cellAt(row, from), cellAt(row, to)];
    if (destination === home) return 'arrival';
    return origin === home && !isMissing(destination) ? 'departure' : undefined;
  };
}

// A row with a landing time and a take-off time is one flight from its origin, or a stay here between two flights.
import { InputError } from '../../engine/model/flaws.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, columnName } from '../table/table.ts';
import { readStamp } from '../time/stamp.ts';
import { givesNoTime } from '../words/cell-words.ts';
import { operationNamedIn } from '../words/header-names.ts';
import type { Choosing } from './list.ts';
import { secondsBetween } from './time-columns.ts';

const HOUR = 3600;
/** Read as one flight, a shorter stay would be over 19 hours in the air. */
const LONGEST_PLAIN_STAY = 5 * HOUR;

/** The timetable's column first, since a late landing may fall after its planned take-off. */
const givenIn = (row: Row, ...columns: (number | undefined)[]) =>
  columns.find((column) => !givesNoTime(cellAt(row, column)));

export const landingIn = ({ columns }: Choosing, row: Row): number | undefined =>
  givenIn(row, columns.scheduled, columns.target);
export const takeOffIn = ({ columns }: Choosing, row: Row): number | undefined =>
  givenIn(row, columns.departure, columns.departureEstimate);

function stayOf(list: Choosing, row: Row): number {
  const cells = [landingIn(list, row), takeOffIn(list, row)].map((column) => cellAt(row, column));
  const [landing, takeOff] = cells.map(readStamp);
  return landing && takeOff ? secondsBetween(landing, takeOff) : Number(cells[1]) - Number(cells[0]);
}

/**
 * Undefined if the take-offs of these rows, which have both times, are at their origins. If they are here: how long
 * before its landing the 24 hours begin in which a take-off without a date falls.
 */
export function turnaroundLead(list: Choosing, rows: Row[]): number | undefined {
  const { table, columns, options, found } = list;
  if (rows.length === 0 || options.takeOffs === 'origin') return undefined;
  const stays = rows.map((row) => stayOf(list, row));
  const mostly = (test: (stay: number) => boolean) => stays.filter(test).length * 2 > stays.length;
  const areShort = mostly((stay) => stay > 0 && stay <= LONGEST_PLAIN_STAY);
  // Among turnarounds a morning take-off ends a night stop. Among aircraft based here it begins the day.
  const lead = (areShort ? 3 : 12) * HOUR;
  if (options.takeOffs === 'here') return lead;

  const [landing, takeOff] = [landingIn(list, rows[0])!, takeOffIn(list, rows[0])!];
  const [landingName, takeOffName] = [landing, takeOff].map((column) => columnName(table, column));
  const landsFirst = landing < takeOff && operationNamedIn(table.headers[landing]) === 'arrival';
  const hasTwoNumbers = columns.departureCallsign !== undefined && columns.callsign !== undefined;
  if (hasTwoNumbers || (areShort && landsFirst)) {
    found.note(
      `A row with both times is a turnaround: a landing at ${landingName}, and a take-off from here at ${takeOffName}. To change that, set --take-offs.`,
    );
    return lead;
  }
  if (areShort || (landsFirst && mostly((stay) => stay > 0)))
    throw new InputError(
      `the take-offs in ${takeOffName} may follow the landings in ${landingName}, or be at the flights' origins. Set --take-offs to here or origin.`,
    );
  found.note(
    `A row with both times is one landing, and ${takeOffName} is its take-off at its origin. If it takes off from here, set --take-offs or --operation.`,
  );
  return undefined;
}

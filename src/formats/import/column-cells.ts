// What the cells of a column show it to be.
import { isZone } from '../../display/clock-zone.ts';
import { classOfType, codingOf, designatorsIn } from '../../engine/model/wake-types.ts';
import type { Field } from '../options.ts';
import { looksNumeric } from '../table/numbers.ts';
import { UNCALCULATED } from '../table/sheet.ts';
import { cellAt, type Table, valuesIn } from '../table/table.ts';
import { isClockTime, readDate, readZone } from '../time/stamp.ts';
import { givesNoTime, operationIn, yesOrNoIn } from '../words/cell-words.ts';
import { isClassLetter, weightIn } from '../words/class-words.ts';
import { fitAs, type HeaderName } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';

type Test = (cells: string[]) => boolean;

const ROWS_SAMPLED = 200;
/** Columns past this many are most likely a matrix, and get only a glance. */
const WIDE = 100;

/** Some of a column's values. In a column of times, a word such as "On time" is not one. */
export function sampleOf(table: Table, column: number): string[] {
  const values = valuesIn(table, column);
  const holdsTimes = (['target', 'earliest', 'latest', 'departure'] as const).some(
    (field) => fitAs(field, table.headers[column]) > 0,
  );
  const sample = values.slice(0, column < WIDE ? ROWS_SAMPLED : 3);
  if (!holdsTimes && !sample.some(isClockTime)) return sample;
  const isStatus = fitAs('status', table.headers[column]) > 0;
  return isStatus ? sample : values.filter((cell) => !givesNoTime(cell)).slice(0, ROWS_SAMPLED);
}

const most =
  (fits: (cell: string) => unknown, share = 0.5): Test =>
  (cells) =>
    cells.filter(fits).length > cells.length * share;

export const areDates = most(readDate, 0.9);
export const areTimes: Test = (cells) =>
  most((cell) => looksNumeric(cell) || isClockTime(cell))(cells) && !areDates(cells);
export const areClockTimes: Test = (cells) =>
  most((cell) => isClockTime(cell) || /^0\d{3}$/.test(cell), 0.3)(cells) && !areDates(cells);

const isType = (cell: string) => !/^\d[\d :.TZ+-]{9}/.test(cell) && designatorsIn(cell).length > 0;
/** Short codes such as A10 are gates and ids as often as types. */
const isPlainlyType = (cell: string) =>
  !looksNumeric(cell) && (cell.length > 3 || /^\d/.test(cell)) && isType(cell);
const areTypes = most(isPlainlyType, 0.3);
const areFlags = most((cell) => yesOrNoIn(cell) !== undefined);

/** What the cells under a header should look like. A formula without a value may be anything, and is refused later. */
const TESTS: Partial<Record<HeaderName['field'], Test>> = {
  id: (cells) => new Set(cells).size === cells.length && most(looksNumeric, 0.9)(cells),
  callsign: (cells) => !areTypes(cells),
  type: (cells) =>
    areTypes(cells) ||
    most((cell) => isPlainlyType(cell) || codingOf(cell) === 'iata' || weightIn(cell))(cells),
  class: most((cell) => isClassLetter(cell) || weightIn(cell)),
  date: areDates,
  earliest: areTimes,
  target: areTimes,
  latest: areTimes,
  departure: areTimes,
  zone: most((cell) => /^[+-]|\/|^[a-z]{3}/i.test(cell) && readZone(cell)),
  cancelled: areFlags,
  diverted: areFlags,
  operation: (cells) =>
    most((cell) => operationIn(cell, true))(cells) || cells.every((cell) => yesOrNoIn(cell) !== undefined),
  route: most((cell) => /^\p{L}/u.test(cell) && yesOrNoIn(cell) === undefined),
  penalty: (cells) => cells.some(looksNumeric),
  separation: most((cell) => /\d\W*[ ,;|]\W*\d.*\d|^\[.*\]$/.test(cell.slice(0, 100)) && !looksNumeric(cell)),
};

const isLetterAOrD = (cell: string) => /^[ad]$/i.test(cell);

/** A fix has five letters, and a SID or a STAR adds a number. Three or four letters may be an airport. */
export const areRoutes = most(
  (cell) =>
    /^([A-Z]{5}|[A-Z]{2,6} ?\d[A-Z]?)$/.test(cell) ||
    /^((north|south)?[ -]?(east|west)?|[NS]?[EW]?)$/i.test(cell),
);

export function agrees({ field, fit }: HeaderName, cells: string[]): boolean {
  if (field === 'operation' && fit === FIT.weak) return cells.every(isLetterAOrD);
  const isReason = (field === 'cancelled' || field === 'diverted') && fit === FIT.loose;
  return isReason || cells.includes(UNCALCULATED) || (TESTS[field]?.(cells) ?? true);
}

/** Where no header helps, the cells may tell. */
export const BY_CELLS: [Field, Test][] = [
  ['target', areClockTimes],
  ['date', (cells) => areDates(cells) && cells.every((cell) => /[-/ ]|\.\d{4}/.test(cell))],
  ['type', areTypes],
  ['class', most((cell) => cell.length > 2 && weightIn(cell))],
  ['operation', most((cell) => operationIn(cell, false), 0.9)],
  [
    'zone',
    (cells) =>
      cells.some((cell) => cell.includes('/')) && cells.every((cell) => /^[A-Z]/.test(cell) && isZone(cell)),
  ],
  ['callsign', most((cell) => /^([A-Z]{2,3}|[A-Z]\d|\d[A-Z]) ?\d[A-Z\d]{0,4}$/i.test(cell))],
  ['separation', most((cell) => /^\[.*\d.*\]$/s.test(cell))],
];

const AIRFRAME = /^([a-z\d]{1,2}-[a-z\d]{3,5}|n\d[a-z\d]{2,4}|[a-z]{5}|(?=.*[a-f])[\da-f]{6})$/i;

/** An airframe lands several times a day, so its id names no one flight. A repeat under a plain "Id" is a fault. */
export function idsRepeat(table: Table, column: number, fit: number): boolean {
  const cells = valuesIn(table, column);
  const namesFlights = table.headers.some((header) => fitAs('callsign', header) >= FIT.loose);
  const mayBeAirframes = most((cell) => AIRFRAME.test(cell))(cells);
  return new Set(cells).size < cells.length && (fit < FIT.exact || (namesFlights && mayBeAirframes));
}

/** H, M and L may be priorities, so under an unknown header they are classes only if every known type bears them out. */
export function givesMissingClasses({ rows }: Table, typeColumn: number, column: number): boolean {
  if (!rows.every((row) => /^[JHML]$/.test(cellAt(row, column)))) return false;
  const known = rows.flatMap((row) => {
    const letter = classOfType(cellAt(row, typeColumn), 'icao');
    return letter === undefined ? [] : letter === cellAt(row, column);
  });
  return known.length > 0 && known.length < rows.length && known.every(Boolean);
}

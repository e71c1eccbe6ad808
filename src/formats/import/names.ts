import type { Field } from '../options.ts';
import { cellAt, columnName, type Table, valuesIn } from '../table/table.ts';
import { isMissing } from '../words/cell-words.ts';
import { columnsOf, type List } from './list.ts';

const BARE_NUMBER = /^\d{1,4}([A-Z]{0,2}|\.0)$/i;

export const hasBareNumbers = (table: Table, column: number | undefined): boolean =>
  column !== undefined && valuesIn(table, column).some((cell) => BARE_NUMBER.test(cell));

/** The cells of a column of text, with a blank for a missing value. */
export const textsIn = (list: List, field: Field): string[] =>
  list.table.rows
    .map((row) => cellAt(row, columnsOf(list, row)[field]))
    .map((cell) => (isMissing(cell) && !list.isOurs ? '' : cell));

/** Two airlines may use one number, so a bare number takes its airline's code or name. */
export function callsignsOf(list: List): string[] {
  const { table, columns, found } = list;
  const airlines = textsIn(list, 'airline');
  if (columns.airline !== undefined)
    found.note(`A bare flight number takes its airline from ${columnName(table, columns.airline)}.`);
  return textsIn(list, 'callsign').map((number, at) =>
    airlines[at] && BARE_NUMBER.test(number)
      ? `${airlines[at]}${airlines[at].length > 3 ? ' ' : ''}${withoutPoint(number)}`
      : number,
  );
}

/** A data frame writes 7 as 7.0. */
const withoutPoint = (cell: string) => cell.replace(/^(\d+)\.0$/, '$1');

export function idsOf({ table, columns, movements, isOurs }: List, callsigns: string[]): string[] {
  if (columns.id === undefined) return idsFrom(callsigns);
  return table.rows.map((row) => {
    const id = isOurs ? cellAt(row, columns.id) : withoutPoint(cellAt(row, columns.id));
    return movements.get(row)!.turnaround ? `${id}#2` : id;
  });
}

/** A callsign serves as the id. One that repeats gets a number, since its flights are still different flights. */
function idsFrom(callsigns: string[]): string[] {
  const given = new Set(callsigns);
  const counts = new Map<string, number>();
  return callsigns.map((callsign, at) => {
    const base = callsign || String(at + 1);
    let count = counts.get(base) ?? Number(!callsign && given.has(base));
    do count++;
    while (count > 1 && given.has(`${base}#${count}`));
    counts.set(base, count);
    return count === 1 ? base : `${base}#${count}`;
  });
}

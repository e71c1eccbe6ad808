// Some lists spread one value over several cells.
import type { Findings } from '../findings.ts';
import type { DayHeading } from '../table/headings.ts';
import { dayInCycle } from '../time/dates.ts';
import { isClockTime, plainText } from '../time/stamp.ts';
import { isMissing } from '../words/cell-words.ts';
import { fitAs } from '../words/header-names.ts';
import { wordsOf } from '../words/words.ts';
import { cellAt, columnName, type Table, valuesIn } from '../table/table.ts';

export function joinParts(table: Table, found: Findings): void {
  repeatDittos(table);
  joinDateParts(table, found);
  joinHalfDays(table, found);
  joinDayCounts(table, found);
  headByDay(table, found);
}

/** A ditto mark stands for the cell above. */
function repeatDittos({ rows }: Table): void {
  rows.forEach(({ cells }, at) =>
    cells.forEach((cell, column) => {
      if (at > 0 && /^(["〃”]|''|-"-|-\/\/-|ditto)$/i.test(cell))
        cells[column] = cellAt(rows[at - 1], column);
    }),
  );
}

/** Columns of year, month and day become one of dates, or else several days would be read as one. */
function joinDateParts({ headers, rows }: Table, found: Findings): void {
  const parts = [/^(year|год)$/, /^(month|месяц)$/, /^(day( ?of ?month)?|день|число)$/].map((name) =>
    headers.findIndex((header) => name.test(wordsOf(header))),
  );
  if (parts.includes(-1) || !rows.every((row) => parts.every((part) => /^\d{1,4}$/.test(cellAt(row, part)))))
    return;
  for (const { cells } of rows) cells[parts[2]] = parts.map((part) => cells[part]).join('-');
  headers[parts[2]] = 'Date';
  found.note(`The year, month and day were joined into a date in column ${parts[2] + 1}.`);
}

/** A column of AM and PM joins the times on its left, or else the afternoon would be read as the morning. */
function joinHalfDays(table: Table, found: Findings): void {
  const isHalf = (cell: string) => /^[ap]\.? ?m\.?$/i.test(cell);
  const needsHalf = (cell: string) => /(^| )(0?[1-9]|1[0-2])[:.]\d\d(:\d\d)?$/.test(cell);
  for (let column = 1; column < table.headers.length; column++) {
    const rows = table.rows.filter((row) => isHalf(cellAt(row, column)));
    if (rows.length === 0 || rows.length < valuesIn(table, column).length) continue;
    if (!rows.every((row) => needsHalf(row.cells[column - 1]))) continue;
    for (const { cells } of rows) cells.splice(column - 1, 2, `${cells[column - 1]} ${cells[column]}`, '');
    found.note(`AM and PM were taken from ${columnName(table, column)}.`);
  }
}

/** A column that says +1 for the next day joins the times on its left. */
function joinDayCounts(table: Table, found: Findings): void {
  table.headers.forEach((header, column) => {
    if (!/^(\+1|(arr\w* )?day.?(offset|change|shift)|next.day|date.variation)$/i.test(header)) return;
    const rows = table.rows.filter((row) => !isMissing(cellAt(row, column)));
    if (
      !rows.every(
        ({ cells }) =>
          /^[+-]?[0-2]$/.test(cells[column]) && /^\d\d?:?\d\d(:\d\d)?$/.test(cells[column - 1] ?? ''),
      )
    )
      return;
    for (const { cells } of rows)
      cells.splice(column - 1, 2, `${cells[column - 1]} ${cells[column].replace(/^\d/, '+$&')}`, '');
    if (rows.length > 0) found.note(`Days were added to the times from ${columnName(table, column)}.`);
  });
}

const dayNamedIn = (cell: string) =>
  /\p{L}\p{L}/u.test(cell) ? dayInCycle(plainText(cell).replace(/,? \d\d?:\d\d.*$/, '')) : undefined;

export const isDayWithoutYear = (cell: string): boolean =>
  !isClockTime(cell) && dayNamedIn(cell) !== undefined;

/** "Sat" or "14 Mar", in a column of its own or before each time, serves as each row's heading. */
function headByDay(table: Table, found: Findings): void {
  const column = table.headers.findIndex(
    (header, at) =>
      (fitAs('date', header) > 0 ||
        fitAs('target', header) > 0 ||
        /^(week ?day|dow)$/.test(wordsOf(header))) &&
      table.rows.every((row) => dayNamedIn(cellAt(row, at))),
  );
  if (column < 0 || table.rows.length === 0) return;
  const days = new Map<number, DayHeading>();
  for (const row of table.rows) {
    const [text, own] = [cellAt(row, column), table.headings.get(row)];
    const named = dayNamedIn(text)!;
    if (!days.has(named.place)) days.set(named.place, { ...named, text, line: row.line });
    table.headings.set(row, { ...own, day: own?.day ?? days.get(named.place) });
  }
  found.note(`Days are told apart by ${columnName(table, column)}.`);
}

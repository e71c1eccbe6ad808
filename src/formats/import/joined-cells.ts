// Some lists spread one value over several cells.
import type { Findings } from '../findings.ts';
import { wordsOf } from '../words/words.ts';
import { cellAt, columnName, type Table, valuesIn } from '../table/table.ts';

export function joinParts(table: Table, found: Findings): void {
  repeatDittos(table);
  joinDateParts(table, found);
  joinHalfDays(table, found);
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

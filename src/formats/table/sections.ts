// Arrivals and departures may come as two tables, one under the other or on two sheets, each with its own columns.
import type { Operation } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import type { Findings } from '../findings.ts';
import { operationIn } from '../words/cell-words.ts';
import { fitAs, headerScore, namesIn, operationNamedIn } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import { findHeader } from './header-row.ts';
import type { Row, Sheet } from './sheet.ts';

/** The sheets in sight that are named for arrivals and for departures, if a workbook has both. */
export function halvesAmong(sheets: Sheet[]): [Sheet, Sheet] | undefined {
  const isList = ({ hidden, rows }: Sheet) =>
    !hidden && rows.length > 1 && headerScore(rows[findHeader(rows)]?.cells ?? []) > 1;
  const [arrivals, departures] = ['arrival', 'departure'].map((operation) =>
    sheets.find((sheet) => operationIn(sheet.name, false) === operation && isList(sheet)),
  );
  return arrivals && departures && [arrivals, departures];
}

/** One sheet, with the departures under a heading of their own. */
export function joinHalves([arrivals, departures]: [Sheet, Sheet], found: Findings): Sheet {
  const offset = 10 ** String(arrivals.rows.at(-1)!.line).length;
  found.note(
    `Read the sheets ${quoted(arrivals.name)} and ${quoted(departures.name)} together, with the rows of the second counted from line ${offset + 1}. To read one alone, set --sheet.`,
  );
  const heading = { line: offset, cells: [departures.name], span: 1 };
  const below = departures.rows
    .slice(findHeader(departures.rows))
    .map((row) => ({ ...row, line: row.line + offset }));
  return { ...arrivals, rows: [...arrivals.rows, heading, ...below] };
}

/** For each column of a later header, the column of the first that means the same. Others are added to `headers`. */
export function placesUnder(headers: string[], later: string[], operation: Operation): number[] {
  // The times of departures get columns of their own, or they would pass for those of landings.
  const isTakeOffTime = (header: string) => operation === 'departure' && fitAs('target', header) > FIT.weak;
  const meaningOf = (header: string) => {
    const [name] = namesIn(header).filter(({ fit }) => fit > FIT.weak);
    return name && !isTakeOffTime(header) ? `${name.field} ${name.fit === FIT.estimate}` : undefined;
  };
  const places: (number | undefined)[] = later.map(() => undefined);
  for (const keyOf of [wordsOf, meaningOf]) {
    later.forEach((header, at) => {
      const key = keyOf(header);
      const place = headers.findIndex(
        (other, column) => key !== undefined && !places.includes(column) && keyOf(other) === key,
      );
      if (place >= 0) places[at] ??= place;
    });
  }
  const added = later.map((header) =>
    isTakeOffTime(header) && !operationNamedIn(header) ? `Departure ${header}` : header,
  );
  return places.map((place, at) => place ?? headers.push(added[at]) - 1);
}

/** Puts a row's cells in those places. A row that was too long or too short stays so. */
export function moveCells(row: Row, places: number[], width: number): void {
  const cells = Array.from({ length: width }, (_, column) => row.cells[places.indexOf(column)] ?? '');
  cells.push(...row.cells.slice(places.length));
  cells.length = cells.findLastIndex(Boolean) + 1;
  row.cells = cells;
  row.span += width - places.length;
  row.fromAbove &&= new Set([...row.fromAbove].map((column) => places[column]));
}

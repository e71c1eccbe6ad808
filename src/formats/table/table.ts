import { quoted } from '../file.ts';
import { type Findings, Unread } from '../findings.ts';
import { isClockTime } from '../time/stamp.ts';
import { isMissing } from '../words/cell-words.ts';
import { wordsOf } from '../words/words.ts';
import { filled, findHeader, isFigure, readHeader, repeatsHeader } from './header-row.ts';
import { type Heading, headingIn } from './headings.ts';
import { moveCells, placesUnder } from './sections.ts';
import { type Row, type Sheet, UNCALCULATED } from './sheet.ts';

/** The part of a sheet that is a list: its headers, and a row for each item. */
export interface Table extends Pick<Sheet, 'source' | 'hiddenColumns' | 'epoch'> {
  /** One for each column; blank where there is none. */
  headers: string[];
  /** Up to the last header that is not blank; 0 if there is no header row. */
  headerWidth: number;
  /** With the blank ones after it. */
  headerSpan: number;
  rows: Row[];
  /** What the headings above a row say of it. */
  headings: Map<Row, Heading>;
}

const TOTAL = /^((grand |sub ?)?totals?( cost)?|sum|average|mean|итого|всего|сумма|toplam|summe|gesamt)$/;

/** Finds the header below any title, and notes each row that it sets aside. A table that we exported has none such. */
export function tableIn(
  { rows, source, hiddenColumns, epoch }: Sheet,
  found: Findings,
  exported = false,
): Table {
  const headerAt = findHeader(rows);
  const header = rows[headerAt];
  const { headers, taken } = header ? readHeader(rows, headerAt, found) : { headers: [], taken: [] };
  const first = header ? headerAt + 1 + taken.length : firstWithoutHeader(rows);
  const above = rows.slice(0, header ? headerAt : first);
  for (const { line } of above) found.note('Skipped what stands above the table.', line);
  if (!header) found.note('The table has no header row.');

  const lastFigures = rows.findLastIndex((row) => row.cells.some(isFigure));
  const headingOf = (row: Row) =>
    !exported && headers.length !== 1 && filled(row).length === 1
      ? headingIn(filled(row)[0], row.line)
      : undefined;
  const titles = above.flatMap((row) => headingOf(row) ?? []);
  // A date in a title may be the day of printing. It is a heading only if another day follows.
  const hasDays = rows.slice(first, Math.max(first, lastFigures)).some((row) => headingOf(row)?.day);
  let current: Heading = {
    day: hasDays ? titles.findLast(({ day }) => day)?.day : undefined,
    operation: titles.findLast(({ operation }) => operation)?.operation,
  };
  const headings = new Map<Row, Heading>();
  const firstPlaces = [...headers.keys()];
  const placesOf = new Map<Row, number[]>();
  let places = firstPlaces;
  const body = rows.slice(first).filter((row, at) => {
    const heading = headingOf(row);
    if (heading) {
      current = { day: heading.day ?? current.day, operation: heading.operation ?? current.operation };
      found.note('Took a row for the heading of those below it.', row.line);
      return false;
    }
    const isHeader =
      header && repeatsHeader(row, [header, ...taken], headers, current.operation !== undefined);
    if (isHeader && current.operation && !exported)
      places = placesUnder(headers, row.cells, current.operation);
    const aside = !exported && (isHeader ? 'a repeated header' : reasonToSkip(row, first + at > lastFigures));
    if (aside) found.note(`Skipped ${aside}.`, row.line);
    else if (current.day ?? current.operation) headings.set(row, current);
    placesOf.set(row, places);
    return !aside;
  });
  if (places !== firstPlaces) for (const row of body) moveCells(row, placesOf.get(row)!, headers.length);
  const added = headers.length - firstPlaces.length;
  // R writes no header over its row names.
  if (
    header &&
    body.length > 1 &&
    body.every(({ cells }, at) => cells.length === header.cells.length + 1 && cells[0] === String(at + 1)) &&
    !isIndexName(headers[0])
  )
    headers.unshift('');

  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), headers.length);
  return {
    source,
    hiddenColumns,
    epoch,
    headers: Array.from({ length: width }, (_, at) => headers[at] ?? ''),
    headerWidth: headers.length,
    headerSpan: header ? header.span + added : 0,
    rows: body,
    headings,
  };
}

/** Research files open with a short line that counts the flights, and perhaps the runways. */
function firstWithoutHeader(rows: Row[]): number {
  const first = Math.max(
    0,
    rows.findIndex((row) => row.cells.some(isFigure)),
  );
  const [own, next] = [rows[first], rows[first + 1]].map((row) => (row ? filled(row) : []));
  const isCount = own.length * 2 <= next.length && own.includes(String(rows.length - first - 1));
  return isCount || (own.length === 1 && next.length > 1 && headingIn(own[0], 0)) ? first + 1 : first;
}

const isIndexName = (header: string) =>
  /^(|id|no|nr|n|i|index|number|order|(aircraft|plane|flight) (id|no|number)|номер.*)$/.test(wordsOf(header));

function reasonToSkip(row: Row, belowTheFigures: boolean): string | undefined {
  const [first, second] = row.cells[0] && row.cells[1] ? row.cells : filled(row);
  if (first.length < 20 && /^\D{3}/.test(first) && TOTAL.test(wordsOf(first)) && !row.cells.some(isClockTime))
    return 'a row of totals';
  if (second !== undefined || isFigure(first)) return undefined;
  if (/^(#(?![A-Z/0]+[!?]$)|\/\/)/.test(first)) return 'a comment';
  return belowTheFigures && /\S \S+ \S|^\(\d+ rows?\)$/.test(first) ? 'a remark under the table' : undefined;
}

export const cellAt = (row: Row, column: number | undefined): string =>
  column === undefined ? '' : (row.cells[column] ?? '');

/** The cells of a column that hold a value. */
export const valuesIn = ({ rows }: Pick<Table, 'rows'>, column: number): string[] =>
  rows.map((row) => cellAt(row, column)).filter((cell) => !isMissing(cell));

export const columnName = ({ headers }: Table, column: number): string =>
  `column ${column + 1}${headers[column] ? ` ${quoted(headers[column])}` : ''}`;

/** Reads a cell. One that cannot be read is recorded as a problem, and stays the text that it was. */
export function readCell<Value>(
  table: Table,
  row: Row,
  column: number,
  found: Findings,
  read: (cell: string) => Value | Unread,
): Value | string {
  const cell = cellAt(row, column);
  const value = read(cell);
  if (!(value instanceof Unread)) return value;
  refuseCell(table, row, column, found, value.reason);
  return cell;
}

export function refuseCell(table: Table, row: Row, column: number, found: Findings, reason: string): void {
  const why =
    cellAt(row, column) === UNCALCULATED
      ? 'its formula was saved without a value. Open the workbook in a spreadsheet, recalculate it, and save it again.'
      : reason;
  if (found.problems.at(-1)?.line !== row.line || found.problems.at(-1)?.column !== column)
    found.problems.push({ line: row.line, column, message: `${columnName(table, column)}: ${why}` });
}

export const blankOr = (cell: string, what: string): string =>
  cell === '' ? 'it is blank' : `${quoted(cell)} is not ${what}`;

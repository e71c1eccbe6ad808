import { InputError } from '../../engine/model/flaws.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import type { Findings } from '../findings.ts';
import { FIELDS, type ImportOptions } from '../options.ts';
import { chooseSheet } from '../table/choose-sheet.ts';
import { numberReader } from '../table/numbers.ts';
import { SETTINGS_SHEET } from '../table/setting-rows.ts';
import { halvesAmong, joinHalves } from '../table/sections.ts';
import type { Sheet } from '../table/sheet.ts';
import { cellAt, columnName, type Table, tableIn } from '../table/table.ts';
import { operationIn } from '../words/cell-words.ts';
import { chooseColumns, columnChoices } from './columns.ts';
import { readFlights } from './flights.ts';
import type { Columns, List } from './list.ts';
import { readMovements } from './movements.ts';
import { takeTakeOffsAsTargets } from './take-off-columns.ts';
import { hasBareNumbers } from './names.ts';
import { matrixFromFile, matrixFromSheets, type MatrixSource } from './matrix-file.ts';
import { findKnownRoutes } from './routes.ts';
import { holdsSettings, readSettings } from './settings.ts';
import { joinParts } from './joined-cells.ts';

/** How far the reading of a list got. A preview shows it even when the list is refused. */
export interface ListProgress {
  sheets?: string[];
  sheet?: string;
  table?: Table;
  columns?: Columns;
}

/** Reads a list of flights from its sheets. */
export async function readList(
  all: Sheet[],
  name: string,
  options: ImportOptions,
  found: Findings,
  progress: ListProgress,
): Promise<Draft> {
  const { list, source } = await openList(all, options, found, progress);
  return readFlights(list, name, source);
}

/** Finds a list's table, its columns and its separation. With `newsOf`, that scenario has the separation. */
export async function openList(
  all: Sheet[],
  options: ImportOptions,
  found: Findings,
  progress: ListProgress,
  newsOf?: Scenario,
): Promise<{ list: List; source: MatrixSource | undefined }> {
  const ours = all.find((sheet) => sheet.name === SETTINGS_SHEET && holdsSettings(sheet));
  const sheets = all.filter((sheet) => sheet !== ours && (sheet.source === 'workbook' || sheet === all[0]));
  if (!ours && sheets.length < all.length)
    for (const { line } of all[1].rows) found.note('Skipped a comment.', line);
  progress.sheets = sheets.filter(({ source }) => source === 'workbook').map((sheet) => sheet.name);
  const halves = options.sheet === undefined ? halvesAmong(sheets) : undefined;
  const sheet = halves ? joinHalves(halves, found) : chooseSheet(sheets, options.sheet, found);
  progress.sheet = sheet.name;
  const table = (progress.table = tableIn(sheet, found, ours !== undefined));
  if (table.rows.length > LIMITS.aircraft)
    throw new InputError(
      `there are ${table.rows.length} aircraft, and the limit is ${LIMITS.aircraft}. Split the list.`,
    );

  if (!ours) joinParts(table, found);
  const settings = ours ? readSettings(ours, options, found) : {};
  const columns: Columns = (progress.columns = {});
  const known = (newsOf ?? settings).separation;
  const classNames = known?.by === 'class' ? known.classes : [];
  const choosing = { table, columns, options, found };
  chooseColumns(choosing, classNames);
  if (newsOf?.routes) findKnownRoutes(choosing, newsOf.routes);
  if (columns.target === undefined) takeTakeOffsAsTargets(choosing);
  if (columns.target === undefined)
    throw new InputError(
      `no column was recognised as the target time. ${columnChoices(table.headers, 'target')}`,
    );
  if (options.separation) delete columns.separation;
  if (!hasBareNumbers(table, columns.callsign)) delete columns.airline;
  dropRemarks(table, Object.values({ ...columns, status: columns.target }), found);
  if (table.rows.length === 0 && !ours)
    throw new InputError('there are no flights under the header. Add some, or choose another file.');
  // A sheet of arrivals may well have turnarounds, unless the departures have their own.
  const named = operationIn(sheet.name, false);
  const movements = readMovements(
    choosing,
    ours !== undefined,
    halves || named === 'departure' ? named : undefined,
  );
  const taken = FIELDS.flatMap((field) =>
    columns[field] === undefined ? [] : `${field} is ${columnName(table, columns[field])}`,
  );
  found.note(`Columns: ${taken.join('; ')}.`);

  const { separation } = options;
  const others =
    separation || ours || newsOf
      ? []
      : sheets.filter((other) => other !== sheet && !halves?.includes(other) && !other.hidden);
  const source = await (typeof separation === 'object'
    ? matrixFromFile(separation, options, found)
    : matrixFromSheets(others, options, found));
  // We write points. Only a spreadsheet that saves with semicolons changes them.
  const decimal = options.decimal ?? (ours && sheet.source === ',' ? 'point' : undefined);
  const list = {
    table,
    columns,
    movements,
    settings,
    newsOf,
    isOurs: ours !== undefined,
    options,
    found,
    readNumber: numberReader(sheet, { decimal }, found),
  };
  return { list, source };
}

/** A row with nothing in any column that is used holds only a remark. With one such column, it may be a flight that lacks its time. */
function dropRemarks(table: Table, used: number[], found: Findings): void {
  table.rows = table.rows.filter((row) => {
    const isOwn = (column: number) => cellAt(row, column) !== '' && !row.fromAbove?.has(column);
    const isRemark =
      used.length > 1 &&
      (row.fromAbove !== undefined || row.cells.filter(Boolean).length === 1) &&
      !used.some(isOwn);
    if (isRemark) found.note('Skipped a row with nothing in the columns that are used.', row.line);
    return !isRemark;
  });
}

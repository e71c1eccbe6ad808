// Which rows of a list take no landing slot. They come in excluded, so that the planner can see them and bring them back.
import { quoted } from '../file.ts';
import { Unread } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, readCell, type Table } from '../table/table.ts';
import { fateIn, givesNoTime, isMissing, operationIn, yesOrNoIn } from '../words/cell-words.ts';
import { fitAs, isElsewhere, namesIn } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import { codeSharesIn } from './code-shares.ts';
import { columnHinted, type List } from './list.ts';

export type Reason = 'excluded' | 'cancelled' | 'diverted' | 'departure' | 'hidden' | 'codeShare';

const NOTES: Partial<Record<Reason, string>> = {
  cancelled: 'Cancelled flights were left out.',
  diverted: 'Diverted flights were left out.',
  departure: 'Departures are not arrivals, and were left out: the plan keeps no room for their take-offs.',
  hidden: 'Rows that are hidden in the workbook were left out.',
  codeShare: 'Code-shares were left out, so that each aircraft lands once. To keep them, set --code-shares.',
};

/** For each row, why it is left out, if it is. */
export function leftOutOf(list: List, callsigns: string[]): (Reason | undefined)[] {
  const { table, columns, found, isOurs } = list;
  const flags = (['excluded', 'cancelled', 'diverted'] as const).flatMap((field) => {
    const column = columns[field];
    const givesReason = column !== undefined && fitAs(field, table.headers[column]) === FIT.loose;
    const read = (cell: string) => (givesReason ? yesOrNoIn(cell) !== false : readYesOrNo(cell));
    return column === undefined ? [] : { field, column, read };
  });
  const flagged = (row: Row) =>
    flags.find(({ column, read }) => readCell(table, row, column, found, read) === true)?.field;
  const [fateOf, departs] = isOurs ? [] : [fateReader(list), departureTest(list)];
  const reasons = table.rows.map(
    (row): Reason | undefined =>
      (departs?.(row) ? 'departure' : undefined) ??
      flagged(row) ??
      fateOf?.(row) ??
      (row.hidden ? 'hidden' : undefined),
  );
  if (!isOurs) for (const at of codeSharesIn(list, callsigns, reasons)) reasons[at] ??= 'codeShare';
  reasons.forEach((reason, at) => {
    const note = reason && NOTES[reason];
    if (note) found.note(note, table.rows[at].line);
  });
  return reasons;
}

const readYesOrNo = (cell: string) =>
  yesOrNoIn(cell) ?? new Unread(`${quoted(cell)} is neither yes nor no. Enter one of them.`);

/** A board may write "Cancelled" in its status, in place of a time or a gate, after its number, or among its remarks. */
function fateReader({ table, columns, options }: List): (row: Row) => Reason | undefined {
  const names = [columns.id, columns.callsign, columns.airline];
  const searched = table.headers.slice(0, 100).flatMap((header, column) => {
    const fields = namesIn(header).map(({ field }) => field);
    const isPutAside = (['status', 'cancelled', 'diverted', 'excluded'] as const).some(
      (field) => options.map?.[field] === 'none' && fields.includes(field),
    );
    const isUsed = Object.values(columns).includes(column);
    if (names.includes(column) || isElsewhere(header) || (!isUsed && isPutAside)) return [];
    const isOfFate =
      [columns.target, columns.scheduled].includes(column) || fitAs('target', header) >= FIT.usual;
    const isStatus = fitAs('status', header) > FIT.weak || (column === columns.status && fields.length === 0);
    return [{ column, isRemark: !isOfFate && !isStatus }];
  });
  // A status that says no more than "CNX" is no remark, whatever it is headed.
  const isBareCode = (cell: string, column: number) => column === columns.status && cell.length <= 6;
  return (row) => {
    for (const { column, isRemark } of searched) {
      const cell = cellAt(row, column);
      const fate = fateIn(cell, isRemark && !isBareCode(cell, column));
      if (fate) return fate;
    }
    return fateIn(cellAt(row, columns.callsign).replace(/^.*?\d\S*|^\D*$/, ''), true);
  };
}

/** A departure is told by its column, its heading, its airports, or a take-off time without a landing time. */
function departureTest({ table, columns, options, found }: List): (row: Row) => boolean {
  const { operation, departure } = columns;
  if (options.map?.operation === 'none' && table.headers.some((header) => fitAs('operation', header) > 0))
    return () => false;
  const lands = (row: Row) => [columns.target, columns.scheduled].some((at) => !givesNoTime(cellAt(row, at)));
  const takesOff = (row: Row) => !givesNoTime(cellAt(row, departure));
  const withBoth = table.rows.filter((row) => lands(row) && takesOff(row)).length;
  const takeOffsAreHere = withBoth * 2 < table.rows.filter(lands).length;
  const leavesHome = homeTest(table);
  return (row) => {
    if (operation !== undefined && !isMissing(cellAt(row, operation))) {
      const read = (cell: string) =>
        operationIn(cell, true) ??
        new Unread(`${quoted(cell)} is neither an arrival nor a departure. Enter A or D.`);
      return readCell(table, row, operation, found, read) === 'departure';
    }
    return (
      table.headings.get(row)?.operation === 'departure' ||
      leavesHome(row) ||
      (takeOffsAreHere && takesOff(row) && !lands(row))
    );
  };
}

/** The list's own airport is the one that every row leaves or reaches, and that some reach. */
function homeTest(table: Table): (row: Row) => boolean {
  const [from, to] = [columnHinted(table, 'origin'), columnHinted(table, 'destination')];
  if (from === undefined || to === undefined) return () => false;
  const trips = table.rows
    .map((row) => [cellAt(row, from), cellAt(row, to)])
    .filter((ends) => !ends.some(isMissing));
  const [home, other] = (trips[0] ?? []).filter(
    (airport) => /\p{L}\p{L}/u.test(airport) && trips.every((ends) => ends.includes(airport)),
  );
  if (home === undefined || other !== undefined || !trips.some((ends) => ends[1] === home))
    return () => false;
  return (row) => cellAt(row, from) === home && cellAt(row, to) !== home && !isMissing(cellAt(row, to));
}

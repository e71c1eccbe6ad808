// Which rows of a list take no slot. They come in excluded, so that the planner can see them and bring them back.
import type { Operation } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { Unread } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, readCell } from '../table/table.ts';
import { fateIn, yesOrNoIn } from '../words/cell-words.ts';
import { fitAs, isElsewhere, namesIn, operationNamedIn } from '../words/header-names.ts';
import { FIT, TAKE_OFF_WORDS } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import { codeSharesIn } from './code-shares.ts';
import { columnsOf, type List, takesOff } from './list.ts';

export type Reason = 'excluded' | 'cancelled' | 'diverted' | 'hidden' | 'codeShare';

const NOTES: Partial<Record<Reason, string>> = {
  cancelled: 'Cancelled flights were left out.',
  diverted: 'Diverted flights were left out.',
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
    flags.find(
      ({ field, column, read }) =>
        (field !== 'diverted' || !leavesFromHere(list, row)) &&
        readCell(table, row, column, found, read) === true,
    )?.field;
  const fateOf = isOurs
    ? undefined
    : { arrival: fateReader(list, 'arrival'), departure: fateReader(list, 'departure') };
  const reasons = table.rows.map(
    (row): Reason | undefined =>
      flagged(row) ??
      fateOf?.[list.movements.get(row)!.operation](row) ??
      (row.hidden ? 'hidden' : undefined),
  );
  if (!isOurs) for (const at of codeSharesIn(list, callsigns, reasons)) reasons[at] ??= 'codeShare';
  reasons.forEach((reason, at) => {
    const note = reason && NOTES[reason];
    if (note) found.note(note, table.rows[at].line);
  });
  return reasons;
}

/** Such a flight has used the runway even if it is diverted. After a diverted landing, there is no aircraft to leave. */
const leavesFromHere = (list: List, row: Row) => takesOff(list, row) && !list.movements.get(row)!.turnaround;

const readYesOrNo = (cell: string) =>
  yesOrNoIn(cell) ?? new Unread(`${quoted(cell)} is neither yes nor no. Enter one of them.`);

/** A board may write "Cancelled" in its status, in place of a time or a gate, after its number, or among its remarks. */
function fateReader(list: List, operation: Operation): (row: Row) => Reason | undefined {
  const { table, columns, options } = list;
  const names = [columns.id, columns.callsign, columns.departureCallsign, columns.airline];
  const isOtherEnd = (header: string) =>
    operation === 'arrival'
      ? isElsewhere(header)
      : operationNamedIn(header) === 'arrival' && columns.departure !== undefined;
  const searched = table.headers.slice(0, 100).flatMap((header, column) => {
    const fields = namesIn(header).map(({ field }) => field);
    const isPutAside = (['status', 'cancelled', 'diverted', 'excluded'] as const).some(
      (field) => options.map?.[field] === 'none' && fields.includes(field),
    );
    const isUsed = Object.values(columns).includes(column);
    if (names.includes(column) || isOtherEnd(header) || (!isUsed && isPutAside)) return [];
    const isOfFate =
      [columns.target, columns.scheduled, columns.departure, columns.departureEstimate].includes(column) ||
      fitAs('target', header) >= FIT.usual;
    const isStatus =
      fitAs('status', wordsOf(header).replace(TAKE_OFF_WORDS, '')) > FIT.weak ||
      (column === columns.status && fields.length === 0);
    return [{ column, isRemark: !isOfFate && !isStatus }];
  });
  // A status that says no more than "CNX" is no remark, whatever it is headed.
  const isBareCode = (cell: string, column: number) => column === columns.status && cell.length <= 6;
  return (row) => {
    for (const { column, isRemark } of searched) {
      const cell = cellAt(row, column);
      const fate = fateIn(cell, isRemark && !isBareCode(cell, column));
      if (fate && (fate === 'cancelled' || !leavesFromHere(list, row))) return fate;
    }
    return fateIn(cellAt(row, columnsOf(list, row).callsign).replace(/^.*?\d\S*|^\D*$/, ''), true);
  };
}

// Which cell of a row gives its target: the latest estimate that the row has, or else its scheduled time.
import type { Operation } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { listed } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, columnName, refuseCell } from '../table/table.ts';
import { readStamp } from '../time/stamp.ts';
import {
  givesNoTime,
  isKnownStatus,
  isMissing,
  saysDelayed,
  saysEstimate,
  saysLanding,
  saysOtherEvent,
  withoutWords,
} from '../words/cell-words.ts';
import { fitAs, fitAsTakeOff } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import type { Reason } from './left-out.ts';
import { columnsOf, type List, takesOff } from './list.ts';

export interface TimeCell {
  column: number;
  /** The part of the cell that is the time. */
  text: string;
  /** Seconds that the status adds to it. */
  delay?: number;
}

const LOOKS_TIMED = /\d[:.h]\d\d|\b\d{4}z?\b/i;
const DELAY =
  /(?:(\d\d?) ?(?:h|hrs?|hours?|std)\.? ?)?(?:(\d{1,3}) ?(?:m|mins?|minutes?|minuten|мин\S*))?(?!\p{L})(?<=\D)/giu;

/** For each row, the cells that may give its target, the best first and the timetable's last. */
export function targetCellsOf(list: List, leftOut: (Reason | undefined)[]): TimeCell[][] {
  const { table, columns, options, found } = list;
  const fits = { arrival: [] as number[], departure: [] as number[] };
  const fitOf = (column: number, operation: Operation) =>
    (fits[operation][column] ??=
      operation === 'arrival' ? fitAs('target', table.headers[column]) : fitAsTakeOff(table.headers[column]));
  const vague = new Set<string>();
  const cells = table.rows.map((row, at) => {
    const { operation, columns: own } = list.movements.get(row)!;
    const target = own.target!;
    const isTimetable = own.scheduled === undefined && fitOf(target, operation) < FIT.estimate;
    // A column that the user chose is not overruled by one that we guessed.
    const heedsStatus = options.map?.target === undefined || options.map.status !== undefined || !isTimetable;
    const given = (column: number | undefined): TimeCell[] =>
      column === undefined || givesNoTime(cellAt(row, column)) ? [] : [{ column, text: cellAt(row, column) }];
    const [estimate, timetable] = isTimetable ? [[], given(target)] : [given(target), given(own.scheduled)];
    if (leftOut[at]) return [...estimate, ...timetable, ...given(own.departure)];
    const status = cellAt(row, own.status);
    const news = estimate.length === 0 && heedsStatus ? newsIn(list, row, timetable[0]) : [];
    const isLateWithoutTime =
      [status, cellAt(row, target)].some(saysDelayed) && news.length + estimate.length === 0;
    if (isLateWithoutTime)
      found.note('A delayed flight with no estimate in use is due as scheduled.', row.line);
    else if (!isMissing(status) && news.length === 0 && !isKnownStatus(status)) vague.add(status);
    return [...estimate, ...news, ...timetable];
  });
  if (vague.size > 0 && fitAs('status', table.headers[columns.status!]) > FIT.weak)
    found.note(
      `A flight is planned whatever these say in ${columnName(table, columns.status!)}: ${listed([...vague].map(quoted))}.`,
    );
  return cells;
}

/** The estimate in a status such as "Expected 09:40" or "Delayed 25 min". */
function newsIn(list: List, row: Row, scheduled: TimeCell | undefined): TimeCell[] {
  const { table, found } = list;
  const column = columnsOf(list, row).status;
  const status = cellAt(row, column).slice(0, 200);
  if (column === undefined || !/\d/.test(status)) return [];
  const isRemark = fitAs('status', table.headers[column]) === FIT.weak;
  const clauses = status
    .split(/[;|]|, | - /)
    .filter((clause) => !saysOtherEvent(clause) && !(takesOff(list, row) && saysLanding(clause)));
  const timed = clauses.filter((clause) => LOOKS_TIMED.test(clause) && (!isRemark || saysEstimate(clause)));
  const text = timed.find((clause) => /^\d/.test(withoutWords(clause.trim())) && readStamp(clause.trim()));
  if (text) return [{ column, text: text.trim() }];

  const [, hours = 0, minutes = 0] = [...status.matchAll(DELAY)].find(([whole]) => whole !== '') ?? [];
  const delay = Number(hours) * 3600 + Number(minutes) * 60;
  if (scheduled && delay > 0 && timed.length === 0 && saysDelayed(status)) return [{ ...scheduled, delay }];
  if (timed.length > 0 && !isRemark)
    refuseCell(
      table,
      row,
      column,
      found,
      `the status ${quoted(status)} has a time, which may be a new estimate. Write it as "Expected 09:40", or put the column aside with --map status=none.`,
    );
  return [];
}

// A row's date need not be its landing's: it may be that of the take-off, of the local clock, or of a duty that
// runs past midnight. Each gives another day only to the rows that have midnight in between.
import { DAY } from '../../display/clock-zone.ts';
import { Unread } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, columnName } from '../table/table.ts';
import { daysOf, daysRunOn, modulo } from '../time/midnight.ts';
import { readStamp, type Stamp, zoneNamedIn } from '../time/stamp.ts';
import { fitAs, isElsewhere } from '../words/header-names.ts';
import { FIT, LOCAL } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import { columnsOf, type List } from './list.ts';
import type { Given } from './stamps.ts';
import type { TimeCell } from './target-cells.ts';
import { areTwins, isZoned } from './time-columns.ts';

/** A row's take-off at its origin. */
export interface Trip {
  departure?: Given;
  /** 1 if it lands on the day after. */
  overnight: number;
}

export interface DatedRow {
  row: Row;
  anchor?: Stamp;
  trip: Trip;
  /** Where the day came from: a time's own date, the date cell, or a heading or row above. */
  from: 'time' | 'cell' | 'above';
  day?: number;
}

const HOUR = 3600;
const LONGEST_FLIGHT = 19 * HOUR;
/** A reading is plainly the right one if the other spreads the traffic over this many times as long. */
const PLAINLY_TIGHTER = 4;
/** Airlines date a flight by its departure. */
const FLIGHT_DATE = /^(flight|fl) date|^dof$|^дата рейса/;

export function tripsOf(
  list: List,
  anchors: (Stamp | undefined)[],
  read: (row: Row, cell: TimeCell) => Stamp | Unread,
): Trip[] {
  const trips = list.table.rows.map((row, at) => {
    const column = columnsOf(list, row).departure;
    const [text, landing] = [cellAt(row, column), anchors[at]];
    const stamp = column === undefined || !landing || text === '' ? undefined : read(row, { column, text });
    if (!stamp || stamp instanceof Unread) return undefined;
    const ahead = landing!.seconds - stamp.seconds;
    return {
      departure: { column: column!, text, stamp },
      ahead,
      isFlight: modulo(ahead, DAY) <= LONGEST_FLIGHT,
    };
  });
  // Where most take-offs come soon after the landing, they are the aircraft's next ones, from here.
  const timed = trips.filter((trip) => trip !== undefined);
  const areFromOrigin = timed.filter(({ isFlight }) => isFlight).length * 2 > timed.length;
  return trips.map((trip) =>
    trip && areFromOrigin
      ? { departure: trip.departure, overnight: Number(trip.isFlight && trip.ahead < 0) }
      : { overnight: 0 },
  );
}

/** The day of each row's landing, once it is settled what the dates are the dates of. */
export function landingDays(list: List, rows: DatedRow[]): (number | undefined)[] {
  const shifts = list.isOurs
    ? undefined
    : (byTakeOff(list, rows) ?? byOtherClock(list, rows) ?? byDuty(list, rows));
  return rows.map(({ day }, at) => (day === undefined ? day : day + (shifts?.[at] ?? 0)));
}

const isOpen = ({ from, day, anchor }: DatedRow) => from !== 'time' && day !== undefined && !anchor?.dayGiven;
const dateHeader = ({ table, columns }: List) => table.headers[columns.date ?? -1] ?? '';

/** What the user or the header says. */
function statedOwner(list: List): 'arrival' | 'departure' | 'duty' | undefined {
  const header = dateHeader(list);
  if (list.options.dateOf) return list.options.dateOf;
  return isElsewhere(header) ? 'departure' : fitAs('date', header) > FIT.usual ? 'arrival' : undefined;
}

/** Whether the shifts draw the traffic together or scatter it; undefined if neither is plain. */
function drawTogether(rows: DatedRow[], shifts: number[]): boolean | undefined {
  const [asWritten, shifted] = [0, 1].map((times) => {
    const moments = rows.flatMap(({ day, anchor }, at) =>
      day === undefined || !anchor ? [] : (day + times * shifts[at]) * DAY + anchor.seconds,
    );
    return Math.max(...moments) - Math.min(...moments);
  });
  if (shifted * PLAINLY_TIGHTER < asWritten) return true;
  return asWritten * PLAINLY_TIGHTER < shifted ? false : undefined;
}

function noted({ found }: List, rows: DatedRow[], shifts: number[], note: string): number[] {
  rows.forEach(({ row }, at) => shifts[at] !== 0 && found.note(note, row.line));
  return shifts;
}

function asked(list: List, rows: DatedRow[], shifts: number[], doubt: string): number[] {
  const { table, columns, found } = list;
  const place = columnName(table, columns.target!);
  rows.forEach(
    ({ row }, at) =>
      shifts[at] !== 0 && found.problems.push({ line: row.line, message: `${place}: ${doubt}` }),
  );
  return [];
}

function byTakeOff(list: List, rows: DatedRow[]): number[] | undefined {
  const shifts = rows.map((one) => (isOpen(one) && list.columns.date !== undefined ? one.trip.overnight : 0));
  const owner = statedOwner(list);
  if (!shifts.some(Boolean) || owner === 'duty') return undefined;
  const isOfTakeOff = owner
    ? owner === 'departure'
    : (drawTogether(rows, shifts) ?? (FLIGHT_DATE.test(wordsOf(dateHeader(list))) || undefined));
  if (isOfTakeOff === undefined)
    return asked(
      list,
      rows,
      shifts,
      'the flight is in the air at midnight, so it lands on its date or on the next day. Set --date-of to arrival or departure.',
    );
  if (isOfTakeOff)
    return noted(
      list,
      rows,
      shifts,
      'The dates are those of departure, so overnight flights land on the next day. To change that, set --date-of.',
    );
  noted(
    list,
    rows,
    shifts,
    'The dates are those of arrival, for overnight flights too. To change that, set --date-of.',
  );
  return [];
}

/** Beside both a local time and one in UTC, the date is the local one unless its header or the traffic says not. */
function byOtherClock(list: List, rows: DatedRow[]): number[] | undefined {
  const { table, columns } = list;
  const own = columns.scheduled ?? columns.target!;
  const twin = table.headers.slice(0, 100).findIndex((_, at) => areTwins(table, own, at));
  if (twin < 0) return undefined;
  const twinIsLocal = !isZoned(table, twin);
  const shifts = rows.map((one) => {
    const other = isOpen(one) && readStamp(cellAt(one.row, twin));
    if (!other) return 0;
    const localAhead = (twinIsLocal ? 1 : -1) * (other.seconds - one.anchor!.seconds);
    // Clocks run from 10 hours behind UTC to 13 ahead.
    const localDay = localAhead < -10.5 * HOUR ? 1 : localAhead > 13.5 * HOUR ? -1 : 0;
    return (twinIsLocal ? -localDay : localDay) + 0;
  });
  if (!shifts.some(Boolean)) return undefined;
  const header = dateHeader(list);
  const saysLocal =
    zoneNamedIn(header).offset === undefined ? LOCAL.test(wordsOf(header)) || undefined : false;
  const isTwins =
    saysLocal === undefined ? (drawTogether(rows, shifts) ?? twinIsLocal) : saysLocal === twinIsLocal;
  const note = `The dates were taken to go with ${columnName(table, isTwins ? twin : own)}. If they do not, write "UTC" or "local" in their header.`;
  noted(list, rows, shifts, note);
  return isTwins ? shifts : [];
}

/** Rows under one date may run on through midnight. */
function byDuty(list: List, rows: DatedRow[]): number[] {
  const owner = statedOwner(list);
  const shifts = rows.map(() => 0);
  const runs: number[][] = [];
  rows.forEach((one, at) => {
    if (!isOpen(one)) return;
    if (rows[runs.at(-1)?.[0] ?? -1]?.day === one.day) runs.at(-1)!.push(at);
    else runs.push([at]);
  });
  for (const run of runs) {
    const times = run.map((at) => rows[at].anchor!.seconds);
    const days = owner === 'duty' ? daysOf(times, list.options.dayStart) : daysRunOn(times);
    run.forEach((at, nth) => (shifts[at] = days[nth]));
  }
  const written = shifts.map((shift, at) => (rows[at].from === 'cell' ? shift : 0));
  if (owner === 'arrival') written.forEach((shift, at) => (shifts[at] -= shift));
  else if (written.some(Boolean) && !owner && !FLIGHT_DATE.test(wordsOf(dateHeader(list))))
    return asked(
      list,
      rows,
      written,
      'the rows run on past midnight under one date, so this may be on the next day. Set --date-of to duty if it is, or else to arrival.',
    );
  return noted(
    list,
    rows,
    shifts,
    'Rows that run on past midnight were put on the day after their date. To change that, set --date-of.',
  );
}

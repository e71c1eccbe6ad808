// Which day each row's target falls on.
import { DAY } from '../../display/clock-zone.ts';
import { Unread } from '../findings.ts';
import type { DayHeading } from '../table/headings.ts';
import type { Row } from '../table/sheet.ts';
import { blankOr, cellAt, refuseCell } from '../table/table.ts';
import { daysInto, daysOf, hugsMidnight, modulo } from '../time/midnight.ts';
import { anchorsOf, dateOfSerial, type TimeReader } from '../time/reader.ts';
import { readDate, type Stamp } from '../time/stamp.ts';
import { givesNoTime } from '../words/cell-words.ts';
import { type DatedRow, landingDays, type Trip } from './date-owner.ts';
import { columnsOf, type List, type Movement } from './list.ts';
import { EDGES, type Given, type RowStamps } from './stamps.ts';

/** An estimate lies within the 24 hours that begin this long before its timetable. */
const MOST_EARLY = 8 * 3600;

/** The time whose day a row gives: the timetable's, as a delay may carry the estimate past midnight. */
export const anchorOf = ({ planned, target }: RowStamps): Stamp | undefined => planned?.stamp ?? target.stamp;

/** Days since 1970. A list without dates begins on day 0. Undefined where a problem has been recorded. */
export function targetDays(
  list: List,
  rows: RowStamps[],
  trips: Trip[],
  reader: TimeReader,
  dated: boolean,
): (number | undefined)[] {
  const hasHeadings = list.table.rows.some((row) => list.table.headings.get(row)?.day);
  const followers = rows.map((stamps, at) => turnaroundWithoutDay(list, list.table.rows[at], stamps));
  // They take their day from their landing, and must not sway the others'.
  const leaders = rows.map((stamps, at) =>
    followers[at] ? { target: { ...stamps.target, stamp: undefined } } : stamps,
  );
  const anchorDays =
    dated || hasHeadings ? givenDays(list, leaders, trips, reader) : impliedDays(list, leaders);
  followers.forEach((turnaround, at) => {
    if (!turnaround) return;
    const [day, landing, takeOff] = [anchorDays[at - 1], anchorOf(rows[at - 1]), anchorOf(rows[at])];
    anchorDays[at] =
      day === undefined || !landing || !takeOff
        ? day
        : day + daysInto(landing.seconds - turnaround.lead, takeOff.seconds);
  });
  const days = rows.map(({ planned, target: { stamp } }, at) => {
    const day = anchorDays[at];
    if (day === undefined || !stamp || !planned?.stamp || stamp.dayGiven || stamp.date) return day;
    const [from, to] = [planned.stamp, stamp];
    const zoneShift = from.offset === undefined || to.offset === undefined ? 0 : to.offset - from.offset;
    return day + daysInto(from.seconds + zoneShift - MOST_EARLY, to.seconds);
  });
  const first = days.reduce<number>((least, day) => Math.min(least, day ?? 0), 0);
  return dated || list.newsOf ? days : days.map((day) => (day === undefined ? day : day - first));
}

/** The take-off of a turnaround, whose row follows its landing's, unless it has a day of its own. */
function turnaroundWithoutDay(
  { movements }: List,
  row: Row,
  { target, planned }: RowStamps,
): Movement['turnaround'] {
  const { turnaround, columns } = movements.get(row)!;
  const hasDay =
    [target, planned].some((time) => time?.stamp?.date) ||
    anchorOf({ target, planned })?.dayGiven ||
    cellAt(row, columns.departureDate) !== '';
  return hasDay ? undefined : turnaround;
}

/** From the time's own date, the row's date or heading, another of its times, or else the row above. */
function givenDays(list: List, rows: RowStamps[], trips: Trip[], reader: TimeReader): (number | undefined)[] {
  const { table, found } = list;
  const dayOfHeading = headingReader(list, reader);
  const recorded = (row: Row, column: number, day: number | Unread) => {
    if (!(day instanceof Unread)) return day;
    refuseCell(table, row, column, found, day.reason);
    return undefined;
  };
  const dayIn = (row: Row, { column, text, stamp }: Given, shift = 0) => {
    const day = recorded(row, column, reader.day(stamp!.date!, text));
    return day === undefined ? day : day + shift;
  };

  let above: number | undefined;
  const dates = table.rows.map((row, at): DatedRow => {
    const [stamps, trip, columns] = [rows[at], trips[at], columnsOf(list, row)];
    const anchor = anchorOf(stamps);
    const done = (from: DatedRow['from'], day: number | undefined) => ({
      row,
      anchor,
      trip,
      from,
      day: (above = day),
    });
    if (!anchor) return { row, trip, from: 'time' };
    if (stamps.target.stamp?.date) return done('time', dayIn(row, stamps.target));
    if (stamps.planned?.stamp?.date) return done('time', dayIn(row, stamps.planned));
    if (trip.departure?.stamp?.date && !anchor.dayGiven)
      return done('time', dayIn(row, trip.departure, trip.overnight));

    const cell = cellAt(row, columns.date);
    if (!givesNoTime(cell)) {
      const date = readDate(cell) ?? dateOfSerial(cell, table.epoch);
      const remedy = 'Enter one such as 2026-03-01, or put the column aside with --map date=none.';
      const day = date ? reader.day(date, cell) : new Unread(`${blankOr(cell, 'a date')}. ${remedy}`);
      return done('cell', recorded(row, columns.date!, day));
    }
    const edge = EDGES.find((one) => stamps[one]?.stamp?.date);
    if (edge)
      return done('time', dayIn(row, stamps[edge]!, daysFromEdge(anchor, stamps[edge]!.stamp!, edge)));
    const headed = dayOfHeading(row);
    if (headed !== undefined) return done('above', recorded(row, stamps.target.column, headed));
    if (above !== undefined) found.note('A row without a date took the date of the row above.', row.line);
    else
      recorded(
        row,
        columns.date ?? columns.target!,
        new Unread('it has no date, though other rows have. Add one.'),
      );
    return done('above', above);
  });
  return landingDays(list, dates);
}

/** Midnight may fall between a target without a date and the time that lends it one. */
function daysFromEdge(target: Stamp, lender: Stamp, edge: (typeof EDGES)[number]): number {
  const ahead = target.dayGiven ? 0 : target.seconds - lender.seconds;
  if (ahead < -DAY / 2 && edge !== 'latest') return 1;
  return ahead > DAY / 2 && edge !== 'earliest' ? -1 : 0;
}

/** The day of a row's heading. One without a year counts on from the heading before it. */
function headingReader({ table }: List, reader: TimeReader): (row: Row) => number | Unread | undefined {
  const days = new Map<DayHeading | undefined, number | Unread>();
  const headings = [...new Set(table.rows.flatMap((row) => table.headings.get(row)?.day ?? []))];
  const firstDated = headings.findIndex(({ date }) => date);
  const stepTo = (at: number) => {
    const [{ place, cycle }, before] = [headings[at], headings[at - 1]];
    if (cycle === undefined || cycle !== before.cycle) return 1;
    const step = modulo(place! - before.place!, cycle);
    // Rows may be out of order: Saturday after Sunday is the day before.
    return step > Math.ceil(cycle / 2) ? step - cycle : step;
  };
  const plus = (day: number | Unread, step: number) => (day instanceof Unread ? day : day + step);
  for (let at = Math.max(0, firstDated); at < headings.length; at++) {
    const { date, text, line } = headings[at];
    const day = date ? reader.day(date, text) : at === 0 ? 0 : plus(days.get(headings[at - 1])!, stepTo(at));
    days.set(
      headings[at],
      day instanceof Unread && date ? new Unread(`its heading on line ${line}: ${day.reason}`) : day,
    );
  }
  for (let at = firstDated - 1; at >= 0; at--)
    days.set(headings[at], plus(days.get(headings[at + 1])!, -stepTo(at + 1)));
  // A board often heads only the day that follows midnight.
  if (headings.length > 0) days.set(undefined, plus(days.get(headings[0])!, -1));
  return (row) => days.get(table.headings.get(row)?.day);
}

/** The day of each row of a list without dates. */
function impliedDays({ options, found, table, settings, newsOf }: List, rows: RowStamps[]): number[] {
  const firstDay = settings.clock ? anchorsOf(settings.clock).midnight / DAY : 0;
  const anchors = rows.map(anchorOf);
  const days = anchors.map(() => firstDay);
  // A list that writes 24:10 or 00:10 +1 anywhere says for itself what falls on the next day.
  if (
    settings.clock ||
    (newsOf && options.dayStart === undefined) ||
    (options.dayStart === undefined && anchors.some((anchor) => anchor?.dayGiven && anchor.seconds !== DAY))
  )
    return days;

  const open = anchors.flatMap((anchor, at) =>
    anchor && !anchor.dayGiven ? [{ at, time: anchor.seconds }] : [],
  );
  const times = open.map(({ time }) => time);
  const later = daysOf(times, options.dayStart);
  open.forEach(({ at }, nth) => {
    days[at] += later[nth];
    if (later[nth] > 0)
      found.note(
        'The list crosses midnight: some times were put on the next day. To change that, set --day-start.',
        table.rows[at].line,
      );
  });
  if (options.dayStart === undefined && !later.some(Boolean) && hugsMidnight(times))
    found.note(
      'All times were put on one day. If those just after midnight belong to the next, set --day-start.',
    );
  return days;
}

import { dateOfDay, DAY, isZone, offsetsOf } from '../../display/clock-zone.ts';
import { clockFace, clockOn, NO_DATE } from '../../display/clock.ts';
import { InputError } from '../../engine/model/flaws.ts';
import type { Clock } from '../../engine/model/scenario.ts';
import { Unread } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { blankOr, cellAt, columnName, readCell, valuesIn } from '../table/table.ts';
import { nearest } from '../time/midnight.ts';
import { anchorsOf, TimeReader } from '../time/reader.ts';
import { readDate, type Stamp } from '../time/stamp.ts';
import { STYLE_NOTES, type TimeStyle, timeStyleOf } from '../time/style.ts';
import { givesNoTime } from '../words/cell-words.ts';
import { LOCAL } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import { tripsOf } from './date-owner.ts';
import { anchorOf, targetDays } from './days.ts';
import { daysBeside } from './known-days.ts';
import type { Reason } from './left-out.ts';
import { columnsOf, type List } from './list.ts';
import { notePileUp } from './placeholders.ts';
import {
  cellReader,
  EDGES,
  type Given,
  mayBeBlank,
  type RowStamps,
  stampsOf,
  type TimeField,
} from './stamps.ts';
import { targetCellsOf, type TimeCell } from './target-cells.ts';

/** A time that could not be read keeps its text. One that the row does not give is absent. */
export type RowTimes = Partial<Record<TimeField, number | string>>;

export interface Timeline {
  clock?: Clock;
  rows: RowTimes[];
}

const TIME_FIELDS = ['target', ...EDGES] as const;

/** Reads the time columns of a list onto one line of time. */
export function readTimeline(list: List, leftOut: (Reason | undefined)[], ownUnits: boolean): Timeline {
  const { table, columns, options, found, settings, newsOf } = list;
  const targets = targetCellsOf(list, leftOut);
  const cellsOf = (field: TimeField, column: number) =>
    field === 'target'
      ? targets.flatMap((cells) => cells.find((cell) => cell.column !== columns.status)?.text ?? [])
      : valuesIn(table, column).filter((cell) => !givesNoTime(cell));
  const timeColumns = TIME_FIELDS.flatMap((field) => {
    const at = columns[field];
    return at === undefined
      ? []
      : { name: columnName(table, at), header: table.headers[at], cells: cellsOf(field, at) };
  });
  const complete = [columns.earliest, columns.latest, columns.latePenalty].every((at) => at !== undefined);
  const hints = {
    ownUnits,
    complete,
    hasDates: (columns.date ?? settings.clock ?? newsOf?.clock) !== undefined,
  };
  const isPlain =
    settings.plainTimes ||
    (newsOf && !newsOf.clock && !timeColumns[0].cells.some((cell) => cell.includes(':')));
  const style = isPlain ? 'plain' : timeStyleOf(timeColumns, hints, options, found);
  if (STYLE_NOTES[style]) found.note(STYLE_NOTES[style]);
  if (style !== 'plain' || settings.clock)
    return clockTimeline(list, targets, style === 'plain' ? 'clock' : style);
  if (options.zone) found.note('The times are plain numbers, so --zone has no effect.');
  return { rows: table.rows.map((row, at) => plainTimes(list, row, targets[at])) };
}

function plainTimes(list: List, row: Row, targets: TimeCell[]): RowTimes {
  const { table, found, readNumber } = list;
  const columns = columnsOf(list, row);
  const read = (cell: string) => {
    const time = readNumber(cell);
    return time instanceof Unread && !/\d[.,]\d{3}$/.test(cell)
      ? new Unread(`${blankOr(cell, 'a time')}. Enter a whole number, as in the other rows.`)
      : time;
  };
  const times: RowTimes = { target: readCell(table, row, targets[0]?.column ?? columns.target, found, read) };
  for (const edge of EDGES) {
    const column = columns[edge];
    if (column !== undefined && !(mayBeBlank(edge, list) && givesNoTime(cellAt(row, column))))
      times[edge] = readCell(table, row, column, found, read);
  }
  return times;
}

function clockTimeline(list: List, targets: TimeCell[][], style: TimeStyle): Timeline {
  const { table, columns, options, found, settings } = list;
  const reader = new TimeReader(style, list.readNumber, options, found, table.epoch);
  const known = settings.clock ? undefined : list.newsOf?.clock;
  const hasKnownDate = known !== undefined && clockFace(known).date !== NO_DATE;
  if (hasKnownDate) reader.nearDay = anchorsOf(known).midnight / DAY;
  const rows = stampsOf(list, targets, reader, style);
  notePileUp(
    list,
    rows.map(({ target }) => target.stamp),
  );
  const trips = tripsOf(list, rows.map(anchorOf), cellReader(list, reader, style));
  const used = rows.flatMap((row) => TIME_FIELDS.flatMap((field) => (row[field]?.stamp ? row[field] : [])));
  const dates = [
    ...[...used, ...rows.map(({ planned }) => planned), ...trips.map(({ departure }) => departure)].map(
      (given) => given?.stamp?.date,
    ),
    ...table.rows.flatMap((row) => [
      readDate(cellAt(row, columnsOf(list, row).date)),
      table.headings.get(row)?.day?.date,
    ]),
  ];
  const dated = columns.date !== undefined || dates.some(Boolean);
  const zone =
    options.zone ??
    settings.clock?.zone ??
    (known && clockFace(known).zone) ??
    zoneOfList(list, [...used, ...rows.flatMap(({ planned }) => planned ?? [])]);
  if (!dated && !settings.clock && !hasKnownDate) {
    found.note('The list has no dates.');
    for (const { stamp } of used) inWallTime(list, stamp!, reader, zone);
  }
  reader.learnOrder(
    dates,
    [columns.date, columns.target, columns.scheduled].flatMap((at) => table.headers[at ?? -1] ?? []),
  );
  const ownDays = targetDays(list, rows, trips, reader, dated);
  const days = known && !dated ? onKnownDays(list, known, rows, ownDays, reader, zone) : ownDays;
  const moments = rows.map((row, at) => momentsOf(list, table.rows[at], row, days[at], reader, zone));

  const first = Math.min(...moments.map(({ target }) => (typeof target === 'number' ? target : Infinity)));
  const date =
    dated && first < Infinity ? dateOfDay(Math.floor((first + offsetsOf(zone)(first)) / DAY)) : NO_DATE;
  const clock = settings.clock
    ? { ...settings.clock, ...(options.zone && { zone }) }
    : known && !dated
      ? known
      : clockOn(/^\d{4}-/.test(date) ? date : NO_DATE, zone);
  const { origin } = anchorsOf(clock);
  for (const row of moments)
    for (const field of TIME_FIELDS) if (typeof row[field] === 'number') row[field] -= origin;
  return { clock, rows: moments };
}

/** Counts a list's days from the date of the scenario that it updates. Each row goes where its flight is. */
function onKnownDays(
  list: List,
  clock: Clock,
  rows: RowStamps[],
  days: (number | undefined)[],
  reader: TimeReader,
  zone: string,
): (number | undefined)[] {
  const { origin, midnight } = anchorsOf(clock);
  const times = rows.map(({ target: { stamp } }, at) => {
    if (!stamp || stamp.dayGiven || days[at] === undefined || list.options.dayStart !== undefined)
      return undefined;
    const reading = midnight + days[at] * DAY + stamp.seconds;
    return 2 * reading - reader.readingAt(reading, stamp, zone) - origin;
  });
  return daysBeside(list, list.newsOf!, times).map((more, at) => {
    if (more !== 0)
      list.found.note(
        "Some times were put on another day than the scenario's date, beside its flights. To change that, set --day-start.",
        list.table.rows[at].line,
      );
    return days[at] === undefined ? undefined : midnight / DAY + days[at] + more;
  });
}

/** The zone in which to show a list when the user names none: the one that its zone column or header names, or UTC. */
function zoneOfList({ table, found }: List, times: Given[]): string {
  const isZoned = ({ stamp }: Given) => stamp?.offset !== undefined || stamp?.zoneName !== undefined;
  const local = times.find((time) => !isZoned(time) && LOCAL.test(wordsOf(table.headers[time.column])));
  const zoned = times.find((time) => isZoned(time) && time.column !== local?.column);
  if (local && zoned)
    throw new InputError(
      `${columnName(table, local.column)} is in local time, and ${columnName(table, zoned.column)} is not. Set --zone.`,
    );
  const [name, ...others] = new Set(
    times.map(({ stamp, text }) => (/[a-z]\//i.test(text) ? undefined : stamp?.zoneName)),
  );
  const zone = name?.includes('/') && others.length === 0 && isZone(name) ? name : 'UTC';
  found.note(
    times.every(isZoned)
      ? `Times are shown in ${zone}. To change that, set --zone.`
      : 'Times without an offset were read as UTC. If they are local, set --zone.',
  );
  return zone;
}

/** A list without dates is set in 1970, when many zones kept other time. Its stamps get the offsets that make up for that. */
function inWallTime({ found }: List, stamp: Stamp, reader: TimeReader, zone: string): void {
  const isElsewhere =
    stamp.offset !== undefined || (stamp.zoneName?.includes('/') && stamp.zoneName !== zone);
  const [own, shown] = [stamp, { seconds: 0 }].map((one) => reader.usualOffset(one, zone));
  if (!isElsewhere || own === undefined || shown === undefined) return;
  if (zone !== 'UTC' || stamp.zoneName)
    found.note(`Without a date, times were turned into those of ${zone} as the clocks stand in January.`);
  stamp.offset = own - shown + offsetsOf(zone)(0);
}

/** The target falls on its row's day. Other times without a date go to the day that is nearest the target. */
function momentsOf(
  list: List,
  row: Row,
  stamps: RowStamps,
  day: number | undefined,
  reader: TimeReader,
  zone: string,
): RowTimes {
  const times: RowTimes = {};
  const isOpen = (stamp?: Stamp): stamp is Stamp => stamp !== undefined && !stamp.date && !stamp.dayGiven;
  for (const field of TIME_FIELDS) {
    if (!stamps[field]) continue;
    const [{ stamp, column, text }, { target }] = [stamps[field], times];
    if (!stamp || day === undefined) {
      times[field] = text;
      continue;
    }
    times[field] = readCell(list.table, row, column, list.found, () => {
      const ownDay = stamp.date ? reader.day(stamp.date, text) : day;
      if (ownDay instanceof Unread) return ownDay;
      if (typeof target !== 'number' || !isOpen(stamp) || list.settings.clock)
        return reader.moment(ownDay * DAY + stamp.seconds, stamp, zone, text);
      const [earliest, latest] = [stamps.earliest?.stamp, stamps.latest?.stamp];
      const span =
        field !== 'pin.time' && isOpen(earliest) && isOpen(latest) ? [earliest, latest] : [stamp, stamp];
      const [from, to] = nearest(reader.readingAt(target, stamp, zone), span[0].seconds, span[1].seconds);
      return reader.moment(field === 'latest' ? to : from, stamp, zone, text);
    });
  }
  return times;
}

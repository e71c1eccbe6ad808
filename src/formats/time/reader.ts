import {
  dateOfDay,
  DAY,
  dayOfDate,
  isZone,
  momentsReading,
  type OffsetAt,
  offsetsOf,
  showOffset,
} from '../../display/clock-zone.ts';
import { clockFace, NO_DATE } from '../../display/clock.ts';
import type { Clock } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { type Findings, Unread } from '../findings.ts';
import type { ImportOptions } from '../options.ts';
import type { NumberReader } from '../table/numbers.ts';
import { blankOr } from '../table/table.ts';
import {
  type DateOrder,
  dayOf,
  orderNamedIn,
  orderProvedBy,
  SERIAL_1970,
  type WrittenDate,
} from './dates.ts';
import { nearest } from './midnight.ts';
import { doubtAbout, readDate, readStamp, type Stamp } from './stamp.ts';
import type { TimeStyle } from './style.ts';

const A_RECENT_JANUARY = Date.UTC(2026, 0, 15) / 1000;
const UNIT_SECONDS: Partial<Record<TimeStyle, number>> = { minutes: 60, hours: 3600 };

/** A date cell that has lost its format shows its count of days. */
export function dateOfSerial(cell: string, epoch = 0): WrittenDate | undefined {
  if (!/^[3-6]\d{4}(\.0)?$/.test(cell)) return undefined;
  const [year, month, day] = dateOfDay(Number(cell) + epoch - SERIAL_1970)
    .split('-')
    .map(Number);
  return { year, month, day };
}

/** Turns cells into stamps, and stamps into moments, in one file's own style. */
export class TimeReader {
  private readonly style: TimeStyle;
  private readonly readNumber: NumberReader;
  private readonly options: ImportOptions;
  private readonly found: Findings;
  private readonly zones = new Map<string, OffsetAt | undefined>();
  private readonly epoch: number;
  /** The day that settles a doubtful date, where a call gives none. */
  nearDay?: number;
  private order?: DateOrder;
  private isOrderNamed = false;

  constructor(
    style: TimeStyle,
    readNumber: NumberReader,
    options: ImportOptions,
    found: Findings,
    epoch = 0,
  ) {
    this.style = style;
    this.epoch = epoch;
    this.readNumber = readNumber;
    this.options = options;
    this.found = found;
    this.order = options.dateOrder;
  }

  stamp(cell: string): Stamp | Unread {
    const doubt = doubtAbout(cell);
    if (doubt) return new Unread(`${quoted(cell)} ${doubt}.`);
    const stamp = this.stampOfNumber(cell) ?? readStamp(cell.replace(/^(\d{1,6})\.0$/, '$1'));
    if (stamp && !Number.isInteger(stamp.seconds)) this.found.note('Fractions of a second were rounded.');
    if (stamp) return { ...stamp, seconds: Math.round(stamp.seconds) };
    const fault = readDate(cell) ? `${quoted(cell)} has no time of day` : blankOr(cell, 'a time');
    return new Unread(`${fault}. Enter one such as 07:05, 0705 or 2026-03-01 07:05:30.`);
  }

  /** Learns whether the day or the month comes first: from a date that can be only one of them, or from a header. */
  learnOrder(dates: (WrittenDate | undefined)[], headers: string[]): void {
    if (this.order) return;
    const named = headers.map(orderNamedIn).find(Boolean);
    // A spreadsheet may have saved the dates in another order than its header says.
    const proved = named === 'ymd' ? undefined : orderProvedBy(dates);
    this.order = proved ?? named;
    this.isOrderNamed = named !== undefined && named === this.order;
    if (this.order && dates.some((date) => date?.open || date?.dotted))
      this.found.note(
        `Dates have the ${{ dmy: 'day', mdy: 'month', ymd: 'year' }[this.order]} first, as ${proved ? 'some of them show' : 'their header says'}.`,
      );
  }

  /** Days since 1970. A doubtful date is taken the way that puts it on or beside `near`, if that is given. */
  day(date: WrittenDate, cell: string, near = this.nearDay): number | Unread {
    const days = [
      dayOf(date.dotted && this.isOrderNamed ? { ...date, open: true } : date, this.order ?? 'dmy'),
    ];
    if (date.open && !this.order && date.day !== date.month) days.push(dayOf(date, 'mdy'));
    const possible = days.filter((day) => day !== undefined);
    if (possible.length === 0)
      return new Unread(
        `${quoted(cell)} is not a date of the calendar${this.order && date.open ? ` in the order ${this.order}` : ''}. Correct it.`,
      );
    const day =
      possible.length === 1
        ? possible[0]
        : possible.find((one) => near !== undefined && Math.abs(one - near) <= 1);
    return (
      day ??
      new Unread(
        `${quoted(cell)} may be ${possible.map(dateOfDay).join(' or ')}. Set --date-order to dmy or mdy.`,
      )
    );
  }

  /** Seconds since 1970 at which the clocks read so, by the stamp's own offset or zone, or else in `zone`. */
  moment(reading: number, { offset, zoneName }: Stamp, zone: string, cell: string): number | Unread {
    if (offset !== undefined) return reading - offset;
    const named = zoneName?.includes('/') ? zoneName : undefined;
    const offsetAt = this.offsetsIn(named ?? zone);
    if (!offsetAt || (zoneName && !named && !this.options.zone))
      return new Unread(
        `${quoted(cell)} names no one time zone. Write its offset, as in +05:30, or set --zone.`,
      );
    const moments = momentsReading(reading, offsetAt);
    if (moments.length === 1) return moments[0];
    if (moments.length === 0)
      return new Unread(
        `the clocks of ${named ?? zone} skip ${quoted(cell)} when they go forward. Correct it, or set --zone.`,
      );
    const offsets = moments.map((moment) => showOffset(reading - moment)).join(' or ');
    return new Unread(
      `the clocks of ${named ?? zone} show ${quoted(cell)} twice when they go back. Add its offset: ${offsets}.`,
    );
  }

  /** What the clocks that a stamp goes by read at a moment. */
  readingAt(moment: number, { offset, zoneName }: Stamp, zone: string): number {
    return moment + (offset ?? this.offsetsIn(zoneName?.includes('/') ? zoneName : zone)?.(moment) ?? 0);
  }

  /** A zone's offset for a list without dates: that of a recent January, since 1970's is often no longer kept. */
  usualOffset({ offset, zoneName }: Stamp, zone: string): number | undefined {
    return offset ?? this.offsetsIn(zoneName ?? zone)?.(A_RECENT_JANUARY);
  }

  private offsetsIn(zone: string): OffsetAt | undefined {
    if (!this.zones.has(zone))
      this.zones.set(zone, this.zones.size < 100 && isZone(zone) ? offsetsOf(zone) : undefined);
    return this.zones.get(zone);
  }

  private stampOfNumber(cell: string): Stamp | undefined {
    if (this.style === 'clock') return undefined;
    if (this.style === 'ddhhmm') {
      const [, day, time] = /^(\d\d)\/?(\d{4}.*)$/.exec(cell) ?? [];
      const stamp = day ? readStamp(time) : undefined;
      return stamp && { ...stamp, seconds: stamp.seconds + (Number(day) - 1) * DAY, dayGiven: true };
    }
    const value = this.readNumber(cell);
    if (value instanceof Unread || Math.abs(value) > 1e13) return undefined;
    const since1970 = { date: { year: 1970, month: 1, day: 1 } };
    if (this.style === 'unix') return { ...since1970, seconds: value, offset: 0 };
    if (this.style === 'unix-ms') return { ...since1970, seconds: value / 1000, offset: 0 };
    if (this.style !== 'serial')
      return {
        seconds: Number((value * (UNIT_SECONDS[this.style] ?? 1)).toFixed(3)),
        dayGiven: this.style !== 'hours' || value >= 24,
      };
    if (value < 2) return { seconds: Math.round(value * DAY), dayGiven: value >= 1 };
    return { ...since1970, seconds: Math.round((value + this.epoch - SERIAL_1970) * DAY) };
  }
}

/** A clock's origin, and the midnight that begins its date, in seconds since 1970: by UTC and by its own clocks. */
export function anchorsOf(clock: Clock): { origin: number; midnight: number } {
  return {
    origin: Math.round(Date.parse(clock.origin) / 1000),
    midnight: (dayOfDate(clockFace(clock).date ?? NO_DATE) ?? 0) * DAY,
  };
}

/** Reads cells as times of a scenario that exists. One without a date goes to the day nearest `near`. */
export function timeReaderFor(
  clock: Clock | undefined,
  readNumber: NumberReader,
  options: ImportOptions,
  found: Findings,
): (cell: string, near?: number) => number | Unread {
  if (!clock) return readNumber;
  const reader = new TimeReader('clock', readNumber, options, found);
  const { origin, midnight } = anchorsOf(clock);
  const zone = clock.zone ?? 'UTC';
  const undated = clockFace(clock).date === NO_DATE;
  return (cell, near) => {
    const serial = /^(0|[3-7]\d{4})[.,]\d{3,}$/.test(cell);
    const stamp = (serial ? new TimeReader('serial', readNumber, options, found) : reader).stamp(cell);
    if (stamp instanceof Unread) return stamp;
    const around = near === undefined ? undefined : reader.readingAt(origin + near, stamp, zone);
    const day =
      stamp.date && reader.day(stamp.date, cell, around === undefined ? undefined : Math.floor(around / DAY));
    if (day instanceof Unread) return day;
    let reading = (day === undefined ? midnight : day * DAY) + stamp.seconds;
    if (
      day === undefined &&
      !stamp.dayGiven &&
      around !== undefined &&
      (!undated || Math.abs(around - reading) > DAY * 0.75)
    )
      [reading] = nearest(around, stamp.seconds);
    const moment = reader.moment(reading, stamp, zone, cell);
    return moment instanceof Unread ? moment : moment - origin;
  };
}

import type { Clock } from '../engine/model/scenario.ts';
import { readNumber, readTypedTime } from './clock-typing.ts';
import { dateOfDay, DAY, dayOfDate, momentsReading, offsetsOf, showOffset, twoDigits } from './clock-zone.ts';

/** Shows and reads a scenario's times: in its own zone, never the computer's, or as plain units. */
export interface ClockFace {
  /** Undefined for plain units. */
  zone: string | undefined;
  /** The scenario's date, as in `2026-03-01`. Undefined for plain units. */
  date: string | undefined;
  /** `07:05:30`; `00:03:00 +1` on the next day; with its UTC offset in an hour that the clocks repeat. */
  time: (time: number) => string;
  /** For an axis: `07:05`, with seconds only if there are any. */
  short: (time: number) => string;
  /** The date on which a time falls; empty for plain units. */
  dateAt: (time: number) => string;
  /** What the clocks read, in seconds from the midnight that begins the scenario's date. */
  reading: (time: number) => number;
  /** The times at which the clocks read so: none if they skip the reading, two if they repeat it. */
  timesReading: (reading: number) => number[];
  /** `2:10` or `1:02:10`. */
  duration: (length: number) => string;
  /** `157 s`. */
  gap: (length: number) => string;
  /** Undefined if the text is no time. One typed without a day goes on the day of `near`, or across a midnight close to it. */
  read: (text: string, near?: number) => number | undefined;
}

/** The date of a scenario whose times came without one. It is never shown. */
export const NO_DATE = '1970-01-01';

/** A typed time crosses midnight if that brings it this close to its neighbour. */
const NEARBY = 8 * 3600;

const PLAIN: ClockFace = {
  zone: undefined,
  date: undefined,
  time: String,
  short: String,
  dateAt: () => '',
  reading: (time) => time,
  timesReading: (reading) => [reading],
  duration: String,
  gap: String,
  read: (text) => readNumber(text),
};

const faces = new Map<string, ClockFace>();

/** Equal clocks give the very same face, so this is cheap to call for every cell. */
export function clockFace(clock: Clock | undefined): ClockFace {
  if (!clock) return PLAIN;
  const key = `${clock.origin} ${clock.zone}`;
  const face = faces.get(key) ?? zonedFace(clock);
  faces.set(key, face);
  return face;
}

/** The clock whose times count from the start of a date in a zone. */
export function clockOn(date: string, zone: string): Clock {
  const offsetAt = offsetsOf(zone);
  const midnight = (dayOfDate(date) ?? NaN) * DAY;
  const [start = midnight - offsetAt(midnight - DAY)] = momentsReading(midnight, offsetAt);
  return { origin: `${date}T00:00:00${start === midnight ? 'Z' : showOffset(midnight - start)}`, zone };
}

/** A real moment, to the minute, as the clocks of a zone read it: `2026-03-01 07:05`. */
export function momentIn(zone: string, moment: Date): string {
  const face = zonedFace({ origin: `${moment.toISOString().slice(0, 16)}:00Z`, zone });
  return `${face.dateAt(0)} ${face.short(0)}`;
}

function zonedFace({ origin: written, zone = 'UTC' }: Clock): ClockFace {
  const offsetAt = offsetsOf(zone);
  // `Date.parse` would read a time with no offset in the computer's zone.
  const origin = Math.round(Date.parse(/T[\d:.]+$/.test(written) ? `${written}Z` : written) / 1000);
  const localOrigin = (origin + offsetAt(origin)) / DAY;
  const firstDay = Number.isInteger(localOrigin)
    ? localOrigin
    : (dayOfDate(written.slice(0, 10)) ?? Math.floor(localOrigin));
  const midnight = firstDay * DAY;

  const reading = (time: number) => Math.round(origin + time) + offsetAt(origin + time) - midnight;
  const dayAt = (time: number) => Math.floor(reading(time) / DAY);
  const timesReading = (read: number) => momentsReading(midnight + read, offsetAt).map((at) => at - origin);
  const timeOfDay = (time: number) => showSeconds(reading(time) - dayAt(time) * DAY);

  return {
    zone,
    date: dateOfDay(firstDay),
    reading,
    timesReading,
    time(time) {
      const day = dayAt(time);
      const offset =
        timesReading(reading(time)).length > 1 ? ` UTC${showOffset(offsetAt(origin + time))}` : '';
      if (Math.abs(day) > 99) return `${dateOfDay(firstDay + day)} ${timeOfDay(time)}${offset}`;
      return `${timeOfDay(time)}${day === 0 ? '' : ` ${day > 0 ? '+' : ''}${day}`}${offset}`;
    },
    short: (time) => timeOfDay(time).replace(/:00$/, ''),
    dateAt: (time) => dateOfDay(firstDay + dayAt(time)),
    duration: (length) =>
      (length < 0 ? '-' : '') + showSeconds(Math.round(Math.abs(length))).replace(/^(00:)?0?/, ''),
    gap: (length) => `${length} s`,
    read(text, near) {
      const typed = readTypedTime(text);
      if (!typed) return undefined;
      const { seconds, offset } = typed;
      let day = typed.date === undefined ? typed.days : typed.date - firstDay;
      if (day === undefined && near !== undefined && seconds < DAY) {
        const closest = Math.round((reading(near) - seconds) / DAY);
        day = Math.abs(closest * DAY + seconds - reading(near)) <= NEARBY ? closest : dayAt(near);
      }
      const read = (day ?? 0) * DAY + seconds;
      if (offset !== undefined) return midnight + read - offset - origin;
      const [first, second = first] = timesReading(read);
      return near !== undefined && Math.abs(second - near) < Math.abs(first - near) ? second : first;
    },
  };
}

const showSeconds = (seconds: number) =>
  [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map(twoDigits).join(':');

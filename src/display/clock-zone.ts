/** Seconds that a zone's clocks stand ahead of UTC, at a moment given in seconds since 1970. */
export type OffsetAt = (moment: number) => number;

export const DAY = 86_400;
const HOUR = 3600;
/** `Date` ends not far beyond this many seconds. */
const LAST_MOMENT = 8e12;

export function isZone(zone: string): boolean {
  try {
    offsetsOf(zone);
    return true;
  } catch {
    return false;
  }
}

/** Throws a `RangeError` for an unknown zone. Asks `Intl`, which is slow, only once for each hour. */
export function offsetsOf(zone: string): OffsetAt {
  if (zone === 'UTC') return () => 0;
  const format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
  const ask: OffsetAt = (moment) => {
    const text = format.format(Math.max(-LAST_MOMENT, Math.min(LAST_MOMENT, moment)) * 1000);
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
    return (sign && sign !== '+' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds));
  };
  const byHour = new Map<number, number>();
  const onTheHour = (hour: number) => {
    const offset = byHour.get(hour) ?? ask(hour * HOUR);
    byHour.set(hour, offset);
    return offset;
  };
  return (moment) => {
    const hour = Math.floor(moment / HOUR);
    return onTheHour(hour) === onTheHour(hour + 1) ? onTheHour(hour) : ask(moment);
  };
}

/** The moments at which the clocks read so: none if they skip the reading, two if they repeat it. */
export function momentsReading(reading: number, offsetAt: OffsetAt): number[] {
  const offsets = new Set([offsetAt(reading - DAY), offsetAt(reading + DAY)]);
  return [...offsets].map((offset) => reading - offset).filter((at) => at + offsetAt(at) === reading);
}

/** Days since 1970 of a date written `2026-03-01`; undefined if there is no such date. */
export function dayOfDate(date: string): number | undefined {
  const day = Date.parse(`${date}T00:00:00Z`) / 1000 / DAY;
  return Number.isInteger(day) && dateOfDay(day) === date ? day : undefined;
}

export const dateOfDay = (day: number): string => new Date(day * DAY * 1000).toJSON()?.split('T')[0] ?? '';

export const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** As in `+05:30`. */
export function showOffset(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / 60);
  return `${offset < 0 ? '-' : '+'}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

import { dayOfDate } from './clock-zone.ts';

/** A number, or the text that was typed for it and could not be read. */
export type DraftFigure = number | string;

/** What a typed time says, before a day and a zone give it a meaning. */
export interface TypedTime {
  /** Since midnight; a day or more for `24:10`. */
  seconds: number;
  /** Days since 1970, if a date was typed. */
  date?: number;
  /** Days after the scenario's date, if typed as in `00:03 +1`. */
  days?: number;
  /** Seconds ahead of UTC, if typed. */
  offset?: number;
}

const TIME = new RegExp(
  '^(?:(?<date>\\d{4}-\\d\\d-\\d\\d)[t ] *)?' +
    '(?:(?<spaced>\\d{1,2}(?::\\d\\d){1,2})(?:\\.0+)?|(?<packed>\\d{3,4}|\\d{6}))' +
    ' *(?<half>am|pm)?' +
    ' *(?<days>[+-]\\d{1,3})?' +
    ' *(?<zone>z|utc|(?:utc)?[+-]\\d\\d:\\d\\d)?$',
);

/** Reads `7:05`, `0705`, `07:05:30`, `7:05 pm`, `00:03 +1` or a time with its date. */
export function readTypedTime(text: string): TypedTime | undefined {
  const typed = TIME.exec(text.trim().toLowerCase().replace('−', '-').replace(/\s/g, ' '))?.groups;
  // `07:05-07:15` is a slot, not a time that is seven hours behind UTC.
  if (!typed || /^\s*[\d:]+[-−]\d\d:\d\d\s*$/.test(text)) return undefined;
  const { spaced, packed, half, zone } = typed;
  const [hours, minutes, seconds = 0] = (spaced?.split(':') ?? packed.padStart(4, '0').match(/../g)).map(
    Number,
  );
  // Timetables run on past 24:00, but four bare digits that do so are more likely a slip.
  const lastHour = half ? 12 : spaced ? 47 : minutes + seconds === 0 ? 24 : 23;
  if (hours > lastHour || minutes > 59 || seconds > 59) return undefined;

  const date = typed.date ? dayOfDate(typed.date) : undefined;
  if (typed.date && (date === undefined || typed.days)) return undefined;
  const hour = half ? (hours % 12) + (half === 'pm' ? 12 : 0) : hours;
  return {
    seconds: hour * 3600 + minutes * 60 + seconds,
    date,
    days: typed.days ? Number(typed.days) : undefined,
    offset: zone ? offsetIn(zone) : undefined,
  };
}

function offsetIn(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
}

/** Reads `12`, `1.5` or `1,5`. Refuses `1,500`, which is two different numbers in two countries. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) || /^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain))
    return undefined;
  const value = Number(plain.replace(',', '.'));
  return Number.isFinite(value) ? value + 0 : undefined;
}

import { DAY } from '../../display/clock-zone.ts';
import { withoutWords } from '../words/cell-words.ts';
import { takeDate, type WrittenDate } from './dates.ts';

/** What a cell says about a time, before a day and a zone give it a meaning. */
export interface Stamp {
  /** Since midnight. A day or more for a duration, for `24:10`, or for `00:10 +1`. */
  seconds: number;
  date?: WrittenDate;
  /** Seconds ahead of UTC. */
  offset?: number;
  /** A zone's name that gives no one offset, such as `IST`. */
  zoneName?: string;
  /** Whether the text itself says on which day after the first it falls. */
  dayGiven?: boolean;
}

const HOUR = 3600;

/** Only names that mean one thing. */
const ZONE_HOURS = new Map(
  Object.entries({
    z: 0,
    zulu: 0,
    utc: 0,
    gmt: 0,
    wet: 0,
    west: 1,
    bst: 1,
    cet: 1,
    cest: 2,
    eet: 2,
    eest: 3,
    msk: 3,
    мск: 3,
    trt: 3,
    hkt: 8,
    sgt: 8,
    jst: 9,
    kst: 9,
    est: -5,
    edt: -4,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  }),
);

const TIME = new RegExp(
  '^(?:(?<hours>\\d{1,4})(?<mark>[:.h])(?<minutes>\\d\\d)(?:[:.](?<seconds>\\d\\d(?:[.,]\\d+)?))?' +
    '|(?<packed>\\d{1,6}))' +
    '(?: ?(?<half>[ap])\\.?(?: ?m\\.?)?(?![a-z]))?' +
    '(?: ?\\(?(?<days>[+-]\\d)d?\\)?(?![\\d:]))?' +
    '(?: ?\\(?(?<zone>[a-zа-я]{1,5})(?![a-z/])\\)?)?' +
    '(?: ?(?<sign>[+-])(?<offset>\\d\\d?(?::?\\d\\d)?))?' +
    '(?: ?(?<region>\\[[\\w/+-]+\\]|\\([a-z ]+\\)|[a-z]+/[\\w/-]+|[a-z]{3,4}))?$',
);
const HOURS_AND_MINUTES = /(\d\d?) ?(?:uhr|[時时点시]) ?(\d\d?) ?[分분]?$/;
const DAYS_FIRST = /^(-?\d{1,3}) ?(?:days?|d|дн\S*|день)[, ]+\+?/;
const SPELT =
  /^(?:p(?:(\d+)d)?t)?(?:(\d+) ?(?:h|hrs?|hours?|ч)\.? ?)?(?:(\d+) ?(?:m|mins?|minutes?|м|мин)\.? ?)?(?:(\d+(?:\.\d+)?) ?(?:s|secs?|seconds?|с|сек)\.?)?$/;

export const plainText = (cell: string): string =>
  cell.slice(0, 100).normalize('NFKC').toLowerCase().replace(/[−–]/g, '-').replace(/ +/g, ' ');

/** Reads a time with or without a date, zone, seconds, colon or AM and PM, or a duration. Bare digits are HHMM. */
export function readStamp(cell: string): Stamp | undefined {
  const text = plainText(withoutWords(cell)).replace(
    HOURS_AND_MINUTES,
    (_, hours: string, minutes: string) => `${hours}:${minutes.padStart(2, '0')}`,
  );
  const [date, rest] = text.length < 9 ? [undefined, text] : takeDate(text);
  const days = DAYS_FIRST.exec(rest);
  const time = readTime(rest.slice(days?.[0].length)) ?? readSpelt(rest);
  // Beside a date, +1 may be an offset as well as a day.
  if (!time || (date && /\d ?[+-]\d$/.test(rest))) return undefined;
  if (days) return { ...time, date, seconds: time.seconds + Number(days[1]) * DAY, dayGiven: true };
  // Spreadsheets and data frames give a bare time the first date that they know.
  return { ...time, date: date && date.year > 1904 ? date : undefined };
}

function readTime(text: string): Stamp | undefined {
  const parts = TIME.exec(text)?.groups;
  if (!parts) return undefined;
  const { packed, half, days, zone } = parts;
  const digits = packed && (half && packed.length < 3 ? `${packed}00` : packed);
  const [hours, minutes, seconds = 0] = digits
    ? digits
        .padStart(digits.length > 4 ? 6 : 4, '0')
        .match(/../g)!
        .map(Number)
    : [parts.hours, parts.minutes, parts.seconds ?? '0'].map((part) => Number(part.replace(',', '.')));
  // A duration may run to any hour. Without seconds, or a colon, so high an hour is more likely a slip.
  const lastHour = half ? 12 : packed ? 29 : parts.seconds ? Infinity : 47;
  if (hours > lastHour || minutes > 59 || seconds >= 60 || (packed && packed.length < 3 && zone))
    return undefined;

  const zoned = zoneIn(parts);
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const total = Number(days ?? 0) * DAY + hour * HOUR + minutes * 60 + seconds;
  return zoned && { ...zoned, seconds: total, dayGiven: days !== undefined || hours > 23 };
}

/** Undefined if what follows the time is no zone. */
function zoneIn({ zone, sign, offset, region }: Record<string, string | undefined>): Zoned | undefined {
  if (sign && offset) {
    const [hours, minutes = 0] = offset
      .replace(/^(\d\d?):?(\d\d)$/, '$1:$2')
      .split(':')
      .map(Number);
    if (hours > 14 || minutes > 59 || (zone && ZONE_HOURS.get(zone) !== 0)) return undefined;
    return { offset: (sign === '-' ? -1 : 1) * (hours * HOUR + minutes * 60) + 0 };
  }
  const hours = ZONE_HOURS.get(zone ?? '');
  if (hours !== undefined) return { offset: hours * HOUR };
  if (region?.includes('/')) return zone ? undefined : { zoneName: region.replace(/[[\]]/g, '') };
  if (region) return undefined;
  if (!zone || /^(l|lt|local|h|hrs|ч)$/.test(zone)) return {};
  return /^[a-z]{2,3}t$/.test(zone) ? { zoneName: zone } : undefined;
}

function readSpelt(text: string): Stamp | undefined {
  const match = /\d/.test(text) ? SPELT.exec(text) : null;
  if (!match) return undefined;
  const [days, hours, minutes, seconds] = match.slice(1).map((part) => Number(part ?? 0));
  return { seconds: days * DAY + hours * HOUR + minutes * 60 + seconds, dayGiven: true };
}

const SPAN = /(^| )(\d\d?)[:.]?(\d\d) ?- ?(\d\d?)[:.]?(\d\d)$/;
const DELAYED = /^\d\d?[:.]?\d\d(?: ?[ap]m)? ?\(?[+-](?:[3-9]|[1-9]\d)\)?$/;

/** A slot such as `07:05-07:15`, or a delay such as `12:30 +10`, would pass for a time with an offset or a day. */
export function doubtAbout(cell: string): string | undefined {
  const text = plainText(withoutWords(cell));
  if (DELAYED.test(text))
    return 'may end in a delay, a day or an offset. Give the time alone, or with its date';
  const [, afterDate, ...parts] = SPAN.exec(text) ?? [];
  const [fromHour, fromMinute, toHour, toMinute] = parts.map(Number);
  const length = (toHour - fromHour) * 60 + toMinute - fromMinute;
  // After a date, whole hours are an offset, as in 2026-03-01 04:30-05:00.
  if (length > 0 && length <= 120 && !(afterDate && toMinute === 0))
    return 'may be a span of time. Give each end its own column or, if the end is an offset, add seconds to the time';
  return undefined;
}

/** Whether a cell can only be a clock time or a duration, and not a plain number. */
export function isClockTime(cell: string): boolean {
  return (
    /\d/.test(cell) &&
    !/^[-+]?[\d ]*[.,]?\d*( ?(s|secs?|seconds?|с|сек))?$/i.test(cell.slice(0, 100).normalize('NFKC')) &&
    readStamp(cell) !== undefined
  );
}

/** The date in a cell that holds nothing else, or only the midnight that spreadsheets add. */
export function readDate(cell: string): WrittenDate | undefined {
  const [date, rest] = takeDate(`${plainText(cell)}${/^\d\d?\.\d\d?\.\d\d$/.test(cell) ? ' 0:00' : ''}`);
  return /^(0?0:00(:00(\.0+)?)?(z|\+00:00)?|12:00(:00)? am)?$/.test(rest) ? date : undefined;
}

export type Zoned = Pick<Stamp, 'offset' | 'zoneName'>;

/** The zone that a header such as "ETA (UTC+3)" or "ETA (Europe/Paris)" gives to its whole column. */
export function zoneNamedIn(header: string): Zoned {
  const region = /\b(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)\/[\w/-]+/.exec(header);
  if (region) return { zoneName: region[0] };
  // EST is left out, as a header means "estimated" by it.
  const zone =
    /(?<!\p{L})(utc|gmt|z|zulu|msk|мск|[ce]es?t|bst|[jk]st|hkt|sgt|[ecmp]dt|pst)( ?[+-] ?[\d:]+)?(?!\p{L})/u.exec(
      plainText(header.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')),
    );
  return (zone && readZone(zone[0])) ?? {};
}

/** A zone alone in its cell: a name, or an offset such as `+02:00`, `UTC+2` or `-5`. */
export function readZone(cell: string): Zoned | undefined {
  const text = plainText(cell).replaceAll(' ', '');
  if (/^[a-z]+\/[\w/+-]+$/.test(text)) return { zoneName: cell };
  const hours = /^(?:utc|gmt)?([+-]?\d\d?(?:\.\d+)?)$/.exec(text)?.[1];
  if (hours) return Math.abs(Number(hours)) <= 14 ? { offset: Number(hours) * HOUR + 0 } : undefined;
  const stamp = readTime(`0:00:00 ${text}`);
  return stamp?.seconds === 0 && !/^[ap]\.?m/.test(text)
    ? { offset: stamp.offset, zoneName: stamp.zoneName }
    : undefined;
}

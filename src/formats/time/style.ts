import { InputError } from '../../engine/model/flaws.ts';
import { quoted } from '../file.ts';
import type { Findings } from '../findings.ts';
import type { ImportOptions } from '../options.ts';
import { wordsOf } from '../words/words.ts';
import { isClockTime, readStamp } from './stamp.ts';

/** What a bare number in a time column means. Under all but `plain`, the scenario has a clock. */
export type TimeStyle =
  | 'plain'
  | 'clock'
  | 'ddhhmm'
  | 'hours'
  | 'minutes'
  | 'seconds'
  | 'unix'
  | 'unix-ms'
  | 'serial';

export interface TimeColumn {
  /** For a message. */
  name: string;
  header: string;
  /** Those that hold a value. */
  cells: string[];
}

export interface StyleHints {
  /** Separation comes with the list, and so is in the list's own units. */
  ownUnits: boolean;
  /** The list has windows and penalties of its own, as research instances do. */
  complete: boolean;
  hasDates: boolean;
}

export const STYLE_NOTES: Partial<Record<TimeStyle, string>> = {
  unix: 'Times were read as seconds since 1970.',
  'unix-ms': 'Times were read as milliseconds since 1970.',
  serial: "Times were read as a spreadsheet's days and fractions of a day.",
  minutes: 'Times were read as minutes.',
  hours:
    'Times were read as decimal hours: 7.25 is 07:15. If they are hours and minutes, set --times to clock.',
};

const says = (columns: TimeColumn[], words: string) =>
  columns.some(({ header }) => new RegExp(`(^| )(${words})( |$)`).test(wordsOf(header)));
const SECONDS = 's|secs?|seconds|с|сек\\S*';
const HOURS = 'h|hrs?|hours?|stunden|heures|horas|ч|час\\S*';
const MINUTES = 'mins?|minutes|мин|минут\\S*';

/** Tells clock times from plain numbers, over all the time columns of a list together. The target's comes first. */
export function timeStyleOf(
  columns: TimeColumn[],
  hints: StyleHints,
  options: ImportOptions,
  found: Findings,
): TimeStyle {
  if (options.times) return options.times;
  const cells = columns.flatMap((column) => column.cells);
  const numbers = cells.map((cell) => Number(cell.replace(',', '.'))).filter(Number.isFinite);
  // Nought is a placeholder among counts from 1970 or 1900.
  const counts = numbers.filter(Boolean);
  const within = (least: number, most: number) =>
    counts.length > 0 && counts.every((value) => value >= least && value < most);

  if (
    cells.length > 0 &&
    cells.every((cell) => /^([0-2]\d|3[01])([01]\d|2[0-3])[0-5]\d ?z$/i.test(cell) && !cell.startsWith('00'))
  ) {
    const choice = 'Set --times to ddhhmm for the first, or to clock for the second.';
    throw new InputError(
      `${columns[0].name}: ${quoted(cells[0])} may be day, hour and minute, or hour, minute and second. ${choice}`,
    );
  }
  const fractional = cells.some(
    (cell) => /[.,]\d{3,}$/.test(cell) && Number(cell.replace(',', '.')) % 1 !== 0,
  );
  // Days since 1900: 36526 is the year 2000. Hours and minutes of them never end after three digits, as 40.500 does.
  if (
    fractional &&
    (within(0, 2) || (within(36_526, 73_051) && Math.max(...counts) - Math.min(...counts) < 400))
  )
    return 'serial';
  if (!hints.ownUnits && within(0, 48) && numbers.length === cells.length && areDecimalHours(columns, cells))
    return 'hours';
  if (within(9e8, 2.2e9)) return 'unix';
  if (within(9e11, 2.2e12)) return 'unix-ms';

  if (cells.some((cell) => /^(19|20)\d{10}(\d\d)?$/.test(cell) && readStamp(cell))) return 'clock';
  if (numbers.length === 0 && cells.some(isClockTime)) return 'clock';
  const clockTimes = cells.filter(isClockTime).length;
  if (clockTimes > 0 && clockTimes >= numbers.length / 10) return 'clock';
  if (says(columns, 'hh ?mm(ss)?|чч ?мм')) return 'clock';
  refuseMixedUnits(columns);
  if (says(columns, SECONDS)) return hints.hasDates ? 'seconds' : 'plain';
  if (says(columns.slice(0, 1), MINUTES) && !hints.ownUnits) return 'minutes';
  return numbers.length === 0 ? 'clock' : bareStyle(columns, cells, hints, options, found);
}

/** Under "hours", 7.25 is a quarter past seven, unless it is padded as 07.25 is. */
function areDecimalHours(columns: TimeColumn[], cells: string[]): boolean {
  if (says(columns.slice(0, 1), 'de[cz]imal\\S*|dec')) return !says(columns, `${MINUTES}|${SECONDS}|days?`);
  const isPadded = cells.some((cell) => /^0\d/.test(cell));
  return says(columns.slice(0, 1), HOURS) && !says(columns, `${MINUTES}|mm?`) && !isPadded;
}

/** Only a unit in brackets counts, since "ETA min" may be the earliest time. */
function refuseMixedUnits(columns: TimeColumn[]): void {
  const [inMinutes, inSeconds] = [MINUTES, SECONDS].map((unit) =>
    columns.find(({ header }) => new RegExp(`[([](${unit})[)\\]]`, 'i').test(header)),
  );
  if (inMinutes && inSeconds)
    throw new InputError(
      `${inMinutes.name} is in minutes, and ${inSeconds.name} in seconds. Give all times in one unit.`,
    );
}

/** Digits alone: `0705` is a time of day, `98` is not, and `1005` may be either. */
function bareStyle(
  columns: TimeColumn[],
  all: string[],
  hints: StyleHints,
  options: ImportOptions,
  found: Findings,
): TimeStyle {
  const cells = all.filter((cell) => /^\d+([.,]\d+)?$/.test(cell));
  const isTime = (cell: string) =>
    /^(\d{1,4}(\.0)?|\d{6}|\d\d?\.\d\d)$/.test(cell) && readStamp(cell.replace(/\.0$/, '')) !== undefined;
  const valid = cells.filter(isTime);
  const asClock = (): TimeStyle => {
    found.note(
      `Times such as ${valid[0]} were read as hours and minutes. If they are plain numbers, set --times to plain.`,
    );
    return 'clock';
  };
  const fraction = cells.find(
    (cell) => /^[0-3]?\d[.,]([1-9]|[6-9]\d|\d{3,})$/.test(cell) && Number(cell.replace(',', '.')) % 1 !== 0,
  );
  if (
    fraction &&
    !hints.ownUnits &&
    !cells.some((cell) => /^0\d/.test(cell) || Number(cell.replace(',', '.')) >= 48)
  )
    throw new InputError(
      `${columns[0].name}: ${quoted(fraction)} may be decimal hours, or a time of day that is mistyped. Set --times to hours, or write times such as 07:05.`,
    );
  const mostlyValid = valid.length > 0 && valid.length >= cells.length * 0.6;
  const padded = cells.some((cell) => /^(0\d{3}|0\d{5}|0\d\.\d\d)$/.test(cell));
  const declared =
    hints.hasDates || options.zone !== undefined || says(columns, 'utc|gmt|z|zulu|local|lt|мск');
  if (mostlyValid && (padded || declared)) return asClock();
  if (
    mostlyValid &&
    cells.every((cell) => /^\d\d?\.\d\d$/.test(cell)) &&
    cells.some((cell) => !cell.endsWith('.00'))
  )
    return asClock();

  const looksPacked =
    mostlyValid && !hints.ownUnits && cells.every((cell) => /^(\d{1,4}|\d{6})(\.0)?$/.test(cell));
  const values = valid.map(Number);
  // A spreadsheet drops the zeros of 0003, but then it stands beside a time shortly before midnight.
  const fromNought = values.some((value) => value < 100) && !values.some((value) => value >= 2200);
  if (looksPacked && !fromNought) {
    const allValid = valid.length === cells.length;
    const timetable = says(columns, 'eta|sta|[est]ldt|[es]ibt|arr|arrival|sched\\S*|прибыти\\S*|прилет\\S*');
    // Six in ten plain numbers pass for a time by chance; a dozen that are not round hardly do.
    const telling =
      new Set(values.filter((value) => value % 10 !== 0).map((value) => Math.floor(value / 10))).size >= 12;
    if (allValid && (timetable || (telling && Math.max(...values) - Math.min(...values) > 100)))
      return asClock();
    if (timetable || (allValid && !hints.complete && values.every((value) => value >= 500))) {
      const odd = cells.find((cell) => !isTime(cell));
      const doubt = odd
        ? `${quoted(odd)} is not a time of day, though ${valid[0]} may be. Correct it, or set`
        : `${quoted(valid[0])} may be a time of day or a plain number. Set`;
      throw new InputError(`${columns[0].name}: ${doubt} --times to clock or plain.`);
    }
  }
  const otherwise =
    valid.length === cells.length && !hints.ownUnits
      ? ' If they are times of day, set --times to clock.'
      : '';
  found.note(`Times are plain numbers, in the same unit as the separation.${otherwise}`);
  return 'plain';
}

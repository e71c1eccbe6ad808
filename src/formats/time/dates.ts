import { DAY } from '../../engine/model/clock-zone.ts';

/** Days from the start of a spreadsheet's count to 1970, and to 1904, from which some workbooks count. */
export const SERIAL_1970 = 25_569;
export const SERIAL_1904 = 1462;

/** A date as written. With `open` set, its day and month may have to change places. */
export interface WrittenDate {
  year: number;
  month: number;
  day: number;
  open?: boolean;
}

const MONTHS = [
  'jan|янв',
  'feb|фев',
  'mar|мар',
  'apr|апр',
  'may|ма[йя]',
  'jun|июн',
  'jul|июл',
  'aug|авг',
  'sep|сен',
  'oct|окт',
  'nov|ноя',
  'dec|дек',
];
const MONTH = `(?<name>${MONTHS.join('|')})\\p{L}*\\.?`;
const DAY_OF_MONTH = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const YEAR = '(?<year>\\d{4}|\\d\\d)';

const FORMS = [
  '(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)',
  `(?<day>\\d\\d?)(?<open>[-/])(?<month>\\d\\d?)\\k<open>${YEAR}`,
  // Nobody who writes dots puts the month first. With a short year, only a time beside it tells it from 07.05.30.
  '(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4}|\\d\\d(?=,? \\d))',
  `${DAY_OF_MONTH}[-/. ]{0,2}${MONTH}[-/, ]{0,2}${YEAR}`,
  `${MONTH} ${DAY_OF_MONTH},? (?<year>\\d{4})`,
  '(?<year>(?:19|20)\\d\\d)(?<month>[01]\\d)(?<day>[0-3]\\d)',
].map((form) => new RegExp(`(?<=^| )${form}(?: ?г\\.?)?(?:t(?=\\d)|[ ,_]+(?:at |- |в )?|$)`, 'u'));

const WEEKDAY = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс)[., ]+/;

/** Parts lower-case text into its date, if it has one, and the rest. */
export function takeDate(whole: string): [WrittenDate | undefined, string] {
  const text = whole
    .replace(WEEKDAY, '')
    // As `date` and Java print it: "Mar 1 07:05:00 UTC 2026".
    .replace(/^([a-z]{3} \d\d?) (\d\d:.*) (\d{4})$/, '$1 $3 $2')
    .replace(/^((?:19|20)\d{6})(?=\d{4}(?:\d\d)?z?$)/, '$1 ');
  for (const form of FORMS) {
    const match = form.exec(text);
    if (!match?.groups) continue;
    const { year, month, day, name, open } = match.groups;
    const date = {
      year: Number(year) + (year.length === 2 ? 2000 : 0),
      month: name ? MONTHS.findIndex((names) => new RegExp(names).test(name)) + 1 : Number(month),
      day: Number(day),
      open: Boolean(open),
    };
    return [date, text.replace(match[0], '').replace(/,? ?$/, '')];
  }
  return [undefined, text];
}

/** Days since 1970; undefined if there is no such date. */
export function dayOf({ year, month, day, open }: WrittenDate, order: 'dmy' | 'mdy'): number | undefined {
  const [m, d] = open && order === 'mdy' ? [day, month] : [month, day];
  const date = new Date(Date.UTC(year, m - 1, d));
  return date.getUTCFullYear() === year && date.getUTCMonth() === m - 1
    ? date.getTime() / 1000 / DAY
    : undefined;
}

/** The order that some date of the file proves. */
export function orderProvedBy(dates: (WrittenDate | undefined)[]): 'dmy' | 'mdy' | undefined {
  const dayFirst = dates.some((date) => date?.open && date.day > 12 && date.month <= 12);
  const monthFirst = dates.some((date) => date?.open && date.month > 12 && date.day <= 12);
  return dayFirst === monthFirst ? undefined : dayFirst ? 'dmy' : 'mdy';
}

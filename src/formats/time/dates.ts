import { DAY } from '../../display/clock-zone.ts';

/** Days from the start of a spreadsheet's count to 1970, and to 1904, from which some workbooks count. */
export const SERIAL_1970 = 25_569;
export const SERIAL_1904 = 1462;

/** A date as written, read with its day first. */
export interface WrittenDate {
  year: number;
  month: number;
  day: number;
  /** Its parts may stand in another order. Between dots they do so only if a header says so. */
  open?: boolean;
  dotted?: boolean;
}

/** The last is only ever a header's. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

const MONTHS = [
  'jan|jän|ene|gen|oca|янв',
  'feb|f[eé]v|şub|фев',
  'mar|mär|mrz|maa|mrt|мар',
  'apr|avr|abr|nis|апр',
  'ma[yig]|mei|ма[йя]',
  'jun|juin|giu|haz|июн',
  'jul|juil|lug|tem|июл',
  'aug|ao[uû]|ago|ağu|авг',
  'sep|set|eyl|сен',
  'o[ck]t|ott|out|eki|окт',
  'nov|kas|ноя',
  'd[eé]c|dez|dic|ara|дек',
];
const MONTH = `(?<name>${MONTHS.join('|')})\\p{L}*\\.?`;
const DAY_OF_MONTH = '(?<day>\\d\\d?)(?:st|nd|rd|th|er)?';
const YEAR = '(?<year>\\d{4}|\\d\\d)';

const FORMS = [
  '(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)',
  `(?<day>\\d\\d?)(?<open>[-/])(?<month>\\d\\d?)\\k<open>${YEAR}`,
  // With a short year, only a time beside it tells it from 07.05.30.
  '(?<day>\\d\\d?)(?<dotted>\\.)(?<month>\\d\\d?)\\.(?<year>\\d{4}|\\d\\d(?=,? \\d))',
  `${DAY_OF_MONTH}[-/. ]{0,2}(?:de |of )?${MONTH}[-/, ]{0,2}(?:de )?${YEAR}`,
  '(?<year>\\d{4})[年년] ?(?<month>\\d\\d?)[月월] ?(?<day>\\d\\d?)[日일]',
  `${MONTH} ${DAY_OF_MONTH},? (?<year>\\d{4})`,
  '(?<year>(?:19|20)\\d\\d)(?<month>[01]\\d)(?<day>[0-3]\\d)',
].map((form) => new RegExp(`(?<=^| )${form}(?: ?г\\.?)?(?:t(?=\\d)|[ ,_]+(?:at |- |в )?|$)`, 'u'));

/** From Monday. */
const WEEKDAYS = [
  'mon(?:day|tag)?|mo|lun(?:di|es|edì)?|maandag|пн|понедельник',
  'tue(?:s|sday)?|di|dienstag|mardi|martes|martedì|dinsdag|вт|вторник',
  'wed(?:nesday)?|mi|mittwoch|mer(?:credi|coledì)?|miércoles|woensdag|ср|среда',
  'thu(?:r|rs|rsday)?|do|donnerstag|jeu(?:di)?|jueves|giovedì|donderdag|чт|четверг',
  'fri(?:day)?|fr|freitag|ven(?:dredi|erdì)?|viernes|vrijdag|пт|пятница',
  'sat(?:urday)?|sa|samstag|sam(?:edi)?|sábado|sabato|zaterdag|сб|суббота',
  'sun(?:day)?|so|sonntag|dim(?:anche)?|domingo|domenica|zondag|вс|воскресенье',
];
const WEEKDAY = new RegExp(
  `^(?:${WEEKDAYS.map((names) => `(${names})`).join('|')})(?:[., ]+(?:den |le )?|$)`,
);
const DAY_AND_MONTH = [`${DAY_OF_MONTH}[-. ]{0,2}(?:de |of )?${MONTH}`, `${MONTH} ${DAY_OF_MONTH}`].map(
  (form) => new RegExp(`^${form}$`, 'u'),
);

const monthNamed = (name: string) => MONTHS.findIndex((names) => new RegExp(`^(?:${names})`).test(name)) + 1;

/** A day without its year, such as "Sunday" or "15 March": its place in a cycle of so many days. */
export function dayInCycle(text: string): { place: number; cycle: number } | undefined {
  const weekday = WEEKDAY.exec(text);
  const rest = text.slice(weekday?.[0].length);
  const { day, name } = DAY_AND_MONTH.map((form) => form.exec(rest)?.groups).find(Boolean) ?? {};
  if (weekday && (name || /^(\d\d?([./]\d\d?)?\.?)?$/.test(rest)))
    return { place: weekday.slice(1).findIndex(Boolean), cycle: 7 };
  const place = name ? dayOf({ year: 1970, month: monthNamed(name), day: Number(day) }, 'dmy') : undefined;
  return place === undefined ? undefined : { place, cycle: 365 };
}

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
    const { year, month, day, name, open, dotted } = match.groups;
    const date = {
      year: Number(year) + (year.length === 2 ? 2000 : 0),
      month: name ? monthNamed(name) : Number(month),
      day: Number(day),
      open: Boolean(open),
      dotted: Boolean(dotted),
    };
    return [date, text.replace(match[0], '').replace(/,? ?$/, '')];
  }
  return [undefined, text];
}

/** Days since 1970; undefined if there is no such date. */
export function dayOf({ year: last, month, day, open }: WrittenDate, order: DateOrder): number | undefined {
  const orders = { dmy: [last, month, day], mdy: [last, day, month], ymd: [2000 + day, month, last - 2000] };
  const [year, m, d] = orders[open ? order : 'dmy'];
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

/** The order that a header such as "Date (MM/DD/YYYY)" or "TT.MM.JJ" spells out. */
export function orderNamedIn(header: string): DateOrder | undefined {
  const [day, month, year] = ['(?:dd?|tt|jj|gg|дд)', '(?:mm?|мм)', '[yjaг]{2,4}'];
  const spelt = (...parts: string[]) =>
    new RegExp(`(?<![\\p{L}/.:-])${parts.join('[-/. _]?')}(?!\\p{L})`, 'iu').test(header.slice(0, 200));
  if (spelt('(?:yyyy|jjjj|aaaa|гггг)', month, day)) return undefined;
  if (spelt('(?:yy|jj|aa|гг)', month, day)) return 'ymd';
  if (spelt(day, month, `(?:${year})?`) || spelt('dmy')) return 'dmy';
  return spelt(month, day, `(?:${year})?`) || spelt('mdy') ? 'mdy' : undefined;
}

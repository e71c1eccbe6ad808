// A board copied from a page parts its rows with headings: one for each day, or for arrivals and departures.
import { dayInCycle, type WrittenDate } from '../time/dates.ts';
import { plainText, readDate } from '../time/stamp.ts';
import { ARRIVAL, DEPARTURE, operationIn } from '../words/cell-words.ts';
import { choiceOf, fold, just } from '../words/words.ts';

export interface DayHeading {
  line: number;
  text: string;
  /** Without one, the day is known only by its place in a week, a year, or the days around today. */
  date?: WrittenDate;
  place?: number;
  cycle?: number;
}

export interface Heading {
  day?: DayHeading;
  operation?: 'arrival' | 'departure';
}

const AROUND_TODAY = [
  'yesterday|gestern|hier|ayer|ieri|вчера',
  'today|heute|aujourd.hui|hoy|oggi|vandaag|bugün|сегодня',
  'tomorrow|next day|morgen|demain|mañana|domani|yarin|завтра',
].map((words) => just(words));

const LABEL = new RegExp(
  `^${choiceOf([ARRIVAL, DEPARTURE, 'flights|date|datum|day'])}(?:[ :,-]+(?:for |on |am )?|$)`,
);

/** What a cell that stands alone in its row says of the rows below, if anything. */
export function headingIn(cell: string, line: number): Heading | undefined {
  const whole = plainText(cell).replace(/^[-=*#_ ]+|[-=*#_: ]+$/g, '');
  const label = LABEL.exec(fold(whole))?.[0] ?? '';
  const operation = operationIn(label, false);
  const [first, ...others] = whole.slice(label.length).split(/[,:]? /);
  if (first === '') return operation && { operation };

  const fromToday = AROUND_TODAY.findIndex((words) => words.test(fold(first)) || words.test(fold(whole)));
  const text = (fromToday < 0 ? [first, ...others] : others).join(' ').replace(/^- /, '');
  const date = readDate(text) ?? readDate(text.replace(/ \(?\p{L}+\)?$/u, ''));
  const day = date
    ? { date }
    : (dayInCycle(text) ?? (fromToday < 0 ? undefined : { place: fromToday, cycle: 3 }));
  return day && { operation, day: { ...day, line, text: cell } };
}

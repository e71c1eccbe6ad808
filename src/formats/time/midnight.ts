import { DAY } from '../../display/clock-zone.ts';

// Which day a time without a date falls on.

const HOUR = 3600;
/** A list in time order may still step back this far from one row to the next. */
const SLACK = 3 * HOUR;
/** A quiet spell this long, away from midnight, shows where a list begins. */
const LONG_BREAK = 8 * HOUR;

export const modulo = (value: number, by: number): number => ((value % by) + by) % by;

/** For each time of day of a list, the day on which it falls: 0, or 1 past midnight. */
export function daysOf(times: number[], dayStart?: number): number[] {
  if (dayStart === undefined) {
    const inOrder = daysInOrder(times);
    if (inOrder) return inOrder;
  }
  const start = dayStart ?? startAfterLongBreak(times);
  return times.map((time) => Number(time < start));
}

/** Follows the rows through midnight, if they run in time order and for little more than a day. */
function daysInOrder(times: number[]): number[] | undefined {
  const followed = times.slice(0, 1);
  for (let at = 1; at < times.length; at++) {
    const step = modulo(times[at] - times[at - 1] + SLACK, DAY) - SLACK;
    if (step > DAY / 2) return undefined;
    followed.push(followed[at - 1] + step);
  }
  const [first, last] = [Math.min(...followed), Math.max(...followed)];
  // Rows sorted by the clock begin at 00:03 and end at 23:58; the long break between them tells more.
  if (last - first > DAY + 2 * HOUR || (first >= 0 && last < DAY)) return undefined;
  const firstDay = Math.floor(first / DAY);
  return followed.map((time) => Math.floor(time / DAY) - firstDay);
}

function startAfterLongBreak(times: number[]): number {
  const sorted = times.toSorted((a, b) => a - b);
  const overMidnight = sorted[0] + DAY - sorted[sorted.length - 1];
  if (overMidnight > 2 * SLACK) return 0;
  let [start, longest] = [0, LONG_BREAK];
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] - sorted[at - 1] >= longest) [start, longest] = [sorted[at], sorted[at] - sorted[at - 1]];
  }
  return start;
}

/** The same for rows under one date, which only a clear run through midnight may carry past it. */
export function daysRunOn(times: number[]): number[] {
  let moment = times[0];
  const days = [0];
  for (const time of times.slice(1)) {
    const step = modulo(time - moment + HOUR, DAY) - HOUR;
    const day = Math.floor((moment += step) / DAY);
    if (step > (day > days.at(-1)! ? SLACK : DAY / 2) || day < 0 || day > 1) return times.map(() => 0);
    days.push(day);
  }
  return days;
}

/** The whole days to add to a time of day, to bring it into the 24 hours that begin at `from`. */
export const daysInto = (from: number, time: number): number => Math.ceil((from - time) / DAY) + 0;

/** Whether times lie close on both sides of midnight, so that the choice of day matters. */
export const hugsMidnight = (times: number[]): boolean =>
  times.some((time) => time < HOUR) && times.some((time) => time > DAY - HOUR);

/** Moves a span, given as times of day, by whole days to where it lies nearest a target. */
export function nearest(target: number, from: number, to = from): [from: number, to: number] {
  // An end a little before its start is a mistake to report, not a window of nearly a day.
  const end = to < from - DAY / 2 ? to + DAY : to;
  const shift = Math.round((target - (from + end) / 2) / DAY) * DAY;
  return [from + shift, end + shift];
}

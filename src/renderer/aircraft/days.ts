import { readTypedTime } from '../../display/clock-typing.ts';
import { DAY } from '../../display/clock-zone.ts';
import type { ClockFace } from '../../display/clock.ts';

const HOUR = 3600;
const CLOSE = 2 * HOUR;

/** A new flight follows the last one listed; but if that is hours away, it goes among the day's traffic where it can. */
export function nearTraffic(text: string, face: ClockFace, traffic: number[]): number | undefined {
  const last = traffic.at(-1);
  const [following, onTheDay] = [face.read(text, last), face.read(text)];
  if (last === undefined || following === undefined || onTheDay === undefined) return last;
  const isAmong = onTheDay > Math.min(...traffic) - CLOSE && onTheDay < Math.max(...traffic) + CLOSE;
  return isAmong && Math.abs(following - last) > CLOSE ? onTheDay : last;
}

/**
 * Settles together the days of a pasted list of times, which may be in any order: for each text, about
 * when it is. A list of less than half a day goes next to `near`, and a longer one starts on the scenario's date.
 */
export function roughTimes(
  texts: string[],
  face: ClockFace,
  near: number | undefined,
): (number | undefined)[] {
  const typed = texts.map(readTypedTime);
  const times = typed.filter((time) => time !== undefined);
  // A list that names any day names them all: the rest are on the scenario's date.
  const namesDays = times.some(({ days, date, seconds }) => (days ?? date) !== undefined || seconds >= DAY);
  if (namesDays || times.length === 0) return [];

  const seconds = times.map((time) => time.seconds);
  const run = inSequence(seconds) ?? overOneNight(seconds);
  const [first, last] = [Math.min(...run), Math.max(...run)];
  const start =
    face.read(texts[typed.indexOf(times[run.indexOf(first)])], last - first < DAY / 2 ? near : undefined) ??
    first;
  const elapsed = new Map(times.map((time, at) => [time, run[at] - first]));
  return typed.map((time) => time && start + elapsed.get(time)!);
}

/** Times of day that are more or less in order run on through midnight. */
function inSequence(seconds: number[]): number[] | undefined {
  const run = [seconds[0]];
  for (let at = 1; at < seconds.length; at++) {
    const step = ((seconds[at] - seconds[at - 1] + DAY + HOUR) % DAY) - HOUR;
    if (step > 8 * HOUR) return undefined;
    run.push(run[at - 1] + step);
  }
  return run;
}

/** Times in no order are all on one day, unless they huddle around midnight. */
function overOneNight(seconds: number[]): number[] {
  const sorted = seconds.toSorted((a, b) => a - b);
  const evening = sorted.find((time, at) => time - sorted[at - 1] >= 16 * HOUR) ?? 0;
  return seconds.map((time) => (time < evening ? time + DAY : time));
}

import { InputError } from '../engine/model/flaws.ts';
import type { Scenario } from '../engine/model/scenario.ts';
import { readTypedTime } from './clock-typing.ts';
import { DAY } from './clock-zone.ts';
import { clockFace } from './clock.ts';

/**
 * The time now, as a planner types it, on the day nearest the traffic. With `orSeconds`, a whole number may be in the
 * scenario's units instead. One such as 1200 is so only if that puts it within the traffic, and the clock does not.
 */
export function readTimeNow(
  text: string,
  { clock, aircraft, frozenUntil }: Scenario,
  orSeconds = false,
): number {
  const face = clockFace(clock);
  const typed = clock && readTypedTime(text);
  const inUnits = (orSeconds || !clock) && /^-?(0|[1-9]\d{0,13})$/.test(text.trim()) ? [Number(text)] : [];
  const from = Math.min(...aircraft.map(({ earliest }) => earliest));
  const to = Math.max(...aircraft.map(({ latest }) => latest));
  const outside = (time: number) => (aircraft.length === 0 ? 0 : Math.max(0, from - time, time - to));

  let byClock: number[] = [];
  if (typed && (typed.date ?? typed.days ?? typed.offset) === undefined && typed.seconds < DAY) {
    const near = [frozenUntil ?? from, to].filter(Number.isFinite);
    const days = new Set([0, ...near.map((time) => Math.floor(face.reading(time) / DAY))]);
    const readings = [...days].map((day) => face.timesReading(day * DAY + typed.seconds));
    if (readings.some((times) => times.length > 1 && times.some((time) => outside(time) === 0)))
      throw new InputError(
        `The clocks show ${text.trim()} twice. Enter ${readings
          .find((times) => times.length > 1)!
          .map(face.time)
          .join(' or ')}.`,
      );
    byClock = readings.flat();
  } else if (typed) byClock = [face.read(text, frozenUntil ?? aircraft[0]?.target) ?? []].flat();

  const isPast = (time: number) => Number(time < (frozenUntil ?? -Infinity));
  const [time] = [...byClock, ...inUnits.filter((one) => !typed || outside(one) === 0)].sort(
    (a, b) => outside(a) - outside(b) || isPast(a) - isPast(b),
  );
  if (time !== undefined) return time;
  const example = face.short(aircraft[aircraft.length >> 1]?.target ?? 0);
  throw new InputError(`"${text.trim().slice(0, 40)}" is not a time here. Enter one such as ${example}.`);
}

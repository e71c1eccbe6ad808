import { DAY } from './clock-zone.ts';
import { type ClockFace, NO_DATE } from './clock.ts';

export interface Tick {
  time: number;
  label: string;
  /** It begins a day, and its label says which. */
  midnight: boolean;
}

const HOUR = 3600;
const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count, count * 60]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
].sort((a, b) => a - b);

/** The smallest round length of time that is at least `least`. */
export function roundStep(face: ClockFace, least: number): number {
  if (!face.zone) return decimalStep(least);
  return CLOCK_STEPS.find((step) => step >= least) ?? decimalStep(least / DAY) * DAY;
}

/** Round times of the scenario's own clock, about `least` or more apart. */
export function ticksBetween(face: ClockFace, from: number, to: number, least: number): Tick[] {
  const step = roundStep(face, least);
  const times = face.zone && step >= HOUR ? wallTimes(face, from, to, step) : evenTimes(face, from, to, step);
  return times.map((time) => {
    const midnight = !!face.zone && face.reading(time) % DAY === 0;
    return { time, midnight, label: midnight ? dayLabel(face, time) : face.short(time) };
  });
}

/** A list of bare times has days, but no dates. */
const dayLabel = (face: ClockFace, midnight: number) =>
  face.date === NO_DATE ? face.time(midnight).replace(':00:00', ':00') : face.dateAt(midnight);

function decimalStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Clocks change by whole half hours, so short steps stay round across a change. */
function evenTimes(face: ClockFace, from: number, to: number, step: number): number[] {
  const start = Math.ceil(from);
  const reading = face.reading(start);
  const times: number[] = [];
  for (let time = start + Math.ceil(reading / step) * step - reading; time <= to; time += step)
    times.push(time);
  return times;
}

function wallTimes(face: ClockFace, from: number, to: number, step: number): number[] {
  const times: number[] = [];
  const last = face.reading(to) + HOUR;
  for (let reading = Math.floor(face.reading(from) / step) * step; reading <= last; reading += step) {
    for (const time of face.timesReading(reading)) {
      const crowded = time - (times.at(-1) ?? -Infinity) <= step / 2;
      if (time >= from && time <= to && !crowded) times.push(time);
    }
  }
  return times;
}

import { least } from 'd3';
import type { DraftFigure } from '../../display/clock-typing.ts';
import type { ClockFace } from '../../display/clock.ts';
import type { Draft } from '../../engine/model/scenario.ts';

export const showTime = (time: DraftFigure, face: ClockFace): string =>
  typeof time === 'number' ? face.time(time) : time;

export const firstTime = (...times: (DraftFigure | undefined)[]): number | undefined =>
  times.find((time) => typeof time === 'number');

/** A rule's time is meant for the traffic, so it takes the day on which that is closest: the day of this target. */
export function nearestTarget(text: string, face: ClockFace, { aircraft }: Draft): number | undefined {
  const distance = (target: number) => Math.abs((face.read(text, target) ?? 0) - target);
  return least(
    aircraft.flatMap(({ target }) => firstTime(target) ?? []),
    distance,
  );
}

/** The time typed over `before`, or `+10` for ten minutes after it, or the text itself if it is no time. */
export function readTime(
  text: string,
  face: ClockFace,
  near: number | undefined,
  before: DraftFigure | undefined,
): DraftFigure {
  if (typeof before === 'number') {
    const shown = face.time(before);
    if (text === shown) return before;
    const minutes = face.zone && /^[+-]\d{1,3}$/.exec(text.replace('−', '-'));
    if (minutes) return before + 60 * Number(minutes[0]);
    // Rubbing out the "+1" asks for the scenario's own day.
    if (shown.startsWith(`${text} `)) return face.read(text) ?? text;
  }
  return face.read(text, near) ?? text;
}

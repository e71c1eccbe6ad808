import type { DraftFigure } from '../../display/clock-typing.ts';
import type { ClockFace } from '../../display/clock.ts';

export const showTime = (time: DraftFigure, face: ClockFace): string =>
  typeof time === 'number' ? face.time(time) : time;

export const firstTime = (...times: (DraftFigure | undefined)[]): number | undefined =>
  times.find((time) => typeof time === 'number');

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

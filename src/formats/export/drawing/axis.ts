import { thinLabels } from '../../../display/labels.ts';
import { ticksBetween } from '../../../display/ticks.ts';
import type { Report } from '../report.ts';
import { widthOf } from './font.ts';
import { box, type Box, INK, label, type Shape, TEXT_SIZE } from './shapes.ts';

/** A stretch of time laid between two edges. */
export interface Axis {
  from: number;
  to: number;
  left: number;
  right: number;
}

const TICK_PITCH = 60;

export const xOf = ({ from, to, left, right }: Axis, time: number): number =>
  left + ((time - from) / (to - from)) * (right - left);

/** The part of a span of time that lies on the axis, if any does. */
export function bar(
  axis: Axis,
  start: number,
  end: number,
  y: number,
  height: number,
  colour: string,
): Box[] {
  const [from, to] = [Math.max(axis.from, Math.min(start, end)), Math.min(axis.to, Math.max(start, end))];
  return from < to ? [box(xOf(axis, from), y, xOf(axis, to) - xOf(axis, from), height, colour)] : [];
}

/** Times on the baseline `y`, and under them grid lines down to `bottom`. */
export function ruler({ face }: Report, axis: Axis, y: number, bottom: number): Shape[] {
  const least = ((axis.to - axis.from) * TICK_PITCH) / (axis.right - axis.left);
  const ticks = ticksBetween(face, axis.from, axis.to, least).map(({ time, label: shown }) => {
    const [x, half] = [xOf(axis, time), widthOf(shown, TEXT_SIZE) / 2];
    const middle = Math.min(Math.max(x, axis.left + half), axis.right - half);
    return { x, middle, shown, from: middle - half, to: middle + half };
  });
  return [
    ...ticks.map(({ x }) => box(x - 0.5, y + 5, 1, bottom - y - 5, INK.grid)),
    ...thinLabels(ticks, 6).map(({ middle, shown }) =>
      label(middle, y, shown, { align: 'middle', colour: INK.muted }),
    ),
  ];
}

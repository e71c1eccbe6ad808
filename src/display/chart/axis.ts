import { type Tick, ticksBetween } from '../ticks.ts';
import { type Caption, level, rectangle, type Trace, trace, within } from './figures.ts';
import { AXIS_HEIGHT, type Layout } from './layout.ts';
import type { Lettering } from './lettering.ts';
import { lineAcross } from './periods.ts';
import { contains } from './range.ts';
import { textWidth } from './text.ts';

/** A time to spell out on the axis, such as the selected landing's. */
export interface Flag {
  time: number;
  callsign: string;
}

export const HEADING_Y = 15;

export const FLAG_STYLE = {
  align: 'middle',
  colour: 'on-accent',
  backing: 'flag-backing',
  part: 'flag',
} as const;

export const tickStyle = ({ label, midnight }: Tick) =>
  ({
    text: label,
    align: 'middle',
    colour: midnight ? 'text' : 'text-3',
    bold: midnight,
    part: 'tick',
  }) satisfies Partial<Caption>;

/** The axis along the top of lanes or rows. The grid goes under the tracks, and the head over any that scroll. */
export function topAxis(layout: Layout, lettering: Lettering, flag?: Flag): { grid: Trace; head: Trace[] } {
  const { picture, range, scale, pixelOf, plot, width } = layout;
  const { face } = picture;
  const bounds = { ...plot, top: 0, bottom: AXIS_HEIGHT };
  if (flag && contains(range, flag.time))
    [`${flag.callsign} ${face.time(flag.time)}`, face.time(flag.time)].some((text) => {
      const half = textWidth(text) / 2 + 3;
      const x = within(pixelOf(flag.time), plot.left + half, plot.right - half);
      return lettering.write(bounds, { ...FLAG_STYLE, text, x, y: HEADING_Y });
    });
  const apart = Math.max(face.zone ? 64 : 48, textWidth(face.short(Math.round(range[1]))) + 16);
  const ticks = ticksBetween(face, ...range, apart / scale);
  // A date is wider than a time, and matters more.
  for (const tick of ticks.toSorted((a, b) => Number(b.midnight) - Number(a.midnight)))
    lettering.write(bounds, { ...tickStyle(tick), x: Math.round(pixelOf(tick.time)), y: HEADING_Y });
  return {
    grid: trace('rule', ticks.map(({ time }) => lineAcross(time, layout)).join('')),
    head: [
      trace('backing', rectangle(0, 0, width, plot.top)),
      trace('rule', level(plot.top - 0.5, 0, width)),
    ],
  };
}

export function writeHeading(
  lettering: Lettering,
  { width }: Layout,
  caption: Pick<Caption, 'text' | 'x' | 'align'>,
) {
  const bounds = { left: 0, right: width, top: 0, bottom: AXIS_HEIGHT };
  return lettering.write(bounds, { ...caption, y: HEADING_Y, colour: 'text-3', bold: true, part: 'heading' });
}

// What a lane and a side of the ladder both draw along their line.
import { level, outline, type Trace, trace, upright } from './figures.ts';
import { type Layout, ramp } from './layout.ts';
import { onePerPixel } from './marks.ts';
import type { ChartFlight, Lane } from './picture.ts';
import type { Range } from './range.ts';
import { placesIn } from './tracks.ts';

/** Behind each landing, the separation that the next must keep. It fades where marks would cover it. */
export function separationsOf({ flights }: Lane, layout: Layout, across: Range): Trace {
  const presence = ramp(layout.pitch, 2.5, 6);
  const [first, end] = placesIn(flights, layout.range);
  const bars = (presence > 0 ? flights.slice(Math.max(0, first - 1), end) : []).map(({ place, separation }) =>
    outline(layout.areaOf(place.time, place.time + separation, across)),
  );
  return trace('separation', bars.join(''), { presence });
}

/** A tick across the line for each flight that waits for a place. */
export function targetsOf(
  flights: ChartFlight[],
  { range, pixelOf, vertical }: Layout,
  line: number,
): Trace[] {
  const inView = flights.slice(...placesIn(flights, range));
  const ticks = (some: ChartFlight[]) =>
    onePerPixel(some, ({ anchor }) => pixelOf(anchor))
      .map(({ anchor }) => (vertical ? level : upright)(pixelOf(anchor), line - 6, line + 6))
      .join('');
  return [
    trace('target', ticks(inView)),
    trace('target', ticks(inView.filter(({ inConflict }) => inConflict)), { tone: 'conflict' }),
  ];
}

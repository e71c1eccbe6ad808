import { max, median, pairs } from 'd3';
import type { ClockFace } from '../../display/clock.ts';
import { thinLabels } from '../../display/labels.ts';
import { type Layout, timeOf } from './layout.ts';
import type { ChartFlight } from '../../display/chart/picture.ts';
import { lengthOf } from '../../display/chart/range.ts';
import { fitted, textWidth } from '../../display/chart/text.ts';

export interface LaneLabel {
  flight: ChartFlight;
  text: string;
  /** A second line, where there is room. */
  time?: string;
}

const GAP = 4;
/** Where landings are too close to tell whose a label is, a few labels say as much as a wall of them. */
const CROWDED_GAP = 32;
const UPRIGHT_WIDTH = 13;
const WIDEST = 96;
const MOST_FAVOURED = 50;

/**
 * Labels lie flat, with their times, when all have room. Otherwise they stand upright if the lane is tall
 * enough, and thin out. The choice depends on the zoom alone, so that nothing flickers during a pan.
 */
export function laneLabeller(lanes: ChartFlight[][], face: ClockFace, room: number) {
  const tall = room > 30;
  const withTimes = tall && !!face.zone;
  const flatWidths = new Map(
    lanes.flat().map((flight) => {
      const timeWidth = withTimes ? textWidth(face.time(timeOf(flight))) : 0;
      return [flight, Math.max(timeWidth, Math.min(WIDEST, textWidth(flight.callsign)))];
    }),
  );
  const flatWidth = max(flatWidths.values()) ?? 0;
  const gaps = lanes.flatMap((flights) => pairs(flights, (a, b) => timeOf(b) - timeOf(a)));
  const closest = gaps.reduce((least, gap) => (gap > 0 ? Math.min(least, gap) : least), Infinity);

  const usual = median(gaps) ?? Infinity;

  return (flights: ChartFlight[], { range, width, left, x }: Layout, selection: ReadonlySet<string>) => {
    const scale = Number(((width - left) / lengthOf(range)).toPrecision(6));
    const upright = tall && flatWidth > 1.5 * UPRIGHT_WIDTH && closest * scale < flatWidth + GAP;

    const extents = flights.map((flight) => {
      const centre = timeOf(flight) * scale;
      const half = (upright ? UPRIGHT_WIDTH : flatWidths.get(flight)!) / 2;
      return { flight, half, from: centre - half, to: centre + half };
    });
    const favoured = extents.filter(({ flight }) => flight.inConflict || selection.has(flight.id));
    const gap = usual * scale < 5 ? CROWDED_GAP : upright ? 0 : GAP;
    const labels = thinLabels(extents, gap, favoured.slice(0, MOST_FAVOURED))
      .filter(({ flight, half }) => x(timeOf(flight)) - half >= left && x(timeOf(flight)) + half <= width)
      .map(({ flight }): LaneLabel => ({
        flight,
        text: fitted(flight.callsign, upright ? room + 4 : WIDEST),
        time: withTimes && !upright && flight.place ? face.time(flight.place.time) : undefined,
      }));
    return { upright, labels };
  };
}

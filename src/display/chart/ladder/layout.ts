import { least } from 'd3';
import { AXIS_HEIGHT, flightAt, type Layout, type Size, timeLine } from '../layout.ts';
import type { Picture } from '../picture.ts';
import type { Range } from '../range.ts';
import { LINE } from '../text.ts';
import { runwayNear, type Track, trackFor, tracksOf, usualGapOf } from '../tracks.ts';

const AXIS_WIDTH = 80;
/** The strip beside the axis that holds a side's marks. */
export const RAIL = 24;

export interface Side {
  track: Track;
  /** Where it meets its axis, and which way it runs from there. */
  edge: number;
  outwards: -1 | 1;
  width: number;
}

/** The stretch of a side between two distances from its axis, from left to right. */
export const across = ({ edge, outwards }: Side, near: number, far: number): Range =>
  outwards > 0 ? [edge + near, edge + far] : [edge - far, edge - near];

export interface LadderLayout extends Layout {
  mode: 'ladder';
  sides: Side[];
  /** Two sides share each axis. */
  axes: Range[];
}

/** The span of time in which, as a rule, every flight has room for its line. It is endless if all have. */
export function ladderSpan(picture: Picture, height: number): number {
  const lines = Math.max(1, height - AXIS_HEIGHT) / (LINE + 3);
  return tracksOf(picture).every(({ flights }) => flights.length <= lines)
    ? Infinity
    : lines * usualGapOf(picture);
}

export function ladderLayout(picture: Picture, size: Size, range: Range): LadderLayout {
  const tracks = tracksOf(picture);
  const plot = { left: 0, top: AXIS_HEIGHT, right: size.width, bottom: size.height };
  const line = timeLine(picture, range, plot, true);
  const width = Math.max(RAIL, (size.width - Math.ceil(tracks.length / 2) * AXIS_WIDTH) / tracks.length);
  const axes: Range[] = [];
  const sides = tracks.map((track, at): Side => {
    const start = Math.round((at >> 1) * (2 * width + AXIS_WIDTH));
    const isAlone = at === tracks.length - 1 && at % 2 === 0;
    const axis = isAlone ? start : start + Math.round(width);
    axes[at >> 1] = [axis, axis + AXIS_WIDTH];
    return at % 2 === 0 && !isAlone
      ? { track, edge: axis, outwards: -1, width }
      : { track, edge: axis + AXIS_WIDTH, outwards: 1, width };
  });
  const railOf = ({ edge, outwards }: Side) => edge + (outwards * RAIL) / 2;
  const sideAt = (x: number) => least(sides, (side) => Math.abs(side.edge + (side.outwards * width) / 2 - x));
  return {
    ...size,
    ...line,
    mode: 'ladder',
    picture,
    plot,
    sides,
    axes,
    strips: sides.map((side) => across(side, 0, RAIL)),
    pointOf: (flight, place = flight.place) => [
      railOf(sides[Math.max(0, trackFor(tracks, place))]),
      line.pixelOf(place?.time ?? flight.anchor),
    ],
    runwayAt: ([x]) => runwayNear(tracks, sides.indexOf(sideAt(x)!)),
    hit([x, y]) {
      const side = sideAt(x);
      if (!side || y < plot.top || Math.abs(x - railOf(side)) > RAIL / 2) return undefined;
      const flight = flightAt(side.track.flights, line, y);
      return flight && { flight, onMark: flight.place !== undefined };
    },
  };
}

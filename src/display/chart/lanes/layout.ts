import { range as numbers } from 'd3';
import { within } from '../figures.ts';
import {
  AXIS_HEIGHT,
  flightAt,
  type Layout,
  MARGIN,
  ramp,
  type Size,
  type Stack,
  stackOf,
  timeLine,
  tracksInView,
} from '../layout.ts';
import { hasAirportPeriods } from '../periods.ts';
import type { Picture } from '../picture.ts';
import type { Range } from '../range.ts';
import { LINE, widest } from '../text.ts';
import { runwayNear, type Track, trackFor, tracksOf } from '../tracks.ts';

/** The strip of a lane that holds its marks. */
export const BAND = 18;
const LOWEST_LANE = 64;
const MOST_ROWS = 5;
/** Between these pitches callsigns give way to demand, and between these the targets come into sight. */
const HOURS: Range = [9, 4.5];
const MINUTES: Range = [20, 32];

export const minutesAt = (pitch: number): number => ramp(pitch, ...MINUTES);

/**
 * A lane has the same parts at every scale, so that nothing moves up or down with the zoom. From the top:
 * the names of periods, delay on an axis, the marks, and a foot that callsigns and demand share.
 */
export interface LaneParts {
  top: number;
  delay: Range;
  markY: number;
  foot: Range;
  bottom: number;
}

export interface LanesLayout extends Layout {
  mode: 'runway';
  lanes: (LaneParts & { track: Track })[];
  /** From 0 to 1: how much of the foot shows demand, and how clearly the targets show. */
  hours: number;
  minutes: number;
}

export const laneStack = (picture: Picture, height: number): Stack =>
  stackOf(tracksOf(picture).length, height, AXIS_HEIGHT, [LOWEST_LANE + namesRoom(picture), Infinity]);

export const laneGutter = (picture: Picture, width: number): number =>
  within(MARGIN + widest(tracksOf(picture).map(({ title }) => title)) + 24, 84, Math.max(84, width / 3));

/** A closure is named on its empty line. The other periods need a line of their own. */
const namesRoom = (picture: Picture) =>
  hasAirportPeriods(picture) ||
  picture.lanes.some(
    ({ closures, spacings }) => spacings.length > 0 || closures.some(({ operation }) => operation),
  )
    ? LINE - 4
    : 0;

export function lanesLayout(picture: Picture, size: Size, range: Range, scrollTop = 0): LanesLayout {
  const tracks = tracksOf(picture);
  const stack = laneStack(picture, size.height);
  const { trackHeight, head } = stack;
  const plot = { left: laneGutter(picture, size.width), top: head, right: size.width, bottom: size.height };
  const line = timeLine(picture, range, plot);
  const above = 7 + namesRoom(picture);
  const shared = trackHeight - above - BAND - 2;
  const rows = within(Math.floor((0.64 * shared) / LINE), 1, MOST_ROWS);
  const footHeight = Math.max(rows * LINE, Math.round(0.4 * shared));

  function partsOf(track: number): LaneParts {
    const top = head + track * trackHeight - scrollTop;
    const bottom = top + trackHeight;
    const footTop = bottom - 2 - footHeight;
    return {
      top,
      delay: [top + above, footTop - BAND],
      markY: footTop - BAND / 2,
      foot: [footTop, bottom - 1],
      bottom,
    };
  }
  const trackAt = (y: number) => Math.floor((y - head + scrollTop) / trackHeight);
  const lanes = numbers(...tracksInView(stack, scrollTop)).map((at) => ({
    ...partsOf(at),
    track: tracks[at],
  }));

  return {
    ...size,
    ...line,
    mode: 'runway',
    picture,
    plot,
    lanes,
    hours: ramp(line.pitch, ...HOURS),
    minutes: minutesAt(line.pitch),
    strips: lanes.map(({ top, markY }) => [top, markY - BAND / 2]),
    pointOf: (flight, place = flight.place) => [
      line.pixelOf(place?.time ?? flight.anchor),
      partsOf(trackFor(tracks, place)).markY,
    ],
    runwayAt: ([, y]) => runwayNear(tracks, trackAt(y)),
    hit([x, y]) {
      const track = trackAt(y);
      if (y < head || x < plot.left || Math.abs(y - partsOf(track).markY) > BAND / 2 + 2) return undefined;
      const flight = flightAt(tracks[track]?.flights ?? [], line, x);
      return flight && { flight, onMark: flight.place !== undefined };
    },
  };
}

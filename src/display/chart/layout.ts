import { least } from 'd3';
import { type Area, type Point, within } from './figures.ts';
import type { ChartFlight, Picture, Place } from './picture.ts';
import { lengthOf, type Range } from './range.ts';
import { byTime, timeOf, usualGapOf } from './tracks.ts';

export interface Size {
  width: number;
  height: number;
}

export const AXIS_HEIGHT = 22;
export const MARGIN = 12;
/** A pointer this close to a mark is on it. */
export const REACH = 9;

/** Time, laid along the plot: from left to right, or on the ladder, upwards. */
export interface TimeLine {
  range: Range;
  /** The pixels at which the range begins and ends. */
  ends: Range;
  vertical: boolean;
  /** Pixels to a unit of time. */
  scale: number;
  /** Pixels from one flight to the next, as a rule. */
  pitch: number;
  pixelOf: (time: number) => number;
  /** As `pixelOf`, but never outside the plot. */
  edgeOf: (time: number) => number;
  timeAt: (pixel: number) => number;
  /** The part of the plot that a stretch of time takes, between two pixels across it. */
  areaOf: (from: number, to: number, across: Range) => Area;
}

export interface Hit {
  flight: ChartFlight;
  /** The point is close enough to a landing to drag it. */
  onMark: boolean;
}

/** What every view says of where things go, in pixels from its top left corner. */
export interface Layout extends Size, TimeLine {
  picture: Picture;
  /** Where the traffic is drawn. */
  plot: Area;
  /** The stretches across the plot in which a line may run without crossing a flight's label. */
  strips: Range[];
  pointOf: (flight: ChartFlight, place?: Place) => Point;
  /** The nearest runway, in a view that has a track for each. */
  runwayAt: (point: Point) => string | undefined;
  hit: (point: Point) => Hit | undefined;
}

/** Lanes or rows, one under another, which may scroll. */
export interface Stack {
  count: number;
  trackHeight: number;
  /** The height above the tracks, the height for them, and the height of those that do not fit. */
  head: number;
  room: number;
  overflow: number;
}

export function stackOf(count: number, height: number, head: number, [lowest, tallest]: Range): Stack {
  const room = Math.max(0, height - head);
  const trackHeight = within(Math.floor(room / count), lowest, tallest);
  return { count, trackHeight, head, room, overflow: Math.max(0, count * trackHeight - room) };
}

/** The first track in view, and the one after the last. */
export const tracksInView = ({ count, trackHeight, room }: Stack, scrollTop: number): Range => [
  Math.floor(scrollTop / trackHeight),
  Math.min(count, Math.ceil((scrollTop + room) / trackHeight)),
];

export function timeLine(picture: Picture, range: Range, plot: Area, vertical = false): TimeLine {
  const ends: Range = vertical
    ? [Math.max(plot.top + 1, plot.bottom), plot.top]
    : [plot.left, Math.max(plot.left + 1, plot.right)];
  const slope = lengthOf(ends) / lengthOf(range);
  const pixelOf = (time: number) => ends[0] + (time - range[0]) * slope;
  const edgeOf = (time: number) => pixelOf(within(time, range[0], range[1]));
  return {
    range,
    ends,
    vertical,
    scale: Math.abs(slope),
    pitch: Math.abs(slope) * usualGapOf(picture),
    pixelOf,
    edgeOf,
    timeAt: (pixel) => range[0] + (pixel - ends[0]) / slope,
    areaOf: (from, to, [near, far]) =>
      vertical
        ? { left: near, right: far, top: edgeOf(to), bottom: edgeOf(from) }
        : { left: edgeOf(from), right: edgeOf(to), top: near, bottom: far },
  };
}

/** The flight of a track whose mark is at a pixel, or else the one whose separation is. */
export function flightAt(flights: ChartFlight[], line: TimeLine, pixel: number): ChartFlight | undefined {
  const time = line.timeAt(pixel);
  const next = byTime.left(flights, time);
  const distance = (flight: ChartFlight) => Math.abs(line.pixelOf(timeOf(flight)) - pixel);
  const nearest = least(flights.slice(Math.max(0, next - 1), next + 1), distance);
  if (nearest && distance(nearest) <= REACH) return nearest;
  const leader: ChartFlight | undefined = flights[next - 1];
  return leader && time < timeOf(leader) + leader.separation ? leader : undefined;
}

/** From 0 at one value to 1 at another. Whatever changes with the zoom does so along one of these. */
export const ramp = (value: number, none: number, all: number): number =>
  within((value - none) / (all - none), 0, 1);

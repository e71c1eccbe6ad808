import { extent } from 'd3';
import type { ChartFlight, Picture } from './picture.ts';

export type Range = readonly [from: number, to: number];

/** The closest zoom shows this many units. */
export const NARROWEST = 10;

/** Windows are cut off this many times the traffic's own length away, lest one a year wide squash the rest. */
const WINDOW_REACH = 4;

export const lengthOf = ([from, to]: Range): number => to - from;

export const shifted = ([from, to]: Range, by: number): Range => [from + by, to + by];

export const contains = ([from, to]: Range, time: number): boolean => from <= time && time <= to;

/** The least shift after which one of the two ranges holds the other. */
export function shiftToMeet(moving: Range, fixed: Range): number {
  const [start, end] = [fixed[0] - moving[0], fixed[1] - moving[1]];
  if (start * end <= 0) return 0;
  return Math.abs(start) < Math.abs(end) ? start : end;
}

export function clamped(range: Range, limits: Range): Range {
  return lengthOf(range) >= lengthOf(limits) ? limits : shifted(range, shiftToMeet(range, limits));
}

export function zoomed(range: Range, factor: number, about: number): Range {
  const ratio = Math.max(1 / factor, NARROWEST / lengthOf(range));
  return [about + (range[0] - about) * ratio, about + (range[1] - about) * ratio];
}

/** Holds the targets and landings, with a margin. */
export function trafficRange(flights: readonly ChartFlight[]): Range {
  const [from = 0, to = 0] = extent(
    flights.flatMap(({ anchor, target, place, separation }) =>
      place ? [target, place.time, place.time + separation] : [target, anchor],
    ),
  );
  return padded([from, to]);
}

/** Holds the windows too. */
export function windowRange(flights: readonly ChartFlight[], { face }: Picture): Range {
  const [first, last] = trafficRange(flights);
  const reach = Math.max(WINDOW_REACH * (last - first), face.zone ? 7200 : 1000);
  const [from = 0, to = 0] = extent(flights.flatMap(({ earliest, latest }) => [earliest, latest]));
  const [opens, closes] = padded([Math.max(from, first - reach), Math.min(to, last + reach)], 0.01);
  return [Math.min(first, opens), Math.max(last, closes)];
}

function padded([from, to]: Range, share = 0.05): Range {
  const margin = Math.max(NARROWEST / 2, (to - from) * share);
  return [from - margin, to + margin];
}

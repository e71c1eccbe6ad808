import { bisector, least, scaleLinear, type ScaleLinear } from 'd3';
import type { ChartFlight, Picture, Place } from '../../display/chart/picture.ts';
import type { Range } from '../../display/chart/range.ts';

export type Mode = 'runway' | 'aircraft';

export interface Size {
  width: number;
  height: number;
}

export const AXIS_HEIGHT = 24;
const GUTTER: Record<Mode, number> = { runway: 66, aircraft: 204 };
export const GUTTER_COLUMNS = { name: 12, time: 86, runway: 168 };
/** The strip of a lane that holds its landings, and the room under it for upright labels. */
export const BAND = 18;
const UPRIGHT_ROOM = 54;
const REACH = 9;

/** Where everything goes, in pixels from the plot's top left corner. A track is a lane or a row. */
export interface Layout extends Size {
  mode: Mode;
  left: number;
  range: Range;
  x: ScaleLinear<number, number>;
  /** As `x`, but never far outside the plot. */
  clampedX: (time: number) => number;
  trackHeight: number;
  trackTop: (track: number) => number;
  /** The first track in view, and the one after the last. */
  tracksInView: Range;
  /** Within a track: the highest that a target stands, the line of landings, and the room for labels below. */
  targetY: number;
  markY: number;
  labelRoom: number;
  /** By runway, a target stands higher above its lane the further it is from its landing. */
  riseOf: (deviation: number) => number;
  trackOf: (flight: ChartFlight, place?: Place) => number;
  pointOf: (flight: ChartFlight, place?: Place) => [x: number, y: number];
  /** The nearest runway's lane; undefined by aircraft. */
  runwayAt: (y: number) => string | undefined;
  /** `onMark` tells whether the point is close enough to a landing to drag it. */
  hit: (x: number, y: number) => { flight: ChartFlight; onMark: boolean } | undefined;
}

/** By runway, a lane for the waiting comes first, if any wait. */
export const firstRunwayTrack = ({ waiting }: Picture): number => Math.sign(waiting.length);

export function tracksOf(picture: Picture, mode: Mode, height: number) {
  const count = mode === 'runway' ? firstRunwayTrack(picture) + picture.lanes.length : picture.flights.length;
  const room = Math.max(0, height - AXIS_HEIGHT);
  const [lowest, tallest] = mode === 'runway' ? [52, Infinity] : [20, 40];
  const trackHeight = Math.max(lowest, Math.min(tallest, Math.floor(room / count)));
  return { count, trackHeight, room, overflow: Math.max(0, count * trackHeight - room) };
}

export function tracksInView(tracks: ReturnType<typeof tracksOf>, scrollTop: number): Range {
  const { count, trackHeight, room } = tracks;
  return [Math.floor(scrollTop / trackHeight), Math.min(count, Math.ceil((scrollTop + room) / trackHeight))];
}

export const timeOf = (flight: ChartFlight): number => flight.place?.time ?? flight.anchor;

export const byTime = bisector(timeOf);

export function layoutOf(picture: Picture, mode: Mode, size: Size, range: Range, scrollTop: number): Layout {
  const { lanes, flights, waiting } = picture;
  const tracks = tracksOf(picture, mode, size.height);
  const { trackHeight } = tracks;
  const byRunway = mode === 'runway';
  const left = GUTTER[mode];
  const x = scaleLinear(range, [left, Math.max(left + 1, size.width)]);
  const firstLane = firstRunwayTrack(picture);
  const within = byRunway
    ? withinLane(trackHeight)
    : { targetY: trackHeight / 2, markY: trackHeight / 2, labelRoom: 0 };

  const trackTop = (track: number) => AXIS_HEIGHT + track * trackHeight - scrollTop;
  const trackAt = (y: number) => Math.floor((y - trackTop(0)) / trackHeight);
  const trackOf = (flight: ChartFlight, place = flight.place) => {
    if (!byRunway) return flight.row;
    return place ? firstLane + lanes.findIndex(({ runway }) => runway === place.runway) : 0;
  };

  function hitInLane(track: number, px: number) {
    const inLane = track < firstLane ? waiting : (lanes[track - firstLane]?.flights ?? []);
    const time = x.invert(px);
    const next = byTime.left(inLane, time);
    const distance = (flight: ChartFlight) => Math.abs(x(timeOf(flight)) - px);
    const nearest = least(inLane.slice(Math.max(0, next - 1), next + 1), distance);
    if (nearest && distance(nearest) <= REACH) return nearest;
    const leader: ChartFlight | undefined = inLane[next - 1];
    return leader && time < timeOf(leader) + leader.separation ? leader : undefined;
  }

  return {
    ...size,
    ...within,
    mode,
    left,
    range,
    x,
    clampedX: (time) => Math.max(left - 20, Math.min(size.width + 20, x(time))),
    riseOf: (deviation) =>
      Math.round(
        (within.markY - BAND / 2 - within.targetY) *
          Math.sqrt(Math.min(1, Math.abs(deviation) / picture.furthest)),
      ),
    trackHeight,
    trackTop,
    tracksInView: tracksInView(tracks, scrollTop),
    trackOf,
    pointOf: (flight, place = flight.place) => [
      x(place?.time ?? flight.anchor),
      trackTop(trackOf(flight, place)) + within.markY,
    ],
    runwayAt: (y) =>
      byRunway ? lanes[Math.max(0, Math.min(lanes.length - 1, trackAt(y) - firstLane))]?.runway : undefined,
    hit(px, y) {
      if (y < AXIS_HEIGHT || (byRunway && px < left)) return undefined;
      const track = trackAt(y);
      const flight: ChartFlight | undefined = byRunway ? hitInLane(track, px) : flights[track];
      if (!flight) return undefined;
      const below = y - trackTop(track) - within.markY;
      const near = byRunway ? Math.abs(below) <= BAND / 2 + 4 : Math.abs(x(timeOf(flight)) - px) <= REACH;
      const onLabel = below > 0 && below < within.labelRoom + BAND / 2;
      if (byRunway && !near && !onLabel) return undefined;
      return { flight, onMark: near && px >= left && flight.place !== undefined };
    },
  };
}

function withinLane(height: number) {
  const labelRoom = height >= 94 ? UPRIGHT_ROOM : 16;
  const drop = Math.min(200, height * 0.5, height - BAND - labelRoom - 12);
  const targetY = Math.round((height - drop - BAND - labelRoom) / 2) + 4;
  return { targetY, markY: targetY + drop + BAND / 2, labelRoom };
}

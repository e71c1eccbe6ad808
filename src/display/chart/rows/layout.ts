import {
  AXIS_HEIGHT,
  type Layout,
  MARGIN,
  REACH,
  type Size,
  type Stack,
  stackOf,
  timeLine,
  tracksInView,
} from '../layout.ts';
import { hasAirportPeriods, hasPeriods } from '../periods.ts';
import type { ChartFlight, Lane, Picture } from '../picture.ts';
import type { Range } from '../range.ts';
import { remembered } from '../remembered.ts';
import { LINE, textWidth, widest } from '../text.ts';
import { timeOf } from '../tracks.ts';
import { delayOf } from '../wording.ts';

export type RowOrder = 'target' | 'landing';

export interface Rows {
  flights: ChartFlight[];
  rowOf: Map<ChartFlight, number>;
  /** The time that gives a flight its row. */
  keyOf: (flight: ChartFlight) => number;
}

const rowsBy = (keyOf: Rows['keyOf']) =>
  remembered((picture: Picture): Rows => {
    const flights = picture.flights.toSorted((a, b) => keyOf(a) - keyOf(b));
    return { flights, rowOf: new Map(flights.map((flight, row) => [flight, row])), keyOf };
  });

const ORDERS = { target: rowsBy(({ anchor }) => anchor), landing: rowsBy(timeOf) };

export const rowsOf = (picture: Picture, order: RowOrder): Rows => ORDERS[order](picture);

export const LOWEST_ROW = 18;
export const RULE_STRIP = LINE + 2;
const MOST_RULE_STRIPS = 4;
const COLUMN_GAP = 8;

/** The runways that have a strip above the rows, for their periods and their use. */
export function ruledLanes(picture: Picture): Lane[] {
  const { lanes } = picture;
  const ruled = lanes.filter((lane) => lane.operation ?? hasPeriods(lane));
  return (ruled.length === 0 && hasAirportPeriods(picture) ? lanes.slice(0, 1) : ruled).slice(
    0,
    MOST_RULE_STRIPS,
  );
}

export const rowStack = (picture: Picture, height: number): Stack =>
  stackOf(picture.flights.length, height, AXIS_HEIGHT + ruledLanes(picture).length * RULE_STRIP, [
    LOWEST_ROW,
    36,
  ]);

/** What a row says in place of its time. */
export const noteOn = ({ inConflict, aircraft }: ChartFlight): string | undefined =>
  inConflict ? 'In conflict' : aircraft.excluded ? 'Left out' : undefined;

/** Each column is as wide as its widest text. The times that differ most in length are the first and the last. */
const columnWidths = remembered((picture: Picture) => {
  const { flights, lanes, face } = picture;
  const inOrder = rowsOf(picture, 'landing').flights;
  const times = [inOrder[0], inOrder.at(-1)].flatMap((flight) => (flight ? face.time(timeOf(flight)) : []));
  const repeats = flights.find((flight) => face.timesReading(face.reading(timeOf(flight))).length > 1);
  const notes = flights.flatMap((flight) => noteOn(flight) ?? []);
  return {
    name: widest(['Flight', ...flights.map(({ callsign }) => callsign)]),
    time: widest(['Lands', ...times, ...notes, repeats ? face.time(timeOf(repeats)) : '']),
    runway: widest(['Rwy', ...lanes.map(({ runway }) => runway)]),
    delay: Math.max(textWidth('+10:00'), widest(flights.map((flight) => delayOf(flight, face)))),
  };
});

export interface RowsLayout extends Layout {
  mode: 'aircraft';
  inOrder: ChartFlight[];
  /** Those in view. */
  rows: { flight: ChartFlight; top: number }[];
  rowHeight: number;
  columns: Record<'name' | 'time' | 'runway' | 'delay', Range>;
}

export function rowsLayout(
  picture: Picture,
  order: RowOrder,
  size: Size,
  range: Range,
  scrollTop = 0,
): RowsLayout {
  const { flights, rowOf } = rowsOf(picture, order);
  const stack = rowStack(picture, size.height);
  const { trackHeight, head } = stack;
  const widths = columnWidths(picture);
  let left = MARGIN;
  const column = (width: number, share = 1): Range => [
    left,
    (left += Math.min(width, share * size.width) + COLUMN_GAP) - COLUMN_GAP,
  ];
  const columns = {
    name: column(widths.name, 0.35),
    time: column(widths.time),
    runway: column(widths.runway, 0.15),
    delay: column(widths.delay),
  };
  const plot = { left: Math.round(left), top: head, right: size.width, bottom: size.height };
  const line = timeLine(picture, range, plot);
  const topOf = (row: number) => head + row * trackHeight - scrollTop;
  const [first, end] = tracksInView(stack, scrollTop);
  return {
    ...size,
    ...line,
    mode: 'aircraft',
    picture,
    plot,
    columns,
    rows: flights.slice(first, end).map((flight, at) => ({ flight, top: topOf(first + at) })),
    inOrder: flights,
    rowHeight: trackHeight,
    strips: [[head, size.height]],
    pointOf: (flight, place = flight.place) => [
      line.pixelOf(place?.time ?? flight.anchor),
      topOf((rowOf.get(flight) ?? rowOf.get(picture.byId.get(flight.id)!) ?? 0) + 0.5),
    ],
    runwayAt: () => undefined,
    hit([x, y]) {
      const flight: ChartFlight | undefined = flights[Math.floor((y - topOf(0)) / trackHeight)];
      if (y < head || !flight) return undefined;
      const near = x >= plot.left && Math.abs(line.pixelOf(timeOf(flight)) - x) <= REACH;
      return { flight, onMark: near && flight.place !== undefined };
    },
  };
}

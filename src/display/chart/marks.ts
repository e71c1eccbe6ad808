import { group } from 'd3';
import { type Operation, operationOf } from '../../engine/model/scenario.ts';
import { type Caption, type Point, px, rectangle, type Trace, trace, within } from './figures.ts';
import type { Layout } from './layout.ts';
import { type PenTone, TONES } from './pens.ts';
import type { ChartFlight, Picture, PlacedFlight } from './picture.ts';
import { remembered } from './remembered.ts';
import { describeFlight, deviationOf, timingOf } from './wording.ts';

/** More than this many marks on a track share a few paths, which is far quicker than an element each. */
const MOST_ELEMENTS = 250;

export type MarkKind = 'landing' | 'pinned' | 'broken';
export type MarkSize = [halfWidth: number, halfHeight: number];

export const FULL_MARK: MarkSize = [5, 6.5];

/** A diamond for a landing and a triangle for a take-off. A pin is on a stalk, and a broken rule is a cross. */
export function markShape(
  kind: MarkKind,
  operation: Operation | undefined,
  [x, y]: Point,
  [halfWidth, halfHeight] = FULL_MARK,
): string {
  if (kind === 'broken')
    return `M${px(x)} ${px(y - 2.5)}l4 -4l2.5 2.5l-4 4l4 4l-2.5 2.5l-4 -4l-4 4l-2.5 -2.5l4 -4l-4 -4l2.5 -2.5z`;
  const takesOff = operation === 'departure';
  const [w, h] = [px(takesOff ? 1.2 * halfWidth : halfWidth), px(halfHeight)];
  if (kind === 'landing')
    return takesOff
      ? `M${px(x)} ${px(y - h)}l${w} ${2 * h}h${-2 * w}z`
      : `M${px(x)} ${px(y - h)}l${w} ${h}l${-w} ${h}l${-w} ${-h}z`;
  const [tall, shoulder] = [px(1.2 * h), px(1 - w)];
  const head = takesOff
    ? `M${px(x)} ${px(y - tall)}l${w} ${tall + 1}`
    : `M${px(x - w)} ${px(y - tall)}h${2 * w}v${tall + 1}`;
  return `${head}h${shoulder}l-1 ${px(tall - 1)}l-1 ${px(1 - tall)}h${shoulder}z`;
}

/** Marks narrow along the time line as their flights close up. */
export const markSizeOf = ({ pitch, vertical }: Layout): MarkSize =>
  vertical ? [5.5, within(0.45 * pitch, 1, 5.5)] : [within(0.4 * pitch, 1, FULL_MARK[0]), FULL_MARK[1]];

const kindOf = ({ fault, pinned }: ChartFlight): MarkKind =>
  fault ? 'broken' : pinned ? 'pinned' : 'landing';

export const toneOf = (flight: ChartFlight): PenTone =>
  flight.inConflict || flight.fault ? 'conflict' : timingOf(deviationOf(flight));

/** How a flight's callsign is written, in every view. */
export function callsignStyle(flight: ChartFlight, selection: ReadonlySet<string>) {
  const tone = flight.inConflict ? 'conflict' : selection.has(flight.id) ? 'chosen' : undefined;
  return {
    colour: tone ? TONES[tone] : 'text',
    bold: !!tone,
    part: tone ? `label ${tone}` : 'label',
    flight: flight.id,
  } satisfies Partial<Caption>;
}

/** Of items in order along a line, the first in each pixel. */
export function onePerPixel<Item>(items: readonly Item[], pixelOf: (item: Item) => number): Item[] {
  return items.filter(
    (item, at) => at === 0 || Math.round(pixelOf(item)) !== Math.round(pixelOf(items[at - 1])),
  );
}

const namesIn = remembered(({ face }: Picture) =>
  remembered((flight: ChartFlight) => describeFlight(flight, face)),
);

const partOf = (flight: ChartFlight) => `${kindOf(flight)} ${operationOf(flight.aircraft)}`;

/** The marks of flights that are in order of time. */
export function marksOf(flights: PlacedFlight[], layout: Layout, size = markSizeOf(layout)): Trace[] {
  const isThin = Math.min(...size) <= 1;
  const shapeOf = (flight: PlacedFlight) =>
    isThin && !flight.fault
      ? sliver(flight, layout)
      : markShape(kindOf(flight), flight.aircraft.operation, layout.pointOf(flight), size);
  if (flights.length <= MOST_ELEMENTS) {
    const nameOf = namesIn(layout.picture);
    return flights.map((flight) =>
      trace('mark', shapeOf(flight), {
        tone: toneOf(flight),
        part: partOf(flight),
        name: nameOf(flight),
        flight: flight.id,
      }),
    );
  }
  return Array.from(group(flights, (flight) => partOf(flight) + toneOf(flight)).values(), (alike) => {
    const drawn = onePerPixel(alike, ({ place }) => layout.pixelOf(place.time));
    return trace(isThin ? 'sliver' : 'mark', drawn.map(shapeOf).join(''), {
      tone: toneOf(alike[0]),
      part: `mark crowd ${partOf(alike[0])}`,
    });
  });
}

/** Too thin for a shape: among take-offs, landings keep to one side of the line and take-offs to the other. */
function sliver(flight: PlacedFlight, { pointOf, vertical, picture }: Layout): string {
  const [x, y] = pointOf(flight).map(Math.round);
  const reach = flight.pinned ? 8 : 5;
  const [from, to] = !picture.hasTakeOffs
    ? [-reach, reach]
    : flight.aircraft.operation === 'departure'
      ? [-reach - 1, -1]
      : [1, reach + 1];
  return vertical ? rectangle(x + from, y, x + to, y + 1) : rectangle(x, y + from, x + 1, y + to);
}

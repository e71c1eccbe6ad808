import { group } from 'd3';
import type { ClockFace } from '../../display/clock.ts';
import { type Operation, operationOf } from '../../engine/model/scenario.ts';
import type { Layout } from './layout.ts';
import type { PlacedFlight } from '../../display/chart/picture.ts';
import { describeFlight, deviationOf, timingOf } from '../../display/chart/wording.ts';

/** More than this many landings in view share a few paths, which is far quicker than an element each. */
const MOST_ELEMENTS = 250;

/** Tenths of a pixel keep paths short. */
export const px = (value: number): number => Math.round(value * 10) / 10;

export const box = (from: number, to: number, top: number, height: number): string =>
  `M${px(from)} ${top}H${px(to)}v${height}H${px(from)}z`;

/** A diamond for a landing and a triangle for a take-off; on a stalk if pinned; a cross if it breaks a rule. */
export function markShape(
  kind: 'landing' | 'pinned' | 'broken',
  operation: Operation | undefined,
  x: number,
  y: number,
  halfWidth = 5,
): string {
  const w = px(halfWidth);
  if (operation === 'departure' && kind !== 'broken') {
    const wide = px(1.25 * w);
    return kind === 'pinned'
      ? `M${px(x)} ${y - 10}l${wide} 11h${-wide + 1}l-1 9l-1 -9h${-wide + 1}z`
      : `M${px(x)} ${y - 8}l${wide} 14h${-2 * wide}z`;
  }
  if (kind === 'landing') return `M${px(x)} ${y - 7}l${w} 7l${-w} 7l${-w} -7z`;
  if (kind === 'pinned') return `M${px(x - w)} ${y - 8}h${2 * w}v9h${-w + 1}l-1 9l-1 -9h${-w + 1}z`;
  return `M${px(x)} ${y - 2.5}l4 -4l2.5 2.5l-4 4l4 4l-2.5 2.5l-4 -4l-4 4l-2.5 -2.5l4 -4l-4 -4l2.5 -2.5z`;
}

/** From a landing up to its target. It is cut at the plot's edge, since dashing a line miles long is slow. */
export function slant(
  target: number,
  time: number,
  bandTop: number,
  { x, left, width, riseOf }: Layout,
): string {
  const [landingX, targetX] = [x(time), x(target)];
  const rise = riseOf(time - target);
  if (rise === 0) return '';
  const cut = (end: number) => {
    const within = Math.max(left, Math.min(width, end));
    return `${px(within)} ${px(bandTop - (rise * (within - landingX)) / (targetX - landingX))}`;
  };
  const outside = Math.max(landingX, targetX) < left || Math.min(landingX, targetX) > width;
  return outside ? '' : `M${cut(landingX)}L${cut(targetX)}`;
}

function kindOf({ fault, pinned }: PlacedFlight) {
  return fault ? 'broken' : pinned ? 'pinned' : 'landing';
}

const classOf = (flight: PlacedFlight) =>
  `mark ${kindOf(flight)} ${operationOf(flight.aircraft)} ${flight.inConflict ? 'conflict' : timingOf(deviationOf(flight))}`;

/** Of items in order along a line, the weightiest in each pixel. */
export function onePerPixel<Item>(
  items: readonly Item[],
  pixelOf: (item: Item) => number,
  weightOf: (item: Item) => number = () => 0,
): Item[] {
  const kept: Item[] = [];
  let last = NaN;
  for (const item of items) {
    const pixel = Math.round(pixelOf(item));
    if (pixel !== last) kept.push(item);
    else if (weightOf(item) > weightOf(kept[kept.length - 1])) kept[kept.length - 1] = item;
    last = pixel;
  }
  return kept;
}

export function Marks(props: {
  flights: PlacedFlight[];
  layout: Layout;
  face: ClockFace;
  halfWidth?: number;
}) {
  const { flights, layout, face, halfWidth } = props;
  const shapeOf = (flight: PlacedFlight) =>
    markShape(kindOf(flight), flight.aircraft.operation, ...layout.pointOf(flight), halfWidth);
  if (flights.length > MOST_ELEMENTS) {
    return Array.from(group(flights, classOf), ([name, alike]) => {
      const drawn = onePerPixel(alike, ({ place }) => layout.x(place.time));
      const sliverOf = (flight: PlacedFlight) => {
        const [x, y] = layout.pointOf(flight);
        if (kindOf(flight) !== 'landing') return shapeOf(flight);
        // Too thin for a shape, a take-off stands above the line.
        const [top, height] = flight.aircraft.operation === 'departure' ? [y - 11, 8] : [y - 7, 14];
        return `M${Math.round(x) - 1} ${top}h2v${height}h-2z`;
      };
      return <path key={name} className={`${name} crowd`} d={drawn.map(sliverOf).join('')} />;
    });
  }
  return flights.map((flight) => (
    <path
      key={flight.id}
      className={classOf(flight)}
      d={shapeOf(flight)}
      role="img"
      aria-label={describeFlight(flight, face)}
      data-id={flight.id}
    />
  ));
}

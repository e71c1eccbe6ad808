import { group } from 'd3';
import type { ClockFace } from '../../display/clock.ts';
import type { Closure } from '../../engine/model/scenario.ts';
import type { Layout } from './layout.ts';
import type { PlacedFlight } from './picture.ts';
import { describeFlight, deviationOf, timingOf } from './wording.ts';

/** More than this many landings in view share a few paths, which is far quicker than an element each. */
const MOST_ELEMENTS = 250;

/** Tenths of a pixel keep paths short. */
export const px = (value: number): number => Math.round(value * 10) / 10;

export const box = (from: number, to: number, top: number, height: number): string =>
  `M${px(from)} ${top}H${px(to)}v${height}H${px(from)}z`;

/** A diamond; a square on a stalk if pinned; a cross if it breaks a rule. */
export function markShape(
  kind: 'landing' | 'pinned' | 'broken',
  x: number,
  y: number,
  halfWidth = 5,
): string {
  const w = px(halfWidth);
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
  `mark ${kindOf(flight)} ${flight.inConflict ? 'conflict' : timingOf(deviationOf(flight))}`;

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
  const shapeOf = (flight: PlacedFlight) => markShape(kindOf(flight), ...layout.pointOf(flight), halfWidth);
  if (flights.length > MOST_ELEMENTS) {
    return Array.from(group(flights, classOf), ([name, alike]) => {
      const drawn = onePerPixel(alike, ({ place }) => layout.x(place.time));
      const sliverOf = (flight: PlacedFlight) => {
        const [x, y] = layout.pointOf(flight);
        return kindOf(flight) === 'landing' ? `M${Math.round(x) - 1} ${y - 7}h2v14h-2z` : shapeOf(flight);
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

export function Closures(props: {
  closures: Closure[];
  layout: Layout;
  top: number;
  height: number;
  label?: string;
}) {
  const { closures, layout, top, height, label } = props;
  const inView = closures.filter(({ from, to }) => to > layout.range[0] && from < layout.range[1]);
  if (inView.length === 0) return null;
  const boxes = inView.map(({ from, to }) => box(layout.clampedX(from), layout.clampedX(to), top, height));
  return <path className="closure" d={boxes.join('')} role={label && 'img'} aria-label={label} />;
}

/** The patterns that the chart and its legend share. */
export function Patterns() {
  return (
    <defs>
      <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path className="hatch" d="M1 0v6" />
      </pattern>
    </defs>
  );
}

import { flightBehind } from '../../engine/model/explain.ts';
import type { LandingMove } from '../overrule/useMove.ts';
import { AXIS_HEIGHT, BAND, type Layout, timeOf } from './layout.ts';
import { box, markShape, onePerPixel, px, slant } from './marks.tsx';
import type { ChartFlight, Picture } from '../../display/chart/picture.ts';
import { contains } from '../../display/chart/range.ts';

interface Props {
  picture: Picture;
  layout: Layout;
  selection: ReadonlySet<string>;
  /** The flight under the pointer, or else the one in hand. */
  attended?: ChartFlight;
  move?: LandingMove;
}

const ring = ([x, y]: [number, number], radius: number) =>
  `M${px(x - radius)} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** Drawn over the tracks: the selection, what holds a landing, and a landing on the move. */
export function Emphasis({ picture: { byId, stale }, layout, selection, attended, move }: Props) {
  const rings = (ids: Iterable<string | undefined>) => {
    const flights = [...ids].flatMap((id) => byId.get(id ?? '') ?? []);
    const points = flights
      .filter((flight) => flight.place && contains(layout.range, timeOf(flight)))
      .map((flight) => layout.pointOf(flight))
      .filter(([, y]) => y > 0 && y < layout.height + BAND)
      .sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    return onePerPixel(points, ([x, y]) => x / 4 + y * layout.width)
      .map((point) => ring(point, 10))
      .join('');
  };
  const holders = attended?.landing?.holds.map((hold) => flightBehind(hold)?.id);
  return (
    <g className="emphasis" aria-hidden>
      {layout.mode === 'runway' && attended && <LaneWindow flight={attended} {...{ layout, move }} />}
      <path className="ring holder" d={move || stale ? '' : rings(holders ?? [])} />
      <path className="ring chosen" d={rings(selection)} />
      {move && <Ghost {...{ move, layout }} />}
      {move?.refusal?.kind === 'pin-in-the-way' && (
        <path className="ring refused" d={rings([move.refusal.other.id])} />
      )}
    </g>
  );
}

/** Lanes have no room for every window, so they show that of one flight. */
function LaneWindow({ flight, layout, move }: { flight: ChartFlight; layout: Layout; move?: LandingMove }) {
  if (flight.aircraft.excluded) return null;
  const { clampedX, trackTop, trackOf, riseOf, markY } = layout;
  const place = move?.place ?? flight.place;
  const time = place?.time ?? flight.target;
  const bandTop = trackTop(trackOf(flight, place)) + markY - BAND / 2;
  const y = bandTop - riseOf(time - flight.target);
  const [opens, target, closes] = [flight.earliest, flight.target, flight.latest].map(clampedX);
  return (
    <>
      <path className="window chosen" d={box(opens, closes, y - 6, 5)} />
      <path
        className="slant chosen"
        d={`M${px(target)} ${y}v-8${slant(flight.target, time, bandTop, layout)}`}
      />
    </>
  );
}

function Ghost({ move: { flight, place, refusal }, layout }: { move: LandingMove; layout: Layout }) {
  const [x, y] = layout.pointOf(flight, place);
  return (
    <g className={refusal ? 'ghost refused' : 'ghost'}>
      <path className="guide" d={`M${px(x)} ${AXIS_HEIGHT}V${layout.height}`} />
      <path d={markShape(refusal ? 'broken' : 'pinned', flight.aircraft.operation, x, y, 6)} />
    </g>
  );
}

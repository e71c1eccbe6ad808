// Drawn over the traffic on the desk: the selection, what holds a landing, and a landing on the move.
import { flightBehind } from '../../engine/model/explain.ts';
import type { ChartLayout } from './drawing.ts';
import { outline, type Point, px, type Trace, trace } from './figures.ts';
import { RAIL } from './ladder/layout.ts';
import { BAND } from './lanes/layout.ts';
import { markShape, onePerPixel } from './marks.ts';
import { lineAcross } from './periods.ts';
import type { ChartFlight, Place } from './picture.ts';
import { contains } from './range.ts';
import { timeOf } from './tracks.ts';

export interface Attention {
  selection: ReadonlySet<string>;
  /** The flight on the move, or under the pointer, or else in hand. */
  attended?: ChartFlight;
  /** Where it is being moved to, and if it may not go there, the flight in its way if there is one. */
  move?: { place: Place; refused: boolean; obstacle?: string };
}

const RADIUS = 8.5;

const ring = ([x, y]: Point) =>
  `M${px(x - RADIUS)} ${px(y)}a${RADIUS} ${RADIUS} 0 1 0 ${2 * RADIUS} 0a${RADIUS} ${RADIUS} 0 1 0 ${-2 * RADIUS} 0`;

export function emphasisOf(layout: ChartLayout, { selection, attended, move }: Attention): Trace[] {
  const { byId, stale } = layout.picture;
  const rings = (ids: Iterable<string | undefined>) => {
    const points = [...ids]
      .flatMap((id) => byId.get(id ?? '') ?? [])
      .filter((flight) => flight.place && contains(layout.range, timeOf(flight)))
      .map((flight) => layout.pointOf(flight))
      .filter(([, y]) => y > 0 && y < layout.height + RADIUS)
      .sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    return onePerPixel(points, ([x, y]) => x / 4 + y * layout.width)
      .map(ring)
      .join('');
  };
  const holders = move || stale ? [] : (attended?.landing?.holds.map((hold) => flightBehind(hold)?.id) ?? []);
  const traces = [
    ...(attended ? windowOn(attended, layout, move?.place) : []),
    trace('ring', move ? '' : rings([attended?.id]), { presence: 0.6 }),
    trace('holder-ring', rings(holders)),
    trace('ring', rings(selection), { tone: 'chosen' }),
  ];
  if (!move || !attended) return traces;
  const tone = move.refused ? 'conflict' : 'chosen';
  const point = layout.pointOf(attended, move.place);
  return [
    ...traces,
    trace('guide', lineAcross(move.place.time, layout), { tone }),
    trace('ring', rings([move.obstacle]), { tone: 'conflict' }),
    trace('mark', markShape(move.refused ? 'broken' : 'pinned', attended.aircraft.operation, point, [6, 8]), {
      tone,
      part: 'ghost',
    }),
  ];
}

/** A track has no room for every window, so it shows that of one flight, beside its marks. */
function windowOn(flight: ChartFlight, layout: ChartLayout, place = flight.place): Trace[] {
  if (layout.mode === 'aircraft' || flight.aircraft.excluded) return [];
  const { earliest, target, latest } = flight;
  const [x, y] = layout.pointOf(flight, place);
  const line = layout.vertical ? x - RAIL / 2 + 3 : y - BAND / 2;
  const tick = layout.areaOf(target, target, [line - 5, line + 2]);
  return [
    trace('marked-window', outline(layout.areaOf(earliest, latest, [line - 2, line + 2])), {
      tone: 'chosen',
    }),
    trace('target', contains(layout.range, target) ? outline(tick) : '', { tone: 'chosen' }),
  ];
}

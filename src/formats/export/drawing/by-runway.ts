import { thinLabels } from '../../../display/labels.ts';
import { movementsOf } from '../../../display/operation-words.ts';
import { showDeviation } from '../../../display/schedule-columns.ts';
import { roundStep } from '../../../display/ticks.ts';
import type { ExplainedLanding } from '../../../engine/model/explain.ts';
import type { Runway } from '../../../engine/model/scenario.ts';
import { countsOf, type Report } from '../report.ts';
import { type Axis, bar, ruler, xOf } from './axis.ts';
import { fitted, widthOf } from './font.ts';
import { type KeyEntry, section } from './heading.ts';
import { periodLabels, periodsKey, periodStrips } from './periods.ts';
import {
  type PageBand,
  box,
  INK,
  inkOf,
  label,
  type Shape,
  stacked,
  TEXT_SIZE,
  triangle,
  WIDTH,
} from './shapes.ts';

const LEFT = 84;
const RIGHT = WIDTH - 8;
/** The room that an upright label takes along its lane. */
const PITCH = TEXT_SIZE + 2;
const CALLSIGN_ROOM = 84;
const BAND = 14;
const LANES_TO_A_BLOCK = 3;

/** A lane for each runway, wrapped into strips so that every landing has room for its label. */
export function byRunway(report: Report, mostLanes: number): PageBand[] {
  const { scenario, landings } = report;
  if (landings.length === 0) return [];
  const shapesKey: KeyEntry[] = [
    ['Landing', INK.muted, 3],
    ['Take-off', INK.muted, 10, triangle],
  ];
  const title = section('By runway', [
    ...(countsOf(report).departure > 0 ? shapesKey : []),
    ['On target', INK.text, 3],
    ['Late (+)', INK.late, 3],
    ['Early (-)', INK.early, 3],
    ['Separation needed', INK.window, 22],
    ...periodsKey(scenario),
  ]);
  const following = new Map(
    landings.flatMap(({ previous }) => (previous ? [[previous.id, previous.required]] : [])),
  );
  const blocks = axesOf(report, Math.max(1, Math.floor(mostLanes / scenario.runways.length))).flatMap(
    (axis) => {
      const groups = Array.from({ length: Math.ceil(scenario.runways.length / LANES_TO_A_BLOCK) }, (_, at) =>
        scenario.runways.slice(at * LANES_TO_A_BLOCK, (at + 1) * LANES_TO_A_BLOCK),
      );
      return groups.map((runways) => {
        const lanes = stacked([
          { height: 24, shapes: [] },
          ...runways.map((runway) => lane(report, axis, runway, following)),
        ]);
        const day = report.face.zone && dayLabel(report, axis.from);
        const shapes = [
          ...ruler(report, axis, 16, lanes.height),
          ...(day ? [label(0, 16, day, { colour: INK.muted })] : []),
          ...lanes.shapes,
        ];
        return { height: lanes.height + 10, shapes };
      });
    },
  );
  return [stacked([title, blocks[0]]), ...blocks.slice(1)];
}

/** Said only where a strip does not begin on the scenario's own day. */
function dayLabel({ face, date }: Report, time: number): string | undefined {
  if (face.dateAt(time) === face.date) return undefined;
  return date ? face.dateAt(time) : `Day ${face.time(time).split(' ')[1]}`;
}

/** Equal stretches of time, short enough for the closest landings; those with no landing are left out. */
function axesOf({ landings, face }: Report, most: number): Axis[] {
  const [first, last] = [landings[0].time, landings[landings.length - 1].time];
  const closest = landings.reduce(
    (least, { previous }) => Math.min(least, previous?.gap ?? Infinity),
    Infinity,
  );
  const longest = (closest * (RIGHT - LEFT)) / PITCH;
  const margin = Math.max(1, Math.ceil((last - first) / 30));
  if (last - first + 2 * margin <= longest || most === 1)
    return [{ from: first - margin, to: last + margin, left: LEFT, right: RIGHT }];

  const step = roundStep(face, longest / 12);
  for (let span = Math.max(1, Math.floor(longest / step)) * step; ; span *= 2) {
    const start = first - (((face.reading(first) % step) + step) % step);
    const starts = new Set(landings.map(({ time }) => start + Math.floor((time - start) / span) * span));
    if (starts.size <= most)
      return [...starts].map((from) => ({ from, to: from + span, left: LEFT, right: RIGHT }));
  }
}

function lane(report: Report, axis: Axis, own: Runway, following: Map<string, number>): PageBand {
  const { id, operation, closures = [] } = own;
  const onRunway = report.landings.filter(
    ({ runway, time, id: flight }) =>
      runway === id && time < axis.to && time + (following.get(flight) ?? 0) >= axis.from,
  );
  const inView = onRunway.filter(({ time }) => time >= axis.from);
  const labels = thinLabels(
    inView.map((landing) => labelOf(report, axis, landing)),
    0,
  );
  const top = Math.ceil(Math.max(0, ...labels.map(({ text }) => widthOf(text, TEXT_SIZE)))) + 8;
  const closed = closures
    .filter((closure) => !closure.operation)
    .flatMap(({ from, to }) => bar(axis, from, to, top, BAND, INK.closed));
  const shapes: Shape[] = [
    label(0, top + 11, fitted(id, 12, LEFT - 14, true), { size: 12, bold: true }),
    ...(operation
      ? [label(0, top + 23, `${movementsOf(operation)} only`, { size: 10, colour: INK.muted })]
      : []),
    box(LEFT, top, RIGHT - LEFT, BAND, INK.band),
    ...closed,
    ...onRunway.flatMap(({ id: flight, time }) =>
      bar(axis, time, time + (following.get(flight) ?? 0), top + 4, BAND - 8, INK.window),
    ),
    ...thinLabels(periodLabels(closed, 'closed', INK.danger), 0),
    ...inView.map(({ aircraft, time, deviation }) =>
      aircraft.operation === 'departure'
        ? triangle(xOf(axis, time) - 5, top - 1, 10, BAND + 2, inkOf(deviation))
        : box(xOf(axis, time) - 1.25, top - 1, 2.5, BAND + 2, inkOf(deviation)),
    ),
    ...labels.map(({ x, text, colour }) => label(x + 4, top - 5, text, { colour, upright: true })),
  ];
  const whole = stacked([{ height: top + BAND + 2, shapes }, periodStrips(report, axis, own)]);
  return { ...whole, height: Math.max(whole.height, operation ? top + 26 : 0) };
}

function labelOf(report: Report, axis: Axis, { callsign, time, deviation }: ExplainedLanding) {
  const x = xOf(axis, time);
  const text = `${fitted(callsign, TEXT_SIZE, CALLSIGN_ROOM)}${deviation === 0 ? '' : ` ${showDeviation(deviation, report.face)}`}`;
  return { x, text, colour: inkOf(deviation), from: x - (PITCH - 0.1) / 2, to: x + (PITCH - 0.1) / 2 };
}

import { showCost } from '../../../display/costs.ts';
import { cellText, type ScheduleColumnKey, scheduleColumns } from '../../../display/schedule-columns.ts';
import type { ExplainedLanding } from '../../../engine/model/explain.ts';
import { countsOf, type Report } from '../report.ts';
import { type Axis, bar, ruler, xOf } from './axis.ts';
import { fitted, widthOf } from './font.ts';
import { type KeyEntry, section } from './heading.ts';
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

const ROW = 19;
const TOP = 22;
const GUTTER = 10;

/** A column of figures is set to the right, and never cut short. One of names has this much room at most. */
const ROOMS: Partial<Record<ScheduleColumnKey, number>> = { callsign: 210, type: 90, class: 60, pin: 110 };
const USUAL_ROOM = 80;

const orderTitle = (hasTakeOffs = false) =>
  section(hasTakeOffs ? 'Order of movements' : 'Landing order', [
    ['Window', INK.window, 22],
    ['Target', INK.muted, 1.5],
    ['Landing', INK.text, 7],
    ...(hasTakeOffs ? [['Take-off', INK.text, 10, triangle] satisfies KeyEntry] : []),
    ['Late (+)', INK.late, 22],
    ['Early (-)', INK.early, 22],
  ]);

/** How many landings fit in a block of this height. */
export const rowsFitting = (height: number): number => Math.floor((height - orderTitle().height - TOP) / ROW);

/** Makes blocks of the landing order, each row with its window, target and landing beside it. */
export function landingOrder(report: Report): (landings: ExplainedLanding[]) => PageBand {
  const hasTakeOffs = countsOf(report).departure > 0;
  let right = 0;
  const columns = columnsOf(report).flatMap((column) => {
    const texts = [...new Set(report.landings.map(column.text))];
    if (texts.every((text) => text === '')) return [];
    const widest = texts.reduce(
      (most, text) => Math.max(most, widthOf(text.slice(0, 100), TEXT_SIZE, column.bold)),
      0,
    );
    const width = Math.max(widthOf(column.title, TEXT_SIZE, true), Math.min(widest, column.room ?? Infinity));
    right += width + GUTTER;
    return [
      {
        ...column,
        width,
        x: column.room ? right - GUTTER - width : right - GUTTER,
        align: column.room ? undefined : ('end' as const),
      },
    ];
  });

  return (landings) => {
    const times = landings.flatMap(({ time, aircraft }) => [time, aircraft.target]);
    const [first, last] = [Math.min(...times), Math.max(...times)];
    const margin = Math.max(2, Math.ceil((last - first) / 15));
    const axis = {
      from: first - margin,
      to: last + margin,
      left: Math.min(right + GUTTER, WIDTH - 100),
      right: WIDTH,
    };
    const height = TOP + landings.length * ROW;
    const shapes: Shape[] = [
      ...landings.flatMap((_, at) => (at % 2 === 0 ? [box(0, TOP + at * ROW, WIDTH, ROW, INK.band)] : [])),
      ...bar(axis, -Infinity, report.scenario.frozenUntil ?? -Infinity, TOP, height - TOP, INK.frozen),
      ...ruler(report, axis, 15, height),
      ...columns.map(({ x, title, align }) => label(x, 15, title, { align, bold: true, colour: INK.muted })),
      ...landings.flatMap((landing, at) => [
        ...columns.map(({ x, text, width, align, bold, kind }) => {
          const colour = kind === 'deviation' ? inkOf(landing.deviation) : INK.text;
          return label(x, TOP + at * ROW + 13.5, fitted(text(landing), TEXT_SIZE, width + 0.01, bold), {
            align,
            bold,
            colour,
          });
        }),
        ...marks(axis, landing, TOP + at * ROW + ROW / 2),
      ]),
    ];
    return stacked([orderTitle(hasTakeOffs), { height, shapes }]);
  };
}

function columnsOf({ face, scenario }: Report) {
  return scheduleColumns('page', scenario).map((column) => ({
    ...column,
    text: (landing: ExplainedLanding) =>
      cellText(column, landing, face, (cost) => showCost(cost, { cents: true })),
    room: column.kind === 'name' ? (ROOMS[column.key] ?? USUAL_ROOM) : undefined,
    bold: column.key === 'callsign' || column.key === 'time',
  }));
}

function marks(axis: Axis, { aircraft, time, deviation }: ExplainedLanding, middle: number): Shape[] {
  return [
    ...bar(axis, aircraft.earliest, aircraft.latest, middle - 3.5, 7, INK.window),
    ...bar(axis, aircraft.target, time, middle - 2, 4, inkOf(deviation)),
    box(xOf(axis, aircraft.target) - 0.75, middle - 7, 1.5, 14, INK.muted),
    aircraft.operation === 'departure'
      ? triangle(xOf(axis, time) - 5, middle - 5.5, 10, 10, INK.text)
      : box(xOf(axis, time) - 3.5, middle - 3.5, 7, 7, INK.text),
  ];
}

import { showCost } from '../../../display/costs.ts';
import { movementsOf, nounFor } from '../../../display/operation-words.ts';
import { cellText, type ScheduleColumnKey, scheduleColumns } from '../../../display/schedule-columns.ts';
import type { ExplainedLanding } from '../../../engine/model/explain.ts';
import type { Runway } from '../../../engine/model/scenario.ts';
import { fitted, widthOf } from '../drawing/font.ts';
import { box, INK, inkOf, label, type PageBand, type Shape, TEXT_SIZE, WIDTH } from '../drawing/shapes.ts';
import type { Report } from '../report.ts';
import type { OrderRow } from './order-rows.ts';

const SIZE = 12;
const ROW = 18;
const TOP = 58;
const EDGE = 6;
const GUTTER = { least: 8, most: 44 };

/** A column of figures is set to the right, and never cut short. One of names has this much room at most. */
const ROOMS: Partial<Record<ScheduleColumnKey, number>> = {
  callsign: 210,
  pin: 130,
  holders: 170,
  class: 60,
};
const USUAL_ROOM = 80;

/** How many rows fit in a block of this height. */
export const rowsFitting = (height: number): number => Math.floor((height - TOP) / ROW);

/** Makes a block of a runway's order, from its row `from` to before `to`. All blocks have the same columns. */
export function runwayOrder(report: Report) {
  const columns = columnsOf(report);
  const cellsOf = (landing: ExplainedLanding, y: number) =>
    columns.map(({ x, text, width, align, bold, kind }) =>
      label(x, y, fitted(text(landing), SIZE, width + 0.01, bold), {
        size: SIZE,
        align,
        bold,
        colour: kind === 'deviation' ? inkOf(landing.deviation) : INK.text,
      }),
    );

  function shapesOf(row: OrderRow, nth: number): Shape[] {
    const top = TOP + nth * ROW;
    if ('landing' in row)
      return [
        ...(nth % 2 === 0 ? [box(0, top, WIDTH, ROW, INK.band)] : []),
        ...cellsOf(row.landing, top + 13),
      ];
    return [
      box(0, top, WIDTH, ROW, row.isClosure ? INK.closed : INK.caution),
      label(EDGE, top + 13, fitted(row.note, SIZE, WIDTH - 2 * EDGE, true), { size: SIZE, bold: true }),
    ];
  }

  return (runway: Runway, rows: OrderRow[], from: number, to: number): PageBand => {
    const shown = rows.slice(from, to);
    const title = fitted(titleOf(runway, rows, from), 15, WIDTH / 2, true);
    const key = fitted(
      keyOf(report, flightsIn(rows.slice(0, from)).at(-1)),
      TEXT_SIZE,
      WIDTH - widthOf(title, 15, true) - 20,
    );
    return {
      height: TOP + shown.length * ROW,
      shapes: [
        label(0, 28, title, { size: 15, bold: true }),
        label(WIDTH, 28, key, { align: 'end', colour: INK.muted }),
        ...columns.map(({ x, title: text, align }) =>
          label(x, TOP - 7, text, { align, bold: true, colour: INK.muted }),
        ),
        box(0, TOP - 1, WIDTH, 1, INK.muted),
        ...shown.flatMap(shapesOf),
      ],
    };
  };
}

const flightsIn = (rows: OrderRow[]) => rows.flatMap((row) => ('landing' in row ? row.landing : []));

function titleOf({ id, operation }: Runway, rows: OrderRow[], from: number): string {
  if (from > 0) return `Runway ${id}, continued`;
  const flights = flightsIn(rows).map(({ aircraft }) => aircraft);
  const count = `${flights.length} ${nounFor(flights)}${flights.length === 1 ? '' : 's'}`;
  return `Runway ${id}${operation ? `, for ${movementsOf(operation)} only` : ''}${flights.length > 0 ? `: ${count}` : ''}`;
}

/** On a later page the first gap is to a flight that the reader cannot see. */
function keyOf({ face }: Report, before: ExplainedLanding | undefined): string {
  const first = before ? `; the first is to ${before.callsign} at ${face.time(before.time)}` : '';
  return `Gap is to the flight above${first}. Delay is ${face.zone ? 'min:s, ' : ''}+ late, - early.`;
}

function columnsOf({ face, scenario, landings }: Report) {
  const all = scheduleColumns('order', scenario).flatMap((column) => {
    const text = (landing: ExplainedLanding) =>
      cellText(column, landing, face, (cost) => showCost(cost, { cents: true }));
    const texts = [...new Set(landings.map(text))];
    if (column.optional && texts.every((one) => one === '')) return [];
    const bold = column.key === 'callsign' || column.key === 'time';
    const room = column.kind === 'name' ? (ROOMS[column.key] ?? USUAL_ROOM) : Infinity;
    const widest = texts.reduce((most, one) => Math.max(most, widthOf(one.slice(0, 100), SIZE, bold)), 0);
    const title = fitted(column.title, TEXT_SIZE, 140, true);
    const width = Math.max(widthOf(title, TEXT_SIZE, true), Math.min(widest, room));
    return [{ key: column.key, kind: column.kind, title, text, bold, width }];
  });
  const spareBeside = (some: typeof all) =>
    WIDTH - 2 * EDGE - some.reduce((sum, { width }) => sum + width, 0);
  // Where long names fill the page, the reasons give way to the facts.
  const sized =
    spareBeside(all) < all.length * GUTTER.least ? all.filter(({ key }) => key !== 'holders') : all;
  const spare = spareBeside(sized);
  const gutter = Math.max(GUTTER.least, Math.min(GUTTER.most, spare / (sized.length - 1)));
  let left = EDGE;
  return sized.map((column) => {
    const isName = column.kind === 'name';
    const x = isName ? left : left + column.width;
    left += column.width + gutter;
    return { ...column, x, align: isName ? undefined : ('end' as const) };
  });
}

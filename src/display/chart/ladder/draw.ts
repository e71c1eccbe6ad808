import { ticksBetween } from '../../ticks.ts';
import { type Flag, FLAG_STYLE, HEADING_Y, tickStyle } from '../axis.ts';
import {
  type Caption,
  cluster,
  type Figure,
  level,
  px,
  rectangle,
  trace,
  upright,
  within,
} from '../figures.ts';
import { AXIS_HEIGHT, MARGIN } from '../layout.ts';
import type { Lettering } from '../lettering.ts';
import { callsignStyle, marksOf, toneOf } from '../marks.ts';
import { TONES } from '../pens.ts';
import { airportPeriods, periodsOf } from '../periods.ts';
import { contains, lengthOf } from '../range.ts';
import { LINE, textWidth } from '../text.ts';
import { separationsOf, targetsOf } from '../track-marks.ts';
import { furthestIn, placesIn } from '../tracks.ts';
import { deviationOf } from '../wording.ts';
import { cellOf, columnsFitting } from './columns.ts';
import { across, type LadderLayout, RAIL, type Side } from './layout.ts';
import { linesOf } from './lines.ts';

/** From the axis to where a side's text begins. */
const INDENT = RAIL + 22;
const LONGEST_BAR = 200;

/** The arrival managers' view: time runs up an axis, with a side for each runway and a line for each flight. */
export function drawLadder(
  layout: LadderLayout,
  lettering: Lettering,
  selection: ReadonlySet<string>,
  flag?: Flag,
) {
  const { plot, width } = layout;
  const sides = layout.sides.map((side) => {
    const { name } = side.track;
    return cluster(name, [...rail(side, layout), ...lines(side, layout, lettering, selection)], { name });
  });
  return {
    traffic: [...axes(layout, lettering, flag), ...airportPeriods(layout), ...sides],
    frame: [
      trace('backing', rectangle(0, 0, width, plot.top)),
      trace('rule', level(plot.top - 0.5, 0, width)),
    ],
  };
}

function axes(layout: LadderLayout, lettering: Lettering, flag?: Flag): Figure[] {
  const { picture, plot, range, scale, pixelOf } = layout;
  const ticks = ticksBetween(picture.face, ...range, (2 * LINE) / scale);
  return layout.axes.map(([left, right]) => {
    const [bounds, x] = [{ ...plot, left, right }, (left + right) / 2];
    if (flag && contains(range, flag.time)) {
      const y = within(pixelOf(flag.time), plot.top + LINE / 2, plot.bottom - LINE / 2) + 4;
      lettering.write(bounds, { ...FLAG_STYLE, text: picture.face.time(flag.time), x, y });
    }
    for (const tick of ticks)
      lettering.write(bounds, { ...tickStyle(tick), x, y: Math.round(pixelOf(tick.time)) + 4 });
    const rungs = ticks.map(
      ({ time }) => level(pixelOf(time), left, left + 4) + level(pixelOf(time), right - 4, right),
    );
    const uprights = [left, right].map((edge) => upright(edge + 0.5, plot.top, plot.bottom));
    return trace('zero-line', [...uprights, ...rungs].join(''));
  });
}

function rail(side: Side, layout: LadderLayout): Figure[] {
  const { lane, flights } = side.track;
  if (!lane) return targetsOf(flights, layout, side.edge + (side.outwards * RAIL) / 2);
  const marks = marksOf(lane.flights.slice(...placesIn(flights, layout.range)), layout);
  return [
    cluster(
      'periods',
      periodsOf(lane, layout, { whole: across(side, 0, side.width), strip: across(side, 0, RAIL) }),
    ),
    cluster('planned', [separationsOf(lane, layout, across(side, 8, RAIL - 8)), ...marks], {
      part: 'planned',
    }),
  ];
}

/** Says so if some flights have no line, lest the list be taken for the whole order. */
function writeTitle(side: Side, named: number, { range }: LadderLayout, lettering: Lettering): void {
  const { track, edge, outwards, width } = side;
  const [left, right] = across(side, 0, width);
  const bounds = { left, right, top: 0, bottom: AXIS_HEIGHT };
  const [near, far] = outwards > 0 ? [undefined, 'end' as const] : ['end' as const, undefined];
  const inView = lengthOf(placesIn(track.flights, range));
  const text = named < inView ? `${named} of ${inView} named` : '';
  const title = {
    x: edge + outwards * 4,
    y: HEADING_Y,
    align: near,
    colour: 'text',
    bold: true,
    part: 'lane-name',
  } as const;
  const count = {
    text,
    x: edge + outwards * (width - MARGIN),
    y: HEADING_Y,
    align: far,
    colour: 'text-3',
  } as const;
  const fitsBoth = textWidth(track.name) + textWidth(text) + 2 * MARGIN < width;
  lettering.write(bounds, { ...title, text: track.lane && fitsBoth ? track.name : track.title });
  lettering.write(bounds, count);
}

function lines(
  side: Side,
  layout: LadderLayout,
  lettering: Lettering,
  selection: ReadonlySet<string>,
): Figure[] {
  const { picture, plot } = layout;
  const { track, edge, outwards } = side;
  const { columns, width } = columnsFitting(picture, side.width - INDENT - 4);
  const [left, right] = across(side, INDENT, INDENT + width);
  const [sideLeft, sideRight] = across(side, 0, side.width);
  const bounds = { ...plot, left: sideLeft, right: sideRight };
  const align = outwards > 0 ? undefined : 'end';
  const all = linesOf(track, layout, selection);
  writeTitle(side, all.filter((line) => 'flight' in line).length, layout, lettering);

  const barRoom = Math.min(LONGEST_BAR, side.width - INDENT - width - 10);
  const paths = { leader: '', chosen: '', late: '', early: '' };
  for (const line of all) {
    const y = line.y + 4;
    if ('period' in line) {
      const style = {
        x: edge + outwards * INDENT,
        y,
        align,
        colour: 'text-2',
        bold: true,
        part: 'period-name',
      } as const;
      const { wordings, when } = line.period;
      [...wordings.map((words) => `${words}, ${when}`), ...wordings].some((text) =>
        lettering.write(bounds, { ...style, text }),
      );
      continue;
    }
    const { flight, anchor } = line;
    const cells = columns.map(({ column, start }): Caption => {
      const isDelay = column === 'advice' || column === 'delay';
      const style = column === 'callsign' ? callsignStyle(flight, selection) : undefined;
      const colour = isDelay ? TONES[toneOf(flight)] : 'text-3';
      return {
        text: cellOf(column, flight, picture),
        x: left + start,
        y,
        colour,
        flight: flight.id,
        ...style,
      };
    });
    if (!lettering.write(bounds, ...cells)) continue;
    // On the left of the axis the line goes on to meet its text, where the last columns are blank.
    const reach = outwards > 0 ? left - 3 : lettering.captions.at(-1)!.area.right + 3;
    paths.leader += `M${px(edge + outwards * (RAIL - 5))} ${px(anchor)}h${outwards * 5}L${px(edge + outwards * (INDENT - 6))} ${line.y}H${px(reach)}`;
    if (selection.has(flight.id))
      paths.chosen += rectangle(left - 3, line.y - LINE / 2, right, line.y + LINE / 2);
    const deviation = deviationOf(flight);
    if (deviation === 0 || barRoom < 20) continue;
    const start = INDENT + width + 4;
    const length = Math.max(1, (barRoom * Math.abs(deviation)) / furthestIn(picture));
    paths[deviation > 0 ? 'late' : 'early'] += level(line.y, ...across(side, start, start + length));
  }
  return [
    trace('chosen-backing', paths.chosen),
    trace('leader', paths.leader),
    trace('span', paths.late, { tone: 'late' }),
    trace('span', paths.early, { tone: 'early' }),
  ];
}

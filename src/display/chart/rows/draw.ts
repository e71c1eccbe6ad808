import { concerns } from '../../../engine/model/rules.ts';
import { type Flag, topAxis, writeHeading } from '../axis.ts';
import { type Caption, cluster, type Figure, level, outline, rectangle, trace, upright } from '../figures.ts';
import { AXIS_HEIGHT, MARGIN } from '../layout.ts';
import type { Lettering } from '../lettering.ts';
import { callsignStyle, FULL_MARK, markShape, marksOf, toneOf } from '../marks.ts';
import { TONES } from '../pens.ts';
import { airportPeriods, namedPeriods, namePeriod, periodsOf } from '../periods.ts';
import { type ChartFlight, isPlaced } from '../picture.ts';
import { contains, lengthOf } from '../range.ts';
import { ASCENT, fitted } from '../text.ts';
import { purposeOf } from '../tracks.ts';
import { delayOf, describeFlight, deviationOf, timingOf } from '../wording.ts';
import { noteOn, ruledLanes, RULE_STRIP, type RowsLayout } from './layout.ts';

/** A row for each aircraft: its window as a bar, its target as a tick, and its landing as a mark. */
export function drawRows(
  layout: RowsLayout,
  lettering: Lettering,
  selection: ReadonlySet<string>,
  flag?: Flag,
) {
  const { picture, plot, columns, rowHeight, width } = layout;
  writeHeading(lettering, layout, { text: 'Flight', x: columns.name[0] });
  writeHeading(lettering, layout, { text: picture.hasTakeOffs ? 'Time' : 'Lands', x: columns.time[0] });
  writeHeading(lettering, layout, { text: 'Rwy', x: columns.runway[0] });
  writeHeading(lettering, layout, { text: 'Delay', x: columns.delay[1], align: 'end' });
  const { grid, head } = topAxis(layout, lettering, flag);
  const backings = layout.rows.flatMap(({ flight, top }) => {
    const pen = selection.has(flight.id) ? 'chosen-backing' : flight.inConflict && 'conflict-backing';
    return pen ? trace(pen, rectangle(0, top, width, top + rowHeight)) : [];
  });
  const rows = layout.rows.map(({ flight, top }) => {
    writeRow(flight, top + rowHeight / 2 + 4, layout, lettering, selection);
    return cluster(flight.id, row(flight, top, layout), { part: 'row' });
  });
  return {
    traffic: [cluster('backings', backings), grid, ...airportPeriods(layout), cluster('rows', rows)],
    frame: [
      ...head,
      ...ruleStrips(layout, lettering),
      trace('rule', upright(plot.left - 0.5, AXIS_HEIGHT, plot.bottom)),
    ],
  };
}

function row(flight: ChartFlight, top: number, layout: RowsLayout): Figure[] {
  const { picture, range, rowHeight, pixelOf, edgeOf } = layout;
  const { lanes, face } = picture;
  const { aircraft, earliest, target, latest, inConflict } = flight;
  const { pin, runways = [] } = aircraft;
  const y = top + rowHeight / 2;
  const half = Math.min(8, rowHeight / 2 - 4);
  const used = flight.place?.runway ?? pin?.runway ?? (runways.length === 1 ? runways[0] : undefined);
  const lane = lanes.length === 1 ? lanes[0] : lanes.find(({ runway }) => runway === used);
  const window = layout.areaOf(earliest, latest, [y - half, y + half]);
  const isOpen = latest >= range[0] && earliest <= range[1];
  const tone = inConflict ? 'conflict' : undefined;
  const figures: Figure[] = [
    trace(
      inConflict ? 'marked-window' : aircraft.excluded ? 'left-out' : 'window',
      isOpen ? outline({ ...window, right: Math.max(window.right, window.left + 1) }) : '',
      { tone, name: flight.place ? undefined : describeFlight(flight, face) },
    ),
  ];
  if (lane) {
    const closures = lane.closures.filter((closure) => concerns(closure, aircraft));
    const spacings = lane.spacings.filter((spacing) => concerns(spacing, aircraft));
    const whole = [top, top + rowHeight] as const;
    figures.push(cluster('periods', periodsOf({ closures, spacings }, layout, { whole, named: false })));
  }
  if (contains(range, target))
    figures.push(trace('target', upright(pixelOf(target), y - half - 2, y + half + 2)));
  if (isPlaced(flight)) {
    const { time } = flight.place;
    const span = trace('span', level(y, edgeOf(target), edgeOf(time)), {
      tone: timingOf(deviationOf(flight)),
    });
    const marks = contains(range, time) ? marksOf([flight], layout, FULL_MARK) : [];
    figures.push(cluster('planned', [span, ...marks], { part: 'planned' }));
  } else if (flight.pinned && contains(range, Number(pin?.time)))
    figures.push(
      trace('mark', markShape('pinned', aircraft.operation, [pixelOf(Number(pin?.time)), y]), { tone }),
    );
  return figures;
}

function writeRow(
  flight: ChartFlight,
  y: number,
  layout: RowsLayout,
  lettering: Lettering,
  selection: ReadonlySet<string>,
) {
  const { picture, plot, columns } = layout;
  const { face } = picture;
  const note = noteOn(flight);
  const place = note ? undefined : flight.place;
  const colour = flight.inConflict ? 'danger' : 'text-3';
  const cells: Omit<Caption, 'y'>[] = [
    {
      ...callsignStyle(flight, selection),
      text: fitted(flight.callsign, lengthOf(columns.name) + 0.01),
      x: columns.name[0],
    },
    { text: note ?? (place ? face.time(place.time) : ''), x: columns.time[0], colour },
    { text: fitted(place?.runway ?? '', lengthOf(columns.runway) + 0.01), x: columns.runway[0], colour },
    {
      text: note ? '' : delayOf(flight, face),
      x: columns.delay[1],
      align: 'end',
      colour: TONES[toneOf(flight)],
    },
  ];
  for (const cell of cells) lettering.write({ ...plot, left: 0, right: plot.left }, { ...cell, y });
}

/** A row shows only the periods that concern its flight, so each runway's are named above the rows. */
function ruleStrips(layout: RowsLayout, lettering: Lettering): Figure[] {
  const { picture, plot, width } = layout;
  return ruledLanes(picture).map((lane, at) => {
    const top = AXIS_HEIGHT + at * RULE_STRIP;
    const y = top + ASCENT + 1;
    const gutter = { left: 0, right: plot.left, top, bottom: plot.top };
    [[lane.runway, purposeOf(lane)].filter(Boolean).join(', '), lane.runway].some((text) =>
      lettering.write(gutter, { text, x: MARGIN, y, colour: 'text-2', part: 'lane-name' }),
    );
    for (const period of namedPeriods(lane, layout)) namePeriod(period, layout, lettering, y, top);
    const strip = { ...layout, plot: { ...plot, top, bottom: top + RULE_STRIP }, strips: [] };
    return cluster(lane.runway, [
      trace('rule', level(top - 0.5, 0, width)),
      ...airportPeriods(strip).map((each) => ({ ...each, name: undefined })),
      ...periodsOf(lane, layout, { whole: [top, top + RULE_STRIP - 1] }),
    ]);
  });
}

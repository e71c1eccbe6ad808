import { pairs } from 'd3';
import { capitalised, movementsOf } from '../../operation-words.ts';
import { type Flag, topAxis, writeHeading } from '../axis.ts';
import { cluster, type Figure, level, outline, trace, upright } from '../figures.ts';
import { MARGIN, ramp } from '../layout.ts';
import type { Lettering } from '../lettering.ts';
import { marksOf } from '../marks.ts';
import { airportPeriods, namedPeriods, namePeriod, periodsOf } from '../periods.ts';
import type { ChartFlight, Lane, PlacedFlight } from '../picture.ts';
import { ASCENT, fitted, LINE } from '../text.ts';
import { placesIn } from '../tracks.ts';
import { separationsOf, targetsOf } from '../track-marks.ts';
import { drawDelays } from './delay.ts';
import { drawDemand } from './demand.ts';
import { writeLabels } from './labels.ts';
import { BAND, type LaneParts, type LanesLayout } from './layout.ts';

/** A gap's figure keeps this far from its marks, and from a ring around either. */
const CLEAR = 9;

/** A lane for each runway. */
export function drawLanes(
  layout: LanesLayout,
  lettering: Lettering,
  selection: ReadonlySet<string>,
  flag?: Flag,
) {
  const { plot, width } = layout;
  writeHeading(lettering, layout, { text: 'Runway', x: MARGIN });
  const { grid, head } = topAxis(layout, lettering, flag);
  const lanes = layout.lanes.map(({ track, ...parts }) => {
    const { lane, flights, title, name } = track;
    const gutter = { ...plot, left: 0, right: plot.left };
    const y = parts.markY + 4;
    const text = fitted(title, plot.left - 2 * MARGIN);
    lettering.write(gutter, { text, x: MARGIN, y, colour: 'text', bold: true, part: 'lane-name' });
    if (lane?.operation) {
      const use = capitalised(movementsOf(lane.operation));
      lettering.write(gutter, { text: use, x: MARGIN, y: y + LINE, colour: 'text-3' });
    }
    const figures = [
      ...(lane ? runway(lane, parts, layout, lettering) : waiting(flights, parts, layout)),
      ...drawDemand(track, parts, layout, lettering),
      ...writeLabels(flights, parts, layout, lettering, selection),
      trace('zero-line', level(parts.bottom - 0.5, 0, width)),
    ];
    return cluster(name, figures, { name });
  });
  return {
    traffic: [grid, ...airportPeriods(layout), ...lanes],
    frame: [trace('rule', upright(plot.left - 0.5, plot.top, plot.bottom)), ...head],
  };
}

function runway(lane: Lane, parts: LaneParts, layout: LanesLayout, lettering: Lettering): Figure[] {
  const { top, markY, bottom } = parts;
  const { plot, range } = layout;
  for (const period of namedPeriods(lane, layout))
    namePeriod(period, layout, lettering, period.isEmpty ? markY + 4 : top + ASCENT + 1, plot.top);
  const [first, end] = placesIn(lane.flights, range);
  const inView = lane.flights.slice(first, end);
  writeGaps(inView, lane, markY, layout, lettering);
  return [
    cluster('periods', periodsOf(lane, layout, { whole: [top, bottom], strip: [top, markY + BAND / 2] })),
    cluster(
      'planned',
      [
        ...drawDelays(lane.flights, parts, layout, lettering),
        separationsOf(lane, layout, [markY - LINE / 2, markY + LINE / 2]),
        ...marksOf(inView, layout),
      ],
      { part: 'planned' },
    ),
  ];
}

function writeGaps(
  flights: PlacedFlight[],
  lane: Lane,
  y: number,
  layout: LanesLayout,
  lettering: Lettering,
) {
  const { plot, pixelOf, minutes, picture } = layout;
  if (minutes < 0.5) return;
  for (const [{ place: leader }, { place: follower }] of pairs(flights)) {
    const [left, right] = [pixelOf(leader.time) + CLEAR, pixelOf(follower.time) - CLEAR];
    const isHatched = lane.closures.some(({ from, to }) => from < follower.time && to > leader.time);
    lettering.write(
      { ...plot, left, right },
      {
        text: picture.face.gap(follower.time - leader.time),
        x: (left + right) / 2,
        y: y + 4,
        align: 'middle',
        colour: 'text-2',
        backing: isHatched ? 'name-backing' : undefined,
        part: 'gap',
      },
    );
  }
}

/** The targets of flights without a landing; and their windows, if few enough are in view for a thin row each. */
function waiting(flights: ChartFlight[], { delay, markY }: LaneParts, layout: LanesLayout): Figure[] {
  const { range, areaOf } = layout;
  const open = flights.filter(({ earliest, latest }) => latest >= range[0] && earliest <= range[1]);
  const presence = ramp(open.length * 4, delay[1] - delay[0] + 4, delay[1] - delay[0]);
  const windows = (presence > 0 ? open : []).map(({ earliest, latest }, row) =>
    outline(areaOf(earliest, latest, [delay[1] - row * 4 - 2, delay[1] - row * 4])),
  );
  return [trace('served', windows.join(''), { presence }), ...targetsOf(flights, layout, markY)];
}

import { drawChart } from '../../../display/chart/drawing.ts';
import { laneGutter, lanesLayout } from '../../../display/chart/lanes/layout.ts';
import { AXIS_HEIGHT } from '../../../display/chart/layout.ts';
import type { Picture } from '../../../display/chart/picture.ts';
import { contains, lengthOf, type Range, trafficRange } from '../../../display/chart/range.ts';
import { usualGapOf } from '../../../display/chart/tracks.ts';
import type { Report } from '../report.ts';
import { chartBand, chartTitle, pictureFor } from './chart.ts';
import { INK, label, type PageBand, stacked, WIDTH } from './shapes.ts';

const LANE_HEIGHT = 140;
const LANES_TO_A_BLOCK = 4;
/** Pixels from one flight to the next, tried in turn until every flight has its label. */
const PITCHES = [20, 27, 36, 54, 80];
/** Strips overlap by this many pixels at each end, so that a label at the end of one is whole. */
const OVERLAP = 50;

/** The layouts of a stretch of time: one, unless there are more runways than fit a page. */
function layoutsOf(groups: Picture[], range: Range, laneHeight = LANE_HEIGHT) {
  return groups.map((group) =>
    lanesLayout(group, { width: WIDTH, height: AXIS_HEIGHT + group.lanes.length * laneHeight }, range),
  );
}

/** The chart by runway: the whole schedule, and if that cannot name every flight, strips of it that can. */
export function byRunway(report: Report, mostLanes: number): PageBand[] {
  const { landings } = report;
  if (landings.length === 0) return [];
  const picture = pictureFor(report);
  const groups = Array.from({ length: Math.ceil(picture.lanes.length / LANES_TO_A_BLOCK) }, (_, at) => ({
    ...picture,
    lanes: picture.lanes.slice(at * LANES_TO_A_BLOCK, (at + 1) * LANES_TO_A_BLOCK),
  }));
  const drawn = (ranges: Range[], laneHeight?: number) => {
    const charts = ranges
      .flatMap((range) => layoutsOf(groups, range, laneHeight))
      .map((layout) => ({ layout, drawing: drawChart(layout) }));
    const named = new Set(
      charts.flatMap(({ drawing }) => drawing.captions.flatMap(({ flight }) => flight ?? [])),
    );
    return { charts, unnamed: landings.length - named.size };
  };
  const section = (title: string, { charts }: ReturnType<typeof drawn>) => {
    const [first, ...rest] = charts.map(({ layout, drawing }) =>
      stacked([dayLine(report, layout.range[0]), chartBand(layout, drawing)]),
    );
    return [stacked([chartTitle(title, charts[0].layout), first]), ...rest];
  };

  const range = trafficRange(picture.flights.filter(({ place }) => place));
  const whole = drawn([range], picture.lanes.length === 1 ? 1.5 * LANE_HEIGHT : LANE_HEIGHT);
  let strips: typeof whole | undefined;
  for (const pitch of PITCHES) {
    if ((strips ?? whole).unnamed === 0) break;
    const ranges = stripsOf(report, picture, pitch / usualGapOf(picture));
    if (ranges.length * picture.lanes.length > mostLanes) break;
    if (lengthOf(ranges[0]) >= lengthOf(range)) continue;
    const closer = drawn(ranges);
    if (closer.unnamed < (strips ?? whole).unnamed) strips = closer;
  }
  const { unnamed } = strips ?? whole;
  const note = `The chart has no room to name ${unnamed} of its ${landings.length} flights.`;
  return [
    ...section('By runway', whole),
    ...(strips ? section('In detail', strips) : []),
    ...(unnamed > 0 ? [{ height: 18, shapes: [label(0, 11, note, { colour: INK.muted })] }] : []),
  ];
}

/** Equal stretches of time at a scale. Each begins at the first landing that the one before does not hold. */
function stripsOf({ landings }: Report, picture: Picture, scale: number): Range[] {
  const [span, margin] = [(WIDTH - laneGutter(picture, WIDTH)) / scale, OVERLAP / scale];
  const ranges: Range[] = [];
  for (const { time } of landings) {
    const last = ranges.at(-1);
    if (!last || !contains(last, time + margin)) ranges.push([time - margin, time - margin + span]);
  }
  return ranges;
}

/** Said only where a strip does not begin on the scenario's own day. */
function dayLine({ face, date }: Report, start: number): PageBand {
  const time = Math.round(start);
  if (!face.zone || face.dateAt(time) === face.date) return { height: 0, shapes: [] };
  const day = date ? face.dateAt(time) : `day ${face.time(time).split(' ')[1]}`;
  return { height: 14, shapes: [label(0, 11, `Begins on ${day}`, { colour: INK.muted })] };
}

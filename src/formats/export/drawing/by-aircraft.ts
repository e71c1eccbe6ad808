import type { Size } from '../../../display/chart/layout.ts';
import { trafficRange } from '../../../display/chart/range.ts';
import { LOWEST_ROW, rowsLayout, rowStack } from '../../../display/chart/rows/layout.ts';
import type { Report } from '../report.ts';
import { chartBand, chartTitle, pictureFor } from './chart.ts';
import { type PageBand, stacked, WIDTH } from './shapes.ts';

/** The chart by aircraft, in landing order. */
export function byAircraft(report: Report): PageBand {
  const all = pictureFor(report);
  const picture = { ...all, flights: all.flights.filter(({ place }) => place) };
  const size: Size = {
    width: WIDTH,
    height: rowStack(picture, 0).head + picture.flights.length * LOWEST_ROW,
  };
  const layout = rowsLayout(picture, 'landing', size, trafficRange(picture.flights));
  return stacked([chartTitle('By aircraft', layout), chartBand(layout)]);
}

// The desk's drawing of the chart, put on a page.
import { type ChartLayout, drawChart, type Drawing } from '../../../display/chart/drawing.ts';
import { type Trace, tracesIn } from '../../../display/chart/figures.ts';
import { type LegendKey, ruleKeys, SWATCH, trafficKeys } from '../../../display/chart/legend.ts';
import { PAPER, penOf } from '../../../display/chart/pens.ts';
import { type Picture, pictureOf } from '../../../display/chart/picture.ts';
import { textWidth } from '../../../display/chart/text.ts';
import type { Report } from '../report.ts';
import { oneLine } from './font.ts';
import { box, INK, label, type PageBand, type PathShape, type Shape, WIDTH } from './shapes.ts';

export const pictureFor = ({ scenario, result }: Report): Picture =>
  pictureOf({ draft: scenario, valid: true, solved: { scenario, landings: result.landings }, stale: false });

function pathsOf(traces: Trace[], x = 0, y = 0): PathShape[] {
  return traces.flatMap(({ d, pen, tone, presence = 1 }) => {
    if (d === '' || presence === 0) return [];
    const { fill, stroke, width = 1, dash, opacity = 1 } = penOf(pen, tone);
    const colours = { fill: fill && PAPER[fill], stroke: stroke && PAPER[stroke] };
    return { kind: 'path', x, y, d, ...colours, width, dash, opacity: opacity * presence };
  });
}

export function chartBand(layout: ChartLayout, drawing: Drawing = drawChart(layout)): PageBand {
  const { traffic, frame, captions } = drawing;
  const labels = captions.map(({ x, y, text, colour, bold, align }) =>
    label(x, y, oneLine(text), { colour: PAPER[colour], bold, align }),
  );
  return { height: layout.height + 8, shapes: [...pathsOf(tracesIn([...traffic, ...frame])), ...labels] };
}

const KEY_LINE = 18;

/** A section's title, and beside it the key to the charts that follow. */
export function chartTitle(title: string, layout: ChartLayout): PageBand {
  const shapes: Shape[] = [box(0, 4, WIDTH, 1, INK.rule), label(0, 24, title, { size: 13, bold: true })];
  const start = 1.3 * textWidth(title) + 12;
  let [x, y] = [start, 24];
  const keys: LegendKey[] = [...trafficKeys(layout), ...ruleKeys(layout.picture)];
  for (const { name, traces } of keys) {
    const width = SWATCH.width + 4 + textWidth(name);
    if (x + width > WIDTH) [x, y] = [start, y + KEY_LINE];
    shapes.push(...pathsOf(traces, x, y - 12), label(x + SWATCH.width + 4, y, name, { colour: INK.muted }));
    x += width + 6;
  }
  return { height: y + 8, shapes };
}

import { byAircraft } from './drawing/by-aircraft.ts';
import { byRunway } from './drawing/by-runway.ts';
import { cautions } from './drawing/cautions.ts';
import { FONT } from './drawing/font.ts';
import { heading } from './drawing/heading.ts';
import { type PageBand, type PathShape, INK, label, type Shape, stacked, WIDTH } from './drawing/shapes.ts';
import { statedRules } from './drawing/stated-rules.ts';
import type { Report } from './report.ts';
import { NOTICE } from './schedule-table.ts';

const MARGIN = 28;
/** Past these a picture is too tall to use; the PDF has pages. */
const MOST_LANES = 48;
const MOST_ROWS = 100;

/** The chart by runway, and for a short schedule a row for each aircraft too. */
export function chartSvg(report: Report): { svg: string; drawing: PageBand; width: number; height: number } {
  const { landings, scenario } = report;
  const drawing = stacked([
    heading(report),
    ...cautions(report),
    ...statedRules(report.rules),
    ...byRunway(report, MOST_LANES),
    ...(landings.length > 0 && landings.length <= MOST_ROWS ? [byAircraft(report)] : []),
    { height: 24, shapes: [label(0, 22, NOTICE, { colour: INK.muted })] },
  ]);
  const [width, height] = [WIDTH + 2 * MARGIN, Math.ceil(drawing.height + 2 * MARGIN)];
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escaped(scenario.name)}</title>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" font-family="'${FONT.family}', Arial, Helvetica, sans-serif" xml:space="preserve">`,
    ...drawing.shapes.map(elementOf),
    '</g>',
    '</svg>\n',
  ];
  return { svg: lines.join('\n'), drawing, width, height };
}

function elementOf(shape: Shape): string {
  const [x, y] = [shape.x, shape.y].map(short);
  if (shape.kind === 'box')
    return `<rect x="${x}" y="${y}" width="${short(shape.width)}" height="${short(shape.height)}" fill="${shape.colour}"/>`;
  if (shape.kind === 'path') return pathOf(shape);
  const attributes = [
    `x="${x}" y="${y}" font-size="${shape.size}" fill="${shape.colour}"`,
    shape.bold && 'font-weight="bold"',
    shape.align && `text-anchor="${shape.align}"`,
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escaped(shape.text)}</text>`;
}

function pathOf({ x, y, d, fill = 'none', stroke, width, dash, opacity }: PathShape): string {
  const attributes = [
    `transform="translate(${short(x)} ${short(y)})" fill="${fill}"`,
    stroke && `stroke="${stroke}" stroke-width="${width}"`,
    dash && `stroke-dasharray="${dash.join(' ')}"`,
    opacity < 1 && `fill-opacity="${short(opacity)}" stroke-opacity="${short(opacity)}"`,
  ];
  return `<path ${attributes.filter(Boolean).join(' ')} d="${d}"/>`;
}

const short = (value: number) => Number(value.toFixed(2));

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** XML has no way at all to hold most control characters. */
const escaped = (text: string) =>
  text.replace(/[&<>\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (mark) => ENTITIES[mark] ?? ' ');

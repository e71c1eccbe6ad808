import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { landingOrder, rowsFitting } from './drawing/by-aircraft.ts';
import { byRunway } from './drawing/by-runway.ts';
import { cautions } from './drawing/cautions.ts';
import { fitted, FONT, lettersLacking } from './drawing/font.ts';
import { heading, zoneLine } from './drawing/heading.ts';
import {
  type PageBand,
  cornersOf,
  INK,
  label,
  type Shape,
  stacked,
  TEXT_SIZE,
  textsIn,
  WIDTH,
} from './drawing/shapes.ts';
import { statedRules } from './drawing/stated-rules.ts';
import type { Exported } from './formats.ts';
import type { Report } from './report.ts';
import { NOTICE } from './schedule-table.ts';

/** A4 on its side, in points. */
const PAGE = { width: 841.89, height: 595.28, margin: 30 };
const SCALE = (PAGE.width - 2 * PAGE.margin) / WIDTH;
const FOOT = (PAGE.height - 2 * PAGE.margin) / SCALE;
const ROOM = FOOT - 30;

const MOST_LANES = 400;
/** The landing order begins on a page's last lines only if this many rows fit there. */
const FEWEST_ROWS = 6;

/** The chart, then the landing order. Every page names the scenario and its time zone. */
export async function writePdf(report: Report): Promise<Exported> {
  const pages = pagesOf(report);
  const info = { Title: report.scenario.name, Creator: 'Touchdown' };
  const document = new PDFDocument({
    size: [PAGE.width, PAGE.height],
    margin: 0,
    autoFirstPage: false,
    info,
    lang: 'en',
    // Not Helvetica, which pdfkit would look for among its own files.
    font: '',
  });
  document.registerFont('regular', FONT.regular).registerFont('bold', FONT.bold);
  const bytes = buffer(document);
  for (const [at, page] of pages.entries()) {
    document.addPage().translate(PAGE.margin, PAGE.margin).scale(SCALE);
    for (const shape of [...page.shapes, ...footer(report, at + 1, pages.length)]) draw(document, shape);
  }
  document.end();
  return { bytes: await bytes, losses: lettersLacking(pages.flatMap(textsIn)) };
}

function pagesOf(report: Report): PageBand[] {
  const pages: PageBand[][] = [[]];
  let used = 0;
  const place = (block: PageBand) => {
    if (used + block.height > ROOM && used > 0) {
      pages.push([]);
      used = 0;
    }
    pages[pages.length - 1].push(block);
    used += block.height;
  };
  for (const block of [
    heading(report),
    ...cautions(report),
    ...statedRules(report),
    ...byRunway(report, MOST_LANES),
  ])
    place(block);

  const orderOf = landingOrder(report);
  for (let next = 0; next < report.landings.length;) {
    const fitting = rowsFitting(ROOM - used);
    const count = fitting >= FEWEST_ROWS ? fitting : rowsFitting(ROOM);
    place(orderOf(report.landings.slice(next, (next += count))));
  }
  return pages.map(stacked);
}

function footer(report: Report, page: number, count: number): Shape[] {
  const colour = INK.muted;
  // A page may be handed on alone.
  const marks = [
    ...(report.outOfDate ? ['Out of date'] : []),
    ...(report.warnings.length > 0 && page > 1 ? ['See the warnings on page 1'] : []),
  ];
  return [
    label(WIDTH, FOOT - 15, marks.join('  ·  '), { colour: INK.danger, bold: true, align: 'end' }),
    label(0, FOOT, `${fitted(report.scenario.name, TEXT_SIZE, 320)}  ·  ${zoneLine(report)}`, { colour }),
    label(WIDTH, FOOT, `${NOTICE}  ·  Page ${page} of ${count}`, { colour, align: 'end' }),
  ];
}

function draw(document: PDFKit.PDFDocument, shape: Shape): void {
  if (shape.kind === 'box') {
    document.rect(shape.x, shape.y, shape.width, shape.height).fill(shape.colour);
    return;
  }
  if (shape.kind === 'triangle') {
    document.polygon(...cornersOf(shape)).fill(shape.colour);
    return;
  }
  const { x, y, text, align, upright } = shape;
  if (text === '') return;
  document
    .font(shape.bold ? 'bold' : 'regular')
    .fontSize(shape.size)
    .fillColor(shape.colour);
  const style = { lineBreak: false, baseline: 'alphabetic' } as const;
  const shift = align ? document.widthOfString(text, style) / (align === 'middle' ? 2 : 1) : 0;
  if (upright) document.save().rotate(-90, { origin: [x, y] });
  document.text(text, x - shift, y, style);
  if (upright) document.restore();
}

import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { byRunway } from './drawing/by-runway.ts';
import { cautions } from './drawing/cautions.ts';
import { fitted, FONT, fontsBorrowedFor, lettersLacking, partsByFont } from './drawing/font.ts';
import { heading, zoneLine } from './drawing/heading.ts';
import {
  type PageBand,
  INK,
  label,
  type Label,
  type PathShape,
  type Shape,
  stacked,
  TEXT_SIZE,
  textsIn,
  WIDTH,
} from './drawing/shapes.ts';
import { statedRules } from './drawing/stated-rules.ts';
import type { Exported } from './formats.ts';
import { type Report, runInWords } from './report.ts';
import { NOTICE } from './schedule-table.ts';
import { briefingOf } from './sheet/briefing.ts';
import { orderRowsOf } from './sheet/order-rows.ts';
import { rowsFitting, runwayOrder } from './sheet/runway-order.ts';

/** A4 on its side, in points. */
const PAGE = { width: 841.89, height: 595.28, margin: 30 };
const SCALE = (PAGE.width - 2 * PAGE.margin) / WIDTH;
const FOOT = (PAGE.height - 2 * PAGE.margin) / SCALE;
const ROOM = FOOT - 30;

const MOST_LANES = 400;

/** The briefing and the chart, then each runway's order. Every page names the scenario, the run and the time zone. */
export async function writePdf(report: Report): Promise<Exported> {
  const pages = pagesOf(report).map(({ height, shapes }, at, all) => ({
    height,
    shapes: [...shapes, ...footer(report, at + 1, all.length)],
  }));
  const texts = pages.flatMap(textsIn);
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
  for (const { path, bytes, member } of fontsBorrowedFor(texts)) document.registerFont(path, bytes, member);
  const bytes = buffer(document);
  for (const { shapes } of pages) {
    document.addPage().translate(PAGE.margin, PAGE.margin).scale(SCALE);
    for (const shape of shapes) draw(document, shape);
  }
  document.end();
  return { bytes: await bytes, losses: lettersLacking(texts) };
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
  // It is filled in once the pages are known.
  const contents: PageBand = { height: 24, shapes: [] };
  for (const block of [
    heading(report),
    ...cautions(report),
    ...statedRules(briefingOf(report, new Date())),
    contents,
    ...byRunway(report, MOST_LANES),
  ])
    place(block);

  // An order that does not fit the rest of a page begins a new one, so that it can be handed on alone.
  const blockOf = runwayOrder(report);
  const perPage = rowsFitting(ROOM);
  const starts = report.scenario.runways.map((runway) => {
    const rows = orderRowsOf(report, runway);
    place(blockOf(runway, rows, 0, perPage));
    const start = `for runway ${runway.id} on page ${pages.length}`;
    for (let next = perPage; next < rows.length; next += perPage)
      place(blockOf(runway, rows, next, next + perPage));
    return start;
  });
  contents.shapes.push(
    label(0, 14, fitted(`The order begins ${starts.join(', ')}.`, TEXT_SIZE, WIDTH, true), { bold: true }),
  );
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
    label(0, FOOT - 15, fitted(report.run ? `From ${runInWords(report.run)}` : '', TEXT_SIZE, 600), {
      colour,
    }),
    label(0, FOOT, `${fitted(report.scenario.name, TEXT_SIZE, 320)}  ·  ${zoneLine(report)}`, { colour }),
    label(WIDTH, FOOT, `${NOTICE}  ·  Page ${page} of ${count}`, { colour, align: 'end' }),
  ];
}

function draw(document: PDFKit.PDFDocument, shape: Shape): void {
  if (shape.kind === 'box') document.rect(shape.x, shape.y, shape.width, shape.height).fill(shape.colour);
  else if (shape.kind === 'path') paint(document, shape);
  else write(document, shape);
}

function paint(
  document: PDFKit.PDFDocument,
  { x, y, d, fill, stroke, width, dash, opacity }: PathShape,
): void {
  document.save().translate(x, y).opacity(opacity).lineWidth(width);
  if (dash) document.dash(dash[0], { space: dash[1] });
  if (fill) document.fillColor(fill);
  if (stroke) document.strokeColor(stroke);
  document.path(d)[fill && stroke ? 'fillAndStroke' : fill ? 'fill' : 'stroke']();
  document.restore();
}

function write(document: PDFKit.PDFDocument, { x, y, text, align, bold, size, colour }: Label): void {
  const style = { lineBreak: false, baseline: 'alphabetic' } as const;
  document.fontSize(size).fillColor(colour);
  const parts = partsByFont(text).map((part) => {
    const font = part.borrowed?.path ?? (bold ? 'bold' : 'regular');
    return { text: part.text, font, width: document.font(font).widthOfString(part.text, style) };
  });
  const whole = parts.reduce((sum, { width }) => sum + width, 0);
  let left = x - (align === 'end' ? whole : align === 'middle' ? whole / 2 : 0);
  for (const part of parts) {
    document.font(part.font).text(part.text, left, y, style);
    left += part.width;
  }
}

import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { FONT, fontsBorrowedFor, lettersLacking } from './drawing/font.ts';
import { textsIn } from './drawing/shapes.ts';
import type { Exported } from './formats.ts';
import type { Report } from './report.ts';
import { chartSvg } from './svg.ts';

/** WebAssembly's memory lies outside any heap limit, so it is budgeted here: four bytes each. */
const MOST_PIXELS = 20e6;

/** The library may be started only once. */
let started: Promise<void> | undefined;

export async function chartPng(report: Report): Promise<Exported> {
  await (started ??= initWasm(
    readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')),
  ));
  const { svg, drawing, width, height } = chartSvg(report);
  const texts = textsIn(drawing);
  const borrowed = fontsBorrowedFor(texts).map(({ bytes }) => bytes);
  const renderer = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: Math.min(2, Math.sqrt(MOST_PIXELS / (width * height))) },
    font: { fontBuffers: [FONT.regular, FONT.bold, ...borrowed], sansSerifFamily: 'DejaVu Sans' },
  });
  const image = renderer.render();
  const bytes = image.asPng();
  image.free();
  renderer.free();
  return { bytes, losses: lettersLacking(texts) };
}

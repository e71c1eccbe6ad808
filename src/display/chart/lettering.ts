import type { Area, Caption, Point } from './figures.ts';
import { ASCENT, LINE, textWidth } from './text.ts';

export type PlacedCaption = Caption & { area: Area };

/** Sums of pixels may be out by this much, and still only touch. */
const TOUCH = 0.01;

const overlap = (a: Area, b: Area) =>
  a.top < b.bottom - TOUCH &&
  b.top < a.bottom - TOUCH &&
  a.left < b.right - TOUCH &&
  b.left < a.right - TOUCH;

const holds = (outer: Area, inner: Area) =>
  inner.left >= outer.left - TOUCH &&
  inner.right <= outer.right + TOUCH &&
  inner.top >= outer.top - TOUCH &&
  inner.bottom <= outer.bottom + TOUCH;

function placed(caption: Caption): PlacedCaption {
  const { text, x, y, align, backing } = caption;
  const [width, margin] = [textWidth(text), backing ? 3 : 0];
  const left = x - (align === 'end' ? width : align === 'middle' ? width / 2 : 0);
  const top = y - ASCENT;
  return { ...caption, area: { left: left - margin, right: left + width + margin, top, bottom: top + LINE } };
}

/** All of a chart's text passes through one of these, which takes none that would be cut or would cover another. */
export class Lettering {
  readonly captions: PlacedCaption[] = [];

  /** Writes all of these captions inside the bounds, or none. */
  write(bounds: Area, ...captions: Caption[]): boolean {
    const all = captions.filter(({ text }) => text !== '').map(placed);
    const fits = all.every(
      ({ area }) => holds(bounds, area) && !this.captions.some((other) => overlap(area, other.area)),
    );
    if (fits) this.captions.push(...all);
    return fits;
  }
}

export const captionAt = (captions: PlacedCaption[], [x, y]: Point): PlacedCaption | undefined =>
  captions.find(({ area }) => holds(area, { left: x, right: x, top: y, bottom: y }));

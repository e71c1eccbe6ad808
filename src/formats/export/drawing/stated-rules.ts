import type { Report } from '../report.ts';
import { widthOf } from './font.ts';
import { type PageBand, INK, label, TEXT_SIZE, WIDTH } from './shapes.ts';
import { wrapped } from './wrapping.ts';

const LINE = 15;
const MOST_LINES = 8;

/** The rules of a whole airport that the schedule keeps, a block for each kind. */
export function statedRules({ rules }: Report): PageBand[] {
  const left = Math.max(0, ...rules.map(({ title }) => widthOf(title, TEXT_SIZE, true))) + 12;
  return rules.map(({ title, text }) => {
    const lines = wrapped(text, TEXT_SIZE, WIDTH - left, MOST_LINES);
    return {
      height: lines.length * LINE + 1,
      shapes: [
        label(0, 11, title, { bold: true, colour: INK.muted }),
        ...lines.map((line, at) => label(left, 11 + at * LINE, line)),
      ],
    };
  });
}

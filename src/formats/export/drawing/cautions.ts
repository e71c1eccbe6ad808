import { OUT_OF_DATE, type Report } from '../report.ts';
import { type PageBand, box, INK, label, TEXT_SIZE, WIDTH } from './shapes.ts';
import { wrapped } from './wrapping.ts';

const LINE = 16;
const PADDING = 8;
/** A block is never cut, and must fit on a page. */
const MOST_LINES = 36;

/** What the reader must know before trusting the schedule. Each says so in a word, since paper may have no colour. */
export function cautions({ outOfDate, warnings }: Report): PageBand[] {
  return [
    ...(outOfDate ? [caution(OUT_OF_DATE, true)] : []),
    ...warnings.map(({ kind, message }) => caution(`Warning: ${message}`, kind === 'thin-gap')),
  ];
}

function caution(text: string, isGrave: boolean): PageBand {
  const lines = wrapped(text, TEXT_SIZE, WIDTH - 3 * PADDING, MOST_LINES, isGrave);
  const height = lines.length * LINE + PADDING;
  return {
    height: height + 4,
    shapes: [
      box(0, 0, WIDTH, height, isGrave ? INK.closed : INK.caution),
      box(0, 0, 3, height, isGrave ? INK.danger : INK.late),
      ...lines.map((line, at) => label(1.5 * PADDING, (at + 1) * LINE, line, { bold: isGrave })),
    ],
  };
}

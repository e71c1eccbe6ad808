import type { StatedRule } from '../../../display/airport-rules.ts';
import { widthOf } from './font.ts';
import { type PageBand, INK, label, TEXT_SIZE, WIDTH } from './shapes.ts';
import { wrapped } from './wrapping.ts';

const LINE = 16;

/** Titles and their texts, a block for each line, so that a long one may run over a page. */
export function statedRules(rules: StatedRule[]): PageBand[] {
  const left = Math.max(0, ...rules.map(({ title }) => widthOf(title, TEXT_SIZE, true))) + 12;
  return rules.flatMap(({ title, text }) =>
    wrapped(text, TEXT_SIZE, WIDTH - left, Infinity).map((line, at) => ({
      height: LINE,
      shapes: [
        ...(at === 0 ? [label(0, 11, title, { bold: true, colour: INK.muted })] : []),
        label(left, 11, line),
      ],
    })),
  );
}

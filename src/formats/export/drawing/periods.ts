// What holds on a runway for a time: closures, modes, spacings and the frozen past.
import { spacingInWords } from '../../../display/airport-rules.ts';
import { thinLabels } from '../../../display/labels.ts';
import { movementsOf } from '../../../display/operation-words.ts';
import type { Runway, Scenario } from '../../../engine/model/scenario.ts';
import type { Report } from '../report.ts';
import { type Axis, bar, xOf } from './axis.ts';
import { widthOf } from './font.ts';
import type { KeyEntry } from './heading.ts';
import { type PageBand, box, type Box, INK, label, stacked } from './shapes.ts';

const SIZE = 10;
const STRIP = 13;

export function periodsKey({ runways, frozenUntil }: Scenario): KeyEntry[] {
  const closures = runways.flatMap(({ closures: own = [] }) => own);
  const entries: [boolean, KeyEntry][] = [
    [closures.some(({ operation }) => !operation), ['Closed', INK.closed, 22]],
    [closures.some(({ operation }) => operation), ['Mode', INK.oneWay, 22]],
    [runways.some(({ spacings }) => spacings?.length), ['Spacing', INK.spacing, 22]],
    [frozenUntil !== undefined, ['Frozen', INK.frozen, 22]],
  ];
  return entries.flatMap(([isUsed, entry]) => (isUsed ? [entry] : []));
}

/** Colour is never the only sign, so a period says what it is where it has room. */
export function periodLabels(bars: Box[], text: string, colour: string) {
  const half = Math.max(22, widthOf(text, SIZE) / 2 + 3);
  return bars
    .filter(({ width }) => width > 2 * half)
    .map(({ x, y, width, height }) => {
      const middle = x + width / 2;
      const own = label(middle, y + height / 2 + 3.5, text, { size: SIZE, align: 'middle', colour });
      return { ...own, from: middle - half, to: middle + half };
    });
}

/** Strips under a lane, since flights still use the runway in these periods and would cover their words. */
export function periodStrips(
  { scenario, face }: Report,
  axis: Axis,
  { closures = [], spacings = [] }: Runway,
): PageBand {
  const { frozenUntil = -Infinity } = scenario;
  const kinds = [
    { colour: INK.frozen, periods: [{ from: -Infinity, to: frozenUntil, text: 'frozen' }] },
    {
      colour: INK.oneWay,
      periods: closures.flatMap(({ from, to, operation }) =>
        operation ? { from, to, text: `no ${movementsOf(operation)}` } : [],
      ),
    },
    {
      colour: INK.spacing,
      periods: spacings.map((spacing) => ({ ...spacing, text: spacingInWords(spacing, face) })),
    },
  ];
  return stacked(
    kinds.map(({ colour, periods }) => {
      const drawn = periods.map(({ from, to, text }) => ({
        text,
        bars: bar(axis, from, to, 0, STRIP - 1, colour),
      }));
      const bars = drawn.flatMap((period) => period.bars);
      // Or a change of mode would not show where one period meets the next.
      const edges = periods
        .flatMap(({ from, to }) => [from, to].filter((time) => time > axis.from && time < axis.to))
        .map((time) => box(xOf(axis, time) - 0.5, 0, 1, STRIP - 1, INK.muted));
      const labels = drawn.flatMap((period) => periodLabels(period.bars, period.text, INK.text));
      return { height: bars.length > 0 ? STRIP : 0, shapes: [...bars, ...edges, ...thinLabels(labels, 0)] };
    }),
  );
}

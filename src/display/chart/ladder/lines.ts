// Which lines of text a side of the ladder has, and at what heights.
import { within } from '../figures.ts';
import { type NamedPeriod, namedPeriods } from '../periods.ts';
import type { ChartFlight } from '../picture.ts';
import { byPrecedence, LabelRoom, steppedScale } from '../precedence.ts';
import { lastAnswer } from '../remembered.ts';
import { LINE } from '../text.ts';
import { placesIn, timeOf, type Track } from '../tracks.ts';
import type { LadderLayout } from './layout.ts';

/** So many lines may close up, each pushed a little from its mark. */
const BUNCH = 5;

export type LadderLine = { anchor: number; y: number } & ({ flight: ChartFlight } | { period: NamedPeriod });

const lastOrder = lastAnswer<number[]>();
const lastRanks = lastAnswer<(number | undefined)[]>();

/** For each flight that has a line at this scale, its precedence. */
function ranksOf(flights: ChartFlight[], scale: number, selection: ReadonlySet<string>) {
  const order = lastOrder(flights, [selection], () => byPrecedence(flights, selection));
  return lastRanks(flights, [order, scale], () => {
    const length = BUNCH * (LINE - 2);
    const room = new LabelRoom(flights.map(timeOf), scale, length, BUNCH);
    const ranks: (number | undefined)[] = flights.map(() => undefined);
    order.forEach((at, rank) => room.claim(at, length) && (ranks[at] = rank));
    return ranks;
  });
}

/** From the top down. */
export function linesOf(
  { flights, lane }: Track,
  layout: LadderLayout,
  selection: ReadonlySet<string>,
): LadderLine[] {
  const { range, plot, pixelOf } = layout;
  const ranks = ranksOf(flights, steppedScale(layout.scale), selection);
  const [first, end] = placesIn(flights, range);
  const periods = (lane ? namedPeriods(lane, layout) : []).map((period) => ({
    period,
    anchor: pixelOf((period.from + period.to) / 2),
    rank: 0.5,
  }));
  const capacity = Math.max(0, Math.floor((plot.bottom - plot.top) / LINE));
  const allFit = end - first + periods.length <= capacity;
  const named = flights.slice(first, end).flatMap((flight, at) => {
    const rank = allFit ? 0 : ranks[first + at];
    return rank === undefined ? [] : { flight, anchor: pixelOf(timeOf(flight)), rank };
  });
  const lines = [...named, ...periods]
    .sort((a, b) => a.rank - b.rank)
    .slice(0, capacity)
    .sort((a, b) => a.anchor - b.anchor);
  const heights = spread(
    lines.map(({ anchor }) => anchor),
    plot.top + LINE / 2,
    plot.bottom - LINE / 2,
  );
  return lines.map((line, at) => ({ ...line, y: heights[at] }));
}

/** Heights a line apart, in the same order, and as close as can be to those wanted (pool adjacent violators). */
function spread(wanted: number[], top: number, bottom: number): number[] {
  const pools: { sum: number; count: number }[] = [];
  wanted.forEach((y, at) => {
    const pool = { sum: y - at * LINE, count: 1 };
    for (
      let last = pools.at(-1);
      last && last.sum / last.count > pool.sum / pool.count;
      last = pools.at(-1)
    ) {
      pool.sum += last.sum;
      pool.count += pools.pop()!.count;
    }
    pools.push(pool);
  });
  const lowest = bottom - (wanted.length - 1) * LINE;
  return pools
    .flatMap(({ sum, count }) =>
      Array.from({ length: count }, () => within(Math.round(sum / count), top, lowest)),
    )
    .map((start, at) => start + at * LINE);
}

// Which flights are named, where not all can be.
import type { ChartFlight } from './picture.ts';
import { deviationOf } from './wording.ts';

/** The places of these flights in their list: the selected first, then those at fault, the pinned, Supers, and the most delayed. */
export function byPrecedence(flights: ChartFlight[], selection: ReadonlySet<string>): number[] {
  const ranks = flights.map(
    ({ id, inConflict, fault, pinned, frozen, isSuper }) =>
      (selection.has(id) ? 8 : 0) +
      (inConflict || fault ? 4 : 0) +
      // A freeze pins the whole past, which is of less interest than what is to come.
      (pinned && !frozen ? 2 : 0) +
      (isSuper ? 1 : 0),
  );
  const delays = flights.map(deviationOf);
  return flights
    .map((_, at) => at)
    .sort((a, b) => ranks[b] - ranks[a] || Math.abs(delays[b]) - Math.abs(delays[a]));
}

/** The scale rounded down to one of a few steps. Labels are chosen once for each, so a pan never changes them. */
export const steppedScale = (scale: number): number => 2 ** (Math.floor(6 * Math.log2(scale) + 1e-6) / 6);

const CELL = 2;

/**
 * Gives out room along a line to labels centred on their times, so that no more than `depth` lie over any
 * point. So many rows are then enough for them all (an interval graph's colouring).
 */
export class LabelRoom {
  readonly centres: number[] = [];
  /** Half the length that each has been given, or 0. */
  readonly halves: number[];
  readonly #depths: Uint8Array;
  readonly #depth: number;

  constructor(times: number[], scale: number, longest: number, depth: number) {
    // Empty stretches are closed up, so that the closest zoom needs no more cells than the widest.
    let centre = Math.ceil(longest / CELL);
    times.forEach((time, at) => {
      if (at > 0) centre += Math.min((time - times[at - 1]) * scale, longest + 4 * CELL) / CELL;
      this.centres.push(Math.floor(centre));
    });
    this.halves = times.map(() => 0);
    this.#depths = new Uint8Array(Math.ceil(centre + longest / CELL) + 2);
    this.#depth = depth;
  }

  /** Gives a label this length, in place of any shorter that it has, if there is room. */
  claim(at: number, length: number): boolean {
    const [centre, held, half] = [this.centres[at], this.halves[at], Math.ceil(length / CELL / 2)];
    for (let step = held; step < half; step++)
      if (Math.max(this.#depths[centre + step], this.#depths[centre - step - 1]) >= this.#depth) return false;
    for (let step = held; step < half; step++) {
      this.#depths[centre + step]++;
      this.#depths[centre - step - 1]++;
    }
    this.halves[at] = Math.max(held, half);
    return true;
  }

  /** For each label the nearest row that is free, or -1 if it was given no room. */
  rows(): number[] {
    const { centres, halves } = this;
    const rows = centres.map(() => -1);
    const freeFrom = Array.from({ length: this.#depth }, () => 0);
    const given = centres.flatMap((_, at) => (halves[at] > 0 ? at : []));
    for (const at of given.sort((a, b) => centres[a] - halves[a] - (centres[b] - halves[b]))) {
      rows[at] = freeFrom.findIndex((free) => free <= centres[at] - halves[at]);
      freeFrom[rows[at]] = centres[at] + halves[at];
    }
    return rows;
  }
}

// At the scale of hours: how many flights were due in each period, and how many were served.
import { roundStep } from '../../ticks.ts';
import { type Figure, px, rectangle, trace } from '../figures.ts';
import type { Lettering } from '../lettering.ts';
import type { Picture } from '../picture.ts';
import { lastAnswer } from '../remembered.ts';
import { LINE } from '../text.ts';
import { type Track, tracksOf, usualGapOf } from '../tracks.ts';
import type { LaneParts, LanesLayout } from './layout.ts';

const QUARTER_HOUR = 900;
const NARROWEST_BAR = 4;

/** A quarter of an hour, unless that would be too narrow to see. */
export function periodLength({ picture, scale }: LanesLayout): number {
  const usual = picture.face.zone ? QUARTER_HOUR : 8 * usualGapOf(picture);
  return roundStep(picture.face, Math.max(usual, NARROWEST_BAR / scale));
}

export interface Demand {
  /** The time at which period 0 begins, so that periods begin at round times of the scenario's clock. */
  origin: number;
  /** By the number of the period. A flight is due at its target, moved into its window. */
  counts: Map<Track, Map<number, { due: number; served: number }>>;
  most: number;
}

const lastDemand = lastAnswer<Demand>();

export const demandIn = (picture: Picture, length: number): Demand =>
  lastDemand(picture, [length], () => {
    const first = picture.flights[0]?.anchor ?? 0;
    const origin = first - picture.face.reading(first);
    let most = 1;
    const countsOn = ({ flights }: Track) => {
      const counts = new Map<number, { due: number; served: number }>();
      const count = (what: 'due' | 'served', time: number) => {
        const period = Math.floor((time - origin) / length);
        if (!counts.has(period)) counts.set(period, { due: 0, served: 0 });
        most = Math.max(most, ++counts.get(period)![what]);
      };
      for (const { anchor, place } of flights) {
        count('due', anchor);
        if (place) count('served', place.time);
      }
      return counts;
    };
    const counts = new Map(tracksOf(picture).map((track) => [track, countsOn(track)]));
    return { origin, counts, most };
  });

/** The bars rise from the bottom of the foot as the chart zooms out, and the rows of callsigns make way. */
export const demandHeight = ({ foot }: LaneParts, { hours }: LanesLayout): number =>
  hours * (foot[1] - foot[0]);

export function drawDemand(
  track: Track,
  parts: LaneParts,
  layout: LanesLayout,
  lettering: Lettering,
): Figure[] {
  const { picture, plot, range, edgeOf } = layout;
  const height = demandHeight(parts, layout) - 3;
  if (height <= 0) return [];
  const length = periodLength(layout);
  const { origin, counts, most } = demandIn(picture, length);
  const base = parts.foot[1];
  const yOf = (count: number) => Math.round(base - (count * height) / most);

  let [servedBars, unservedBars, dueLine] = ['', '', ''];
  for (let period = Math.floor((range[0] - origin) / length); origin + period * length < range[1]; period++) {
    const { due = 0, served = 0 } = counts.get(track)!.get(period) ?? {};
    const [left, right] = [period, period + 1].map((edge) => Math.round(edgeOf(origin + edge * length)));
    if (served > 0) servedBars += rectangle(left, yOf(served), Math.max(left, right - 1), base);
    if (track.lane && due > served) unservedBars += rectangle(left, yOf(due), right, yOf(served));
    dueLine += `${dueLine ? 'V' : `M${px(left)} `}${yOf(due)}H${right}`;
  }

  const step = roundStep({ ...picture.face, zone: undefined }, (most * (LINE + 2)) / height);
  const levels = [];
  for (let count = step; count <= most; count += step) levels.push(count);
  if (height >= LINE)
    for (const count of [most, ...levels])
      lettering.write(
        { left: 0, right: plot.left, top: plot.top, bottom: Math.min(plot.bottom, parts.bottom) },
        {
          text: String(count),
          x: plot.left - 5,
          y: yOf(count) + 4,
          align: 'end',
          colour: 'text-3',
          part: 'demand-tick',
        },
      );
  return [trace('served', servedBars), trace('unserved', unservedBars), trace('due', dueLine)];
}

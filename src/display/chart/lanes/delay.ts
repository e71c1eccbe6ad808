// Above the marks: each flight's delay, as a bar on one axis for all lanes.
import { extent } from 'd3';
import type { ClockFace } from '../../clock.ts';
import { roundStep } from '../../ticks.ts';
import { type Figure, level, rectangle, trace, upright, within } from '../figures.ts';
import type { Lettering } from '../lettering.ts';
import type { ChartFlight, Picture } from '../picture.ts';
import type { Range } from '../range.ts';
import { remembered } from '../remembered.ts';
import { LINE } from '../text.ts';
import { placesIn, timeOf } from '../tracks.ts';
import { deviationOf, signed } from '../wording.ts';
import type { LaneParts, LanesLayout } from './layout.ts';

/** It always holds 0, and a minute's delay, lest a few seconds look grave. */
const delaysIn = remembered(({ flights, face }: Picture): Range => {
  const [least = 0, most = 0] = extent(flights, deviationOf);
  return [Math.min(0, least), Math.max(face.zone ? 60 : 1, most)];
});

function delayAxis(picture: Picture, [top, bottom]: Range) {
  const [least, most] = delaysIn(picture);
  const perUnit = (bottom - top) / (most - least);
  return { least, most, perUnit, yOf: (deviation: number) => bottom - (deviation - least) * perUnit };
}

const inWords = (length: number, { zone }: ClockFace) =>
  !zone ? String(length) : length % 3600 === 0 ? `${length / 3600} h` : `${length / 60} min`;

/** Round delays, a line of text or more apart. A lane too low for that has the greatest round one that it holds. */
function levelsOf({ least, most, perUnit }: ReturnType<typeof delayAxis>, face: ClockFace): number[] {
  const unit = face.zone ? 60 : 1;
  const step = roundStep(face, Math.max(unit, (LINE + 4) / perUnit));
  const levels: number[] = [];
  for (let delay = Math.ceil(least / step) * step; delay <= most; delay += step)
    if (delay) levels.push(delay);
  return step <= most ? levels : [Math.floor(most / unit) * unit, ...levels];
}

export function drawDelays(
  flights: ChartFlight[],
  { delay }: LaneParts,
  layout: LanesLayout,
  lettering: Lettering,
): Figure[] {
  const { picture, plot, range, pitch, pixelOf, edgeOf, minutes } = layout;
  const axis = delayAxis(picture, delay);
  const { yOf, least, most } = axis;
  const levels = levelsOf(axis, picture.face);
  for (const value of [...levels, 0])
    lettering.write(
      { ...plot, left: 0, right: plot.left },
      {
        text: value === 0 ? '0' : signed(value, (length) => inWords(length, picture.face)),
        x: plot.left - 5,
        y: Math.round(yOf(value)) + 4,
        align: 'end',
        colour: 'text-3',
        part: 'delay-tick',
      },
    );

  const half = within(0.2 * pitch, 0.5, 2);
  const zero = Math.round(yOf(0));
  const inView = flights.slice(...placesIn(flights, range));
  // A landing out of view may have its target in view.
  const near = minutes > 0 ? flights.slice(...placesIn(flights, [range[0] + least, range[1] + most])) : [];
  const sides = (['late', 'early'] as const).flatMap((tone) => {
    const sign = tone === 'late' ? 1 : -1;
    const isOnSide = (flight: ChartFlight) => sign * deviationOf(flight) > 0;
    const heightOf = (flight: ChartFlight) => Math.max(1, Math.abs(deviationOf(flight)) * axis.perUnit);
    const tallest = new Map<number, number>();
    for (const flight of inView.filter(isOnSide)) {
      const left = Math.round(pixelOf(timeOf(flight)) - half);
      tallest.set(left, Math.max(tallest.get(left) ?? 0, heightOf(flight)));
    }
    const bars = Array.from(tallest, ([left, height]) =>
      rectangle(left, zero, left + Math.round(2 * half), zero - sign * height),
    );
    const reaches = near.filter(isOnSide).map((flight) => {
      const [y, x] = [zero - sign * (heightOf(flight) - 0.5), edgeOf(flight.target)];
      return (
        level(y, x, edgeOf(timeOf(flight))) + (x === pixelOf(flight.target) ? upright(x, y - 3, y + 3) : '')
      );
    });
    return [
      trace('reach', reaches.join(''), { tone, presence: 0.7 * minutes }),
      trace('delay', bars.join(''), { tone }),
    ];
  });
  return [
    trace('rule', levels.map((value) => level(Math.round(yOf(value)) + 0.5, plot.left, plot.right)).join('')),
    trace('zero-line', level(zero + 0.5, plot.left, plot.right)),
    ...sides,
  ];
}

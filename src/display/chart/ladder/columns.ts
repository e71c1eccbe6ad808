import { sum } from 'd3';
import type { ChartFlight, Picture } from '../picture.ts';
import { remembered } from '../remembered.ts';
import { widest } from '../text.ts';
import { timeOf } from '../tracks.ts';
import { delayOf, deviationOf, toLoseOrGain } from '../wording.ts';

export const COLUMN_GAP = 7;

const TEXTS = {
  time: (flight, { face }) => face.time(timeOf(flight)),
  callsign: ({ callsign }) => callsign,
  type: ({ aircraft }) => aircraft.type ?? '',
  class: ({ aircraft }) => aircraft.class ?? '',
  advice: (flight, { face }) => (deviationOf(flight) === 0 ? '' : toLoseOrGain(deviationOf(flight), face)),
  delay: (flight, { face }) => delayOf(flight, face),
} satisfies Record<string, (flight: ChartFlight, picture: Picture) => string>;

export type LadderColumn = keyof typeof TEXTS;

/** What a line says, on a wide side and then on ever narrower ones. */
const CHOICES: LadderColumn[][] = [
  ['time', 'callsign', 'type', 'class', 'advice'],
  ['time', 'callsign', 'type', 'class', 'delay'],
  ['callsign', 'type', 'class', 'advice'],
  ['callsign', 'type', 'class', 'delay'],
  ['callsign', 'class', 'delay'],
  ['callsign', 'delay'],
  ['callsign'],
];

export const cellOf = (column: LadderColumn, flight: ChartFlight, picture: Picture): string =>
  TEXTS[column](flight, picture);

const widthsIn = remembered((picture: Picture) => {
  const columns = Object.keys(TEXTS) as LadderColumn[];
  return new Map(
    columns.map((column) => [
      column,
      widest(picture.flights.map((flight) => cellOf(column, flight, picture))),
    ]),
  );
});

/** The fullest line that fits, with where each column begins. */
export function columnsFitting(picture: Picture, room: number) {
  const widths = widthsIn(picture);
  const roomFor = (column: LadderColumn) => (widths.get(column) ? widths.get(column)! + COLUMN_GAP : 0);
  const chosen = CHOICES.find((choice) => sum(choice, roomFor) <= room) ?? CHOICES.at(-1)!;
  return {
    columns: chosen.map((column, at) => ({ column, start: sum(chosen.slice(0, at), roomFor) })),
    width: Math.min(room, sum(chosen, roomFor)),
  };
}

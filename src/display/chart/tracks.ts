import { bisector, max, median, pairs } from 'd3';
import { movementsOf } from '../operation-words.ts';
import type { ChartFlight, Lane, Picture, Place } from './picture.ts';
import type { Range } from './range.ts';
import { remembered } from './remembered.ts';
import { deviationOf } from './wording.ts';

/** A lane of the chart by runway, or a side of the ladder. */
export interface Track {
  title: string;
  /** For those who cannot see it. */
  name: string;
  /** None for the flights that wait for a place. */
  lane?: Lane;
  /** In order of time. */
  flights: ChartFlight[];
}

export const timeOf = (flight: ChartFlight): number => flight.place?.time ?? flight.anchor;

export const byTime = bisector(timeOf);

/** Where the flights of a range begin and end in a list that is in order of time. */
export const placesIn = (flights: ChartFlight[], [from, to]: Range): Range => [
  byTime.left(flights, from),
  byTime.right(flights, to),
];

export const purposeOf = ({ operation }: Lane): string | undefined =>
  operation && `${movementsOf(operation)} only`;

/** A track for each runway, and before them one for the waiting, if any wait. */
export const tracksOf = remembered(({ lanes, waiting }: Picture): Track[] => [
  ...(waiting.length > 0 ? [{ title: 'Waiting', name: 'Not scheduled', flights: waiting }] : []),
  ...lanes.map((lane) => ({
    title: lane.runway,
    name: `Runway ${lane.runway}${lane.operation ? `, ${purposeOf(lane)}` : ''}`,
    lane,
    flights: lane.flights,
  })),
]);

export const trackFor = (tracks: Track[], place: Place | undefined): number =>
  place ? tracks.findIndex(({ lane }) => lane?.runway === place.runway) : 0;

/** The runway of the track with that number, or of the nearest that has one. */
export const runwayNear = (tracks: Track[], track: number): string | undefined =>
  (tracks[Math.max(0, Math.min(tracks.length - 1, track))]?.lane ?? tracks[1]?.lane)?.runway;

/** The usual time from one flight to the next on its track. In pixels, it decides how much the chart can say. */
export const usualGapOf = remembered((picture: Picture): number => {
  const gaps = tracksOf(picture).flatMap(({ flights }) => pairs(flights, (a, b) => timeOf(b) - timeOf(a)));
  return median(gaps.filter((gap) => gap > 0)) ?? (picture.face.zone ? 600 : 100);
});

/** The furthest that a flight is from its target; but at least a minute, lest a few seconds look grave. */
export const furthestIn = remembered(({ flights, face }: Picture): number =>
  Math.max(face.zone ? 60 : 1, max(flights, (flight) => Math.abs(deviationOf(flight))) ?? 0),
);

import type { ClockFace } from '../clock.ts';
import { named } from '../names.ts';
import { wordsFor } from '../operation-words.ts';
import type { ChartFlight, Place } from './picture.ts';

export type Timing = 'early' | 'late' | 'on-time';

export const timingOf = (deviation: number): Timing =>
  deviation < 0 ? 'early' : deviation > 0 ? 'late' : 'on-time';

export const deviationOf = ({ place, target }: ChartFlight): number => (place ? place.time - target : 0);

/** As controllers say it: `Lose 2:10`, `Gain 0:30`. */
export const toLoseOrGain = (deviation: number, face: ClockFace): string =>
  deviation === 0 ? 'On target' : `${deviation > 0 ? 'Lose' : 'Gain'} ${face.duration(Math.abs(deviation))}`;

/** `+2:10`, `−0:30`. */
export const signed = (amount: number, show: (amount: number) => string): string =>
  `${amount > 0 ? '+' : amount < 0 ? '−' : ''}${show(Math.abs(amount))}`;

/** Its time to lose or gain with a sign, and nothing if it is on target. */
export const delayOf = (flight: ChartFlight, face: ClockFace): string =>
  deviationOf(flight) === 0 ? '' : signed(deviationOf(flight), face.duration);

/** `07:12:40 on 27L`. */
export const placeInWords = ({ time, runway }: Place, face: ClockFace): string =>
  `${face.time(time)} on ${named('runway', runway)}`;

export const windowOf = ({ earliest, latest }: ChartFlight, face: ClockFace): string =>
  `${face.time(earliest)} to ${face.time(latest)}`;

/** All that a flight's mark shows, for those who cannot see it. */
export function describeFlight(flight: ChartFlight, face: ClockFace): string {
  const { callsign, place, target } = flight;
  return [
    callsign,
    place && `${wordsFor(flight.aircraft).goes} at ${placeInWords(place, face)}`,
    place && toLoseOrGain(deviationOf(flight), face).toLowerCase(),
    !place && flight.aircraft.operation === 'departure' && 'departure',
    !place && `target ${face.time(target)}, window ${windowOf(flight, face)}`,
    flight.pinned && 'pinned',
    flight.aircraft.excluded && 'left out',
    flight.inConflict && 'in conflict',
    flight.fault && 'no longer safe',
  ]
    .filter(Boolean)
    .join(', ');
}

// A day at a two-runway airport, and the lists that its feed sends as the day goes on.
import seedrandom from 'seedrandom';
import { clockFace, clockOn } from '../../src/display/clock.ts';

export const CLOCK = clockOn('2026-06-15', 'Europe/London');
const FLIGHTS = 700;
const HOUR = 3600;
/** Each hour's share of the traffic, from 05:00 to 23:00. */
const DEMAND = [2, 5, 6, 5, 4, 4, 4, 4, 4, 4, 4, 5, 6, 5, 4, 4, 3, 2];
const FLEET = ['A320', 'A320', 'A321', 'B738', 'B738', 'A20N', 'E190', 'A319', 'B789', 'B77W'];
/** Estimates drift only this long before the landing. */
const HORIZON = 2 * HOUR;

interface FeedFlight {
  callsign: string;
  type: string;
  estimate: number;
  isCancelled: boolean;
}

export interface Feed {
  /** The whole day's list, as CSV. */
  list(): string;
  /** Lets ten minutes pass. `gone` holds the callsigns of the flights that have landed. */
  advance(now: number, gone: Set<string>): void;
}

export function feedOf(seed: string): Feed {
  const random = seedrandom(seed);
  const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];
  const hours = DEMAND.flatMap((share, at) => Array.from({ length: share }, () => 5 + at));
  const flights: FeedFlight[] = [];
  const add = (estimate: number) =>
    flights.push({ callsign: `TDN${flights.length + 1}`, type: pick(FLEET), estimate, isCancelled: false });
  while (flights.length < FLIGHTS) add(Math.floor((pick(hours) + random()) * HOUR));

  const { time } = clockFace(CLOCK);
  const rowOf = ({ callsign, type, estimate, isCancelled }: FeedFlight) =>
    [callsign, type, time(estimate), isCancelled ? 'Cancelled' : ''].join();
  return {
    list: () => ['Flight,Type,ETA,Status', ...flights.map(rowOf)].join('\n'),
    advance(now, gone) {
      for (const flight of flights) {
        const ahead = flight.estimate - now;
        if (gone.has(flight.callsign)) {
          if (ahead > -600 && random() < 0.005) flight.estimate = now + 600;
        } else if (ahead > 0 && ahead < HORIZON) {
          if (random() < 0.002) flight.isCancelled = true;
          if (random() < 0.25)
            flight.estimate = Math.max(now + 1, flight.estimate + Math.round(random() * 300 - 120));
        }
      }
      if (random() < 0.05) add(now + HOUR);
    },
  };
}

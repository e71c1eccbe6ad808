// Which day each row of a list without dates falls on, where the list is news of a scenario.
import { DAY } from '../../display/clock-zone.ts';
import { callsignOf, type Scenario } from '../../engine/model/scenario.ts';
import { callsignKey, groupedBy } from '../../engine/model/update/match.ts';
import type { List } from './list.ts';
import { callsignsOf, textsIn } from './names.ts';

const HOUR = 3600;
/** How far before and after a time another still belongs with it. Flights are late far more often than early. */
const REACH = {
  ownFlight: [4 * HOUR, 12 * HOUR],
  otherRows: [2 * HOUR, 3 * HOUR],
  traffic: [2 * HOUR, 8 * HOUR],
} as const;
/** Of one callsign. More are no help in telling the day. */
const MOST_NAMESAKES = 50;

/**
 * The whole days to add to each time, which was read on the scenario's date. A row goes beside its own flight, or
 * else beside the rows that found theirs, or else beside the scenario's traffic.
 */
export function daysBeside(list: List, scenario: Scenario, times: (number | undefined)[]): number[] {
  const days = new Map<number, number>();
  const taken = new Set<unknown>();
  for (const { at, flight, day } of ownFlights(list, scenario, times)) {
    if (days.has(at) || taken.has(flight)) continue;
    days.set(at, day);
    taken.add(flight);
  }
  const otherRows = spanOf([...days].map(([at, day]) => times[at]! + day * DAY));
  const traffic = spanOf(scenario.aircraft.map(({ target }) => target));
  return times.map((time, at) =>
    time === undefined
      ? 0
      : (days.get(at) ??
        dayWithin(time, otherRows, REACH.otherRows)?.day ??
        dayWithin(time, traffic, REACH.traffic)?.day ??
        0),
  );
}

/** Each row with each flight that it may be, the nearest first. */
function ownFlights(list: List, { aircraft }: Scenario, times: (number | undefined)[]) {
  const hasIds = list.columns.id !== undefined;
  const names = hasIds ? textsIn(list, 'id') : callsignsOf(list);
  const flights = groupedBy(aircraft, (flight) => callsignKey(hasIds ? flight.id : callsignOf(flight)));
  return times
    .flatMap((time, at) =>
      (flights.get(callsignKey(names[at])) ?? []).slice(0, MOST_NAMESAKES).flatMap((flight) => {
        const near = time !== undefined && dayWithin(time, [flight.target, flight.target], REACH.ownFlight);
        return near ? [{ at, flight, ...near }] : [];
      }),
    )
    .sort((a, b) => a.distance - b.distance);
}

const spanOf = (times: number[]) => [Math.min(...times), Math.max(...times)] as const;

/** The day that brings a time nearest a span, if that is within reach. Of equals, the closest to the scenario's date. */
function dayWithin(
  time: number,
  [from, to]: readonly [number, number],
  [before, after]: readonly [number, number],
): { day: number; distance: number } | undefined {
  const first = Math.ceil((from - time) / DAY);
  return [0, first - 1, first]
    .map((day) => ({ day, moment: time + day * DAY }))
    .filter(({ moment }) => Number.isFinite(moment) && moment >= from - before && moment <= to + after)
    .map(({ day, moment }) => ({ day, distance: Math.max(0, from - moment, moment - to) }))
    .sort((a, b) => a.distance - b.distance)[0];
}

import { type QueuedFlight, queuesOf } from './queues.ts';
import type { Scenario } from './scenario.ts';
import type { Landing } from './schedule.ts';

/** A queue is an overload once it makes a flight later than this. */
export const OVERLOAD_MINUTES = 30;
const TOO_LATE = OVERLOAD_MINUTES * 60;

/** A period in which more flights are due than the runways can take. Both rates are an hour. */
export interface Overload {
  from: number;
  to: number;
  demand: number;
  capacity: number;
}

const waitOf = ({ ready, served }: QueuedFlight) => served - ready;

const longestWaiting = (queue: QueuedFlight[]) =>
  queue.reduce((longest, flight) => (waitOf(flight) >= waitOf(longest) ? flight : longest));

/** The worst overload. Without landings, it is judged by how the flights would queue in due order. */
export function overloadOf(scenario: Scenario, landings: readonly Landing[]): Overload | undefined {
  if (!scenario.clock) return undefined;
  const landingTimes = new Map(landings.map(({ id, time }) => [id, time]));
  return queuesOf(scenario)
    .filter((queue) => makesTooLate(queue, landingTimes))
    .sort((a, b) => waitOf(longestWaiting(b)) - waitOf(longestWaiting(a)))
    .map((queue) => growthOf(queue, landings))
    .find(({ demand, capacity }) => demand > capacity);
}

function makesTooLate(queue: QueuedFlight[], landingTimes: Map<string, number>): boolean {
  const isLong = waitOf(longestWaiting(queue)) > TOO_LATE;
  if (landingTimes.size === 0) return isLong;
  const late = queue.filter(({ aircraft, due }) => (landingTimes.get(aircraft.id) ?? due) - due > TOO_LATE);
  // A schedule may hold one cheap flight to the end of a queue in which nobody need wait so long.
  const isHeldToTheEnd = ({ aircraft, ready }: QueuedFlight) =>
    aircraft.pin?.time === undefined && queue.at(-1)!.served - ready > TOO_LATE;
  return late.some((flight) => isLong || isHeldToTheEnd(flight));
}

/** The whole minutes from the start of a queue until its wait is longest, and no fewer than make a rate. */
function growthOf(queue: QueuedFlight[], landings: readonly Landing[]): Overload {
  const minuteOf = (time: number) => Math.floor(time / 60) * 60;
  const from = minuteOf(queue[0].due);
  const to = Math.max(minuteOf(longestWaiting(queue).due) + 60, from + TOO_LATE);
  const rateOf = (times: number[]) =>
    (3600 * times.filter((time) => from <= time && time < to).length) / (to - from);
  const ids = new Set(queue.map(({ aircraft }) => aircraft.id));
  return {
    from,
    to,
    demand: rateOf(queue.map(({ due }) => due)),
    // A good order lands more than the due order does.
    capacity: Math.max(
      rateOf(queue.map(({ served }) => served)),
      rateOf(landings.filter(({ id }) => ids.has(id)).map(({ time }) => time)),
    ),
  };
}

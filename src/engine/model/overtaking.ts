import type { Placed } from './required-gaps.ts';
import { dueTimeOf, operationOf, OPERATIONS, type Scenario } from './scenario.ts';

/** How many flights one overtakes, and by how many it is overtaken. */
export interface Overtaking {
  overtakes: number;
  overtakenBy: number;
}

/**
 * One flight overtakes another of its operation if it is due strictly later and goes strictly sooner, on any
 * runway. Flights with a pinned time do not count, and have no entry. The key is the place in the scenario's list.
 */
export function overtakingOf({ aircraft }: Scenario, placed: readonly Placed[]): Map<number, Overtaking> {
  const found = new Map<number, Overtaking>();
  for (const operation of OPERATIONS) {
    const flights = placed
      .filter(({ at }) => operationOf(aircraft[at]) === operation && aircraft[at].pin?.time === undefined)
      .map(({ at, time }) => ({ at, time, due: dueTimeOf(aircraft[at]) }));
    const overtakenBy = countSoonerButDueLater(flights);
    const overtakes = countSoonerButDueLater(flights.map(({ time, due }) => ({ time: -time, due: -due })));
    flights.forEach(({ at }, nth) =>
      found.set(at, { overtakes: overtakes[nth], overtakenBy: overtakenBy[nth] }),
    );
  }
  return found;
}

function countSoonerButDueLater(flights: { time: number; due: number }[]): number[] {
  const counts = flights.map(() => 0);
  // At one moment the first due goes first, so that neither counts the other.
  const inOrder = [...flights.keys()].sort(
    (a, b) => flights[a].time - flights[b].time || flights[a].due - flights[b].due,
  );
  const risingDues: number[] = [];
  for (const flight of inOrder) {
    const { due } = flights[flight];
    const place = risingDues.findLastIndex((other) => other <= due) + 1;
    counts[flight] = risingDues.length - place;
    risingDues.splice(place, 0, due);
  }
  return counts;
}

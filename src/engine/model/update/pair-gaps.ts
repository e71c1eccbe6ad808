import { InputError } from '../flaws.ts';
import { type Aircraft, callsignOf, operationOf } from '../scenario.ts';

/**
 * A pair matrix for the updated flights, of which the first are `before`. A gap is the list's, if `rowOf` has both
 * flights. Otherwise it stays, or for a flight that is new or of another class, is the longest between its like.
 */
export function updatedPairGaps(
  before: { aircraft: Aircraft[]; matrix: number[][] },
  aircraft: Aircraft[],
  listed: { matrix: number[][] | undefined; rowOf: (number | undefined)[] },
): number[][] {
  const kindOf = (flight: Aircraft) => flight.class && `${operationOf(flight)} ${flight.class}`;
  const [kindsBefore, kinds] = [before.aircraft.map(kindOf), aircraft.map(kindOf)];
  const isAsBefore = (at: number) =>
    at < kindsBefore.length && (!kindsBefore[at] || kindsBefore[at] === kinds[at]);

  let longest: Map<string, number> | undefined;
  function likeGap(leader: number, follower: number): number {
    longest ??= longestByKinds(kindsBefore, before.matrix);
    const gap = longest.get(`${kinds[leader]}\n${kinds[follower]}`);
    if (gap !== undefined) return gap;
    const [one, other] = [leader, follower].map((at) => callsignOf(aircraft[at]));
    throw new InputError(
      `the scenario's separation is by pair, and has no gap for ${other} behind ${one}, nor for two flights of their classes. Give a list with a matrix for all the flights, or add the flight and its gaps to the scenario first.`,
    );
  }

  return aircraft.map((_, leader) =>
    aircraft.map((__, follower) => {
      if (leader === follower) return before.matrix[leader]?.[follower] ?? 0;
      const given = listed.matrix?.[listed.rowOf[leader] ?? -1]?.[listed.rowOf[follower] ?? -1];
      if (given !== undefined) return given;
      return isAsBefore(leader) && isAsBefore(follower)
        ? before.matrix[leader][follower]
        : likeGap(leader, follower);
    }),
  );
}

function longestByKinds(kinds: (string | undefined)[], matrix: number[][]): Map<string, number> {
  const longest = new Map<string, number>();
  matrix.forEach((gaps, leader) =>
    gaps.forEach((gap, follower) => {
      if (leader === follower || !kinds[leader] || !kinds[follower]) return;
      const key = `${kinds[leader]}\n${kinds[follower]}`;
      longest.set(key, Math.max(gap, longest.get(key) ?? 0));
    }),
  );
  return longest;
}

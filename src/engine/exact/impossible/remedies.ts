import { limitsOf, type Problem } from '../../problem/problem.ts';
import type { Remedy } from '../../model/result.ts';
import type { Aircraft } from '../../model/scenario.ts';
import { canAllLand } from './feasibility.ts';

/** A planner chooses among a few ways out, and each takes a dozen searches to find. */
const MOST_TO_WIDEN = 4;
const HIGHEST_LEVEL = 1;

/** Pins to drop and windows to widen, each seen to let all the aircraft of a conflict land. */
export function findRemedies(conflict: Problem, aircraft: Aircraft[], shouldStop: () => boolean): Remedy[] {
  function resolves(at: number, change: Partial<Aircraft>): boolean {
    const limits = limitsOf({ ...aircraft[at], ...change }, conflict.runwayIds);
    const changed = {
      ...conflict,
      earliest: conflict.earliest.with(at, limits.earliest),
      latest: conflict.latest.with(at, limits.latest),
      allowedRunways: conflict.allowedRunways.with(at, limits.allowedRunways),
    };
    return canAllLand(changed, shouldStop, HIGHEST_LEVEL) === true;
  }

  const moments = [
    ...aircraft.flatMap(({ earliest, latest, pin }) => [earliest, latest, pin?.time ?? latest]),
    ...conflict.closures.flat().flatMap(({ from, to }) => [from, to]),
  ].sort((a, b) => a - b);
  const clearOfAll = moments.at(-1)! - moments[0] + conflict.longestGap;

  function widenings(edge: 'earliest' | 'latest', direction: number) {
    // The aircraft nearest that end of the conflict have the least way to go.
    const outermost = [...aircraft.keys()].sort(
      (a, b) => direction * (aircraft[b][edge] - aircraft[a][edge]),
    );
    const free = outermost.filter((at) => aircraft.length === 1 || aircraft[at].pin?.time === undefined);
    return free.slice(0, MOST_TO_WIDEN).flatMap((at) => {
      const by = leastThatHolds(clearOfAll, (more) =>
        resolves(at, { [edge]: aircraft[at][edge] + direction * more }),
      );
      return by === undefined ? [] : [{ kind: 'widen' as const, id: aircraft[at].id, edge, by }];
    });
  }

  return [
    ...aircraft.flatMap(({ id, pin }, at) =>
      pin && resolves(at, { pin: undefined }) ? [{ kind: 'unpin' as const, id }] : [],
    ),
    ...[...widenings('latest', 1), ...widenings('earliest', -1)].sort((a, b) => a.by - b.by),
  ];
}

function leastThatHolds(most: number, holds: (amount: number) => boolean): number | undefined {
  if (!holds(most)) return undefined;
  let [fails, works] = [0, most];
  while (works - fails > 1) {
    const middle = Math.floor((fails + works) / 2);
    if (holds(middle)) works = middle;
    else fails = middle;
  }
  return works;
}

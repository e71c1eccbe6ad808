import type { Remedy } from '../../model/repair.ts';
import { closureEdges } from '../../problem/closures.ts';
import { underLimits } from '../../problem/derive.ts';
import type { Limits } from '../../problem/limits.ts';
import type { Problem } from '../../problem/problem.ts';
import { IMPOSSIBLE } from '../tuning.ts';
import { canAllLand } from './feasibility.ts';

/** Pins to drop and windows to widen, each seen to let all the aircraft of a conflict land. */
export function findRemedies(conflict: Problem, limits: Limits[], shouldStop: () => boolean): Remedy[] {
  function resolves(at: number, change: Partial<Limits>): boolean {
    const changed = underLimits(conflict, limits.with(at, { ...limits[at], ...change }));
    return canAllLand(changed, shouldStop, IMPOSSIBLE.quickLevel) === true;
  }

  const moments = [
    ...limits.flatMap(({ earliest, latest, pin }) => [earliest, latest, pin?.time ?? latest]),
    ...conflict.availability.earliest,
    ...closureEdges(conflict.availability),
  ].sort((a, b) => a - b);
  const clearOfAll = moments.at(-1)! - moments[0] + conflict.gaps.longestGap;

  function widenings(edge: 'earliest' | 'latest', direction: number) {
    // The aircraft nearest that end of the conflict have the least way to go.
    const outermost = [...limits.keys()].sort((a, b) => direction * (limits[b][edge] - limits[a][edge]));
    const free = outermost.filter((at) => limits.length === 1 || limits[at].pin?.time === undefined);
    return free.slice(0, IMPOSSIBLE.mostToWiden).flatMap((at) => {
      const by = leastThatHolds(clearOfAll, (more) =>
        resolves(at, { [edge]: limits[at][edge] + direction * more }),
      );
      return by === undefined ? [] : [{ kind: 'widen' as const, id: conflict.ids[at], edge, by }];
    });
  }

  return [
    ...limits.flatMap(({ pin }, at) =>
      pin && resolves(at, { pin: undefined }) ? [{ kind: 'unpin' as const, id: conflict.ids[at] }] : [],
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

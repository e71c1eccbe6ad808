import type { Reason } from './left-out.ts';
import type { List } from './list.ts';
import { DEFAULT_PENALTY, type readPenalties } from './penalties.ts';
import { EDGES } from './stamps.ts';
import type { RowTimes } from './timeline.ts';

interface ListFigures {
  times: RowTimes[];
  classes: (string | undefined)[];
  penalties: ReturnType<typeof readPenalties>;
  heaviest: string | undefined;
}

/**
 * A cancelled flight often lacks its time or its type, and that must not refuse the list. A scenario needs them
 * all the same, so it gets stand-ins. Problems from `since` on are about figures.
 */
export function fillInLeftOut(
  { table, found, isOurs }: List,
  leftOut: (Reason | undefined)[],
  since: number,
  { times, classes, penalties, heaviest }: ListFigures,
): void {
  let nearby = times.map(({ target }) => target).find((target) => typeof target === 'number');
  if (isOurs || nearby === undefined) return;
  const lines = new Set<number>();
  times.forEach((own, at) => {
    if (typeof own.target === 'number') nearby = own.target;
    if (!leftOut[at]) return;
    lines.add(table.rows[at].line);
    own.target = nearby;
    for (const edge of EDGES) if (typeof own[edge] === 'string') delete own[edge];
    classes[at] ||= heaviest;
    if (penalties.steps[at].some(({ penalty }) => typeof penalty === 'string')) penalties.steps[at] = [];
    for (const side of [penalties.early, penalties.late])
      if (typeof side[at] === 'string') side[at] = DEFAULT_PENALTY;
  });
  for (const problem of found.problems.splice(since)) {
    if (!lines.has(problem.line)) found.problems.push(problem);
    else
      found.note(
        'A flight that is left out was given a stand-in for what its row lacks. Check it before you bring it back.',
        problem.line,
      );
  }
}

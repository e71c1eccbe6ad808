import { mayUse } from '../../problem/availability.ts';
import { possibleSeparations } from '../../problem/gap-statistics.ts';
import { gapOfClasses } from '../../problem/gaps.ts';
import type { Problem } from '../../problem/problem.ts';
import { firstInterchangeable } from '../../problem/properties.ts';

/**
 * What a path knows of the past when it lands an aircraft. A move is a class on a runway, numbered
 * `(runway - firstRunway) * classCount + class`. A node is a move, with how long each other move must then wait.
 */
export interface PathNodes {
  firstRunway: number;
  moveCount: number;
  /** By node. */
  move: Int32Array;
  /** At `node * moveCount + move`: the cells until that move may follow, or 0 if it never does; and its node then. */
  delay: Int32Array;
  next: Int32Array;
  /** At `node * ages + cells`: the node of the same landing so much later. No older age differs from the last. */
  aged: Int32Array;
  ages: number;
  /** By move: what one earlier landing can leave it. Each move has at least one, which may ask for nothing. */
  pasts: PastLanding[][];
}

/** A node, and the following moves that wait longer behind it than behind its landing alone. */
interface PastLanding {
  node: number;
  held: { move: number; wait: number; ownWait: number }[];
}

/**
 * One runway, on which only neighbours are separated: a node is a class. Gaps round down to cells of `step`, which
 * may not exceed the shortest separation, or a path could land twice in one cell.
 */
export function nodesOfRunway({ gaps }: Problem, runway: number, step: number): PathNodes {
  const { classCount } = gaps;
  const classes = new Int32Array(classCount).map((_, group) => group);
  const delay = possibleSeparations(gaps).map((gap) => Math.floor(gap / step));
  const next = delay.map((_, at) => at % classCount);
  const pasts = Array.from(classes, (node) => [{ node, held: [] }]);
  return {
    firstRunway: runway,
    moveCount: classCount,
    move: classes,
    delay,
    next,
    aged: classes,
    ages: 1,
    pasts,
  };
}

/**
 * All the runways as one, with every gap kept, however many landings lie between. `step` may exceed no gap
 * between two movements. Returns nothing if that takes more than `mostNodes`.
 */
export function nodesOfAirport(problem: Problem, step: number, mostNodes: number): PathNodes | undefined {
  const { classCount } = problem.gaps;
  const own = delaysOfMoves(problem, step);
  const moveCount = own.length;
  const firstAlike = firstInterchangeable(problem);
  const nodes: { move: number; waits: number[] }[] = [];
  const known = new Map<string, number>();

  /** `owed` is what earlier landings still ask of each move. Mirror images are one node. */
  function nodeOf(move: number, owed: (following: number) => number): number {
    const runway = Math.floor(move / classCount);
    const shift = (runway - firstAlike[runway]) * classCount;
    const mirrored = (other: number) => {
      const its = Math.floor(other / classCount);
      return its === runway ? other - shift : its === firstAlike[runway] ? other + shift : other;
    };
    const waits = own[move - shift].map((gap, other) => gap && Math.max(gap, owed(mirrored(other))));
    const key = `${move - shift}:${waits.join()}`;
    if (!known.has(key)) known.set(key, nodes.push({ move: move - shift, waits }) - 1);
    return known.get(key)!;
  }

  function pastsOf(move: number): PastLanding[] {
    const pasts = own
      .filter((before) => before[move] > 0)
      .map((before) => ({
        node: nodeOf(move, (other) => before[other] - before[move]),
        held: own[move]
          .map((ownWait, other) => ({ move: other, wait: before[other] - before[move], ownWait }))
          .filter(({ wait, ownWait }) => ownWait > 0 && wait > ownWait),
      }))
      .filter(({ held }) => held.length > 0);
    return pasts.length > 0 ? pasts : [{ node: nodeOf(move, () => 0), held: [] }];
  }

  const pasts = own.map((_, move) => pastsOf(move));
  const older: number[] = [];
  const next: number[] = [];
  for (const { move, waits } of nodes) {
    if (nodes.length > mostNodes) return undefined;
    older.push(nodeOf(move, (other) => waits[other] - 1));
    next.push(...waits.map((wait, following) => wait && nodeOf(following, (other) => waits[other] - wait)));
  }
  const delay = Int32Array.from(nodes.flatMap(({ waits }) => waits));
  const ages = 1 + delay.reduce((longest, cells) => Math.max(longest, cells), 0);
  const aged = new Int32Array(nodes.length * ages);
  for (let at = 0; at < aged.length; at++) aged[at] = at % ages === 0 ? at / ages : older[aged[at - 1]];
  return {
    firstRunway: 0,
    moveCount,
    move: Int32Array.from(nodes, ({ move }) => move),
    delay,
    next: Int32Array.from(next),
    aged,
    ages,
    pasts,
  };
}

/** The node of the same landing, so many cells later. */
export const agedNode = ({ aged, ages }: PathNodes, node: number, cells: number): number =>
  aged[node * ages + Math.min(cells, ages - 1)];

/** Move by move, in cells; 0 where no two aircraft can make the two. */
function delaysOfMoves({ runwayIds, gaps, availability }: Problem, step: number): number[][] {
  const { classCount, classOf } = gaps;
  const possible = possibleSeparations(gaps);
  const moves = runwayIds.flatMap((_, runway) =>
    Array.from({ length: classCount }, (_, group) => ({
      runway,
      group,
      isMade: classOf.some((its, aircraft) => its === group && mayUse(availability, aircraft, runway)),
    })),
  );
  return moves.map((a) =>
    moves.map((b) =>
      a.isMade && b.isMade && possible[a.group * classCount + b.group] > 0
        ? Math.floor(gapOfClasses(gaps, a.group, a.runway, b.group, b.runway) / step)
        : 0,
    ),
  );
}

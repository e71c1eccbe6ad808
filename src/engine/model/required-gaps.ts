import { concerns, isDuring } from './rules.ts';
import { CLASS_MATRICES, MATRIX_KEYS, operationOf, type Scenario, type Spacing } from './scenario.ts';

/** A movement of the aircraft at that place in the scenario's list. */
export interface Placed {
  at: number;
  runway: string;
  time: number;
}

/** A gap, and the rule that asks for it. */
export type RequiredGap = { gap: number } & (
  | { rule: 'separation' | 'runway-gap' | 'operation-gap' }
  | { rule: 'route'; route: string }
  | { rule: 'spacing'; spacing: Spacing }
);

/** Two movements that are too close together. */
export interface Clash<Movement extends Placed = Placed> {
  leader: Movement;
  follower: Movement;
  needed: RequiredGap;
}

/** Reads the required gaps straight from a scenario. Aircraft go by their place in its list. */
export interface RequiredGaps {
  /** The time that must pass after the leader before the follower may go, timed spacings aside; 0 if none. */
  between(leader: number, leaderRunway: string, follower: number, followerRunway: string): number;
  /** The longest gap that any rule asks of these two movements, at their times. */
  longestOf(leader: Placed, follower: Placed): RequiredGap;
  /** No gap is longer. */
  longest: number;
}

export function requiredGapsOf(scenario: Scenario): RequiredGaps {
  const { separation, aircraft, runways, runwayGaps = [], operationGaps = [], routes = [] } = scenario;
  const rowOfClass = new Map(
    separation.by === 'pair' ? [] : separation.classes.map((name, row) => [name, row]),
  );
  const routeGaps = new Map(routes.map(({ id, gap }) => [id, gap]));

  function separationOf(leader: number, follower: number): number {
    if (separation.by === 'pair') return Math.max(1, separation.matrix[leader][follower]);
    const [ahead, behind] = [aircraft[leader], aircraft[follower]];
    const matrix = separation[MATRIX_KEYS[operationOf(ahead)][operationOf(behind)]];
    // A matrix is missing only where no two flights that are scheduled need it.
    return Math.max(1, matrix?.[rowOfClass.get(ahead.class!)!][rowOfClass.get(behind.class!)!] ?? 0);
  }

  function untimed(
    leader: number,
    leaderRunway: string,
    follower: number,
    followerRunway: string,
  ): RequiredGap {
    const [ahead, behind] = [aircraft[leader], aircraft[follower]];
    let longest: RequiredGap =
      leaderRunway === followerRunway
        ? { rule: 'separation', gap: separationOf(leader, follower) }
        : { rule: 'runway-gap', gap: 0 };
    for (const { between, gap } of leaderRunway === followerRunway ? [] : runwayGaps) {
      if (between.includes(leaderRunway) && between.includes(followerRunway) && gap > longest.gap)
        longest = { rule: 'runway-gap', gap };
    }
    for (const { leader: first, follower: second, gap: asked } of operationGaps) {
      if (first.runway !== leaderRunway || !concerns(first, ahead)) continue;
      if (second.runway !== followerRunway || !concerns(second, behind)) continue;
      const gap = asked === 'separation' ? separationOf(leader, follower) : asked;
      if (gap > longest.gap) longest = { rule: 'operation-gap', gap };
    }
    const { route } = ahead;
    if (route !== undefined && route === behind.route && routeGaps.get(route)! > longest.gap)
      longest = { rule: 'route', route, gap: routeGaps.get(route)! };
    return longest;
  }

  return {
    longest: longestGapIn(scenario),
    between: (...pair) => untimed(...pair).gap,
    longestOf(leader, follower) {
      let longest = untimed(leader.at, leader.runway, follower.at, follower.runway);
      if (leader.runway !== follower.runway) return longest;
      for (const spacing of runways.find(({ id }) => id === leader.runway)?.spacings ?? []) {
        const holds = ({ at, time }: Placed) => isDuring(spacing, time) && concerns(spacing, aircraft[at]);
        if (spacing.gap > longest.gap && holds(leader) && holds(follower))
          longest = { rule: 'spacing', spacing, gap: spacing.gap };
      }
      return longest;
    },
  };
}

/** Takes the two in either order. Of two at one moment, each counts as the leader. */
export function clashOf<Movement extends Placed>(
  gaps: RequiredGaps,
  one: Movement,
  other: Movement,
): Clash<Movement> | undefined {
  function behind(leader: Movement, follower: Movement) {
    if (follower.time < leader.time) return undefined;
    const needed = gaps.longestOf(leader, follower);
    return follower.time - leader.time < needed.gap ? { leader, follower, needed } : undefined;
  }
  return behind(one, other) ?? behind(other, one);
}

function longestGapIn({
  separation,
  runways,
  runwayGaps = [],
  operationGaps = [],
  routes = [],
}: Scenario): number {
  const byPair = separation.by === 'pair';
  const spacings = runways.flatMap((runway) => runway.spacings ?? []);
  let longest = 1;
  for (const { gap } of [...runwayGaps, ...operationGaps, ...routes, ...spacings])
    if (gap !== 'separation' && gap > longest) longest = gap;
  for (const matrix of byPair
    ? [separation.matrix]
    : CLASS_MATRICES.map(({ key }) => separation[key] ?? [])) {
    matrix.forEach((gaps, row) => {
      gaps.forEach((gap, column) => {
        if (gap > longest && !(byPair && row === column)) longest = gap;
      });
    });
  }
  return longest;
}

import { MATRIX_KEYS, operationOf, type Scenario } from '../model/scenario.ts';
import { pick, type TimeScale } from './numbers.ts';
import { operationsOf } from './periods.ts';
import { cellOf, compileRunwayGaps, haveSameRunwayGaps, type RunwayGaps } from './runway-gaps.ts';
import { groupIntoClasses, keepsTriangleInequality, type SeparationClasses } from './separation-classes.ts';
import {
  compileSpacings,
  longestSpacing,
  rescaleSpacings,
  spacedTogether,
  spacedUntil,
  type Spacings,
} from './spacings.ts';

/**
 * How long after one landing another may follow. Every question names the leader first. A class has one operation
 * and one route, and its separations include that route's gap.
 */
export interface Gaps extends SeparationClasses, RunwayGaps, Spacings {
  /** As a set of one. */
  readonly operationOfClass: Uint8Array;
  readonly routeOfClass: Int32Array;
  /** By route. Route 0 stands for none, and its gap is 0. */
  readonly routeGap: Int32Array;
  /** Whether separating neighbours on a runway is known to separate every pair: the triangle inequality. */
  readonly neighboursSuffice: boolean;
  /** Whether a gap between two runways is the same whoever uses them. */
  readonly isUniformAcross: boolean;
  /** Landings this far apart never clash. */
  readonly longestGap: number;
}

/** What the gaps need to know of one aircraft. Those of one `kind`, operation and route need the same. */
interface Traits {
  kind: number;
  operation: number;
  route: number;
}

/** `listed` has each aircraft's place in the scenario. */
export function compileGaps(scenario: Scenario, listed: number[]): Gaps {
  const { aircraft, separation, runways, routes = [] } = scenario;
  const routeNumbers = new Map<string | undefined, number>(
    routes.map(({ id, gap }, at) => [id, gap > 0 ? at + 1 : 0]),
  );
  const routeGap = Int32Array.of(0, ...routes.map(({ gap }) => gap));
  const operations = listed.map((at) => operationOf(aircraft[at]));
  const traits = listed.map((at, nth) => ({
    kind: separation.by === 'pair' ? at : separation.classes.indexOf(aircraft[at].class ?? ''),
    operation: operationsOf(operations[nth]),
    route: routeNumbers.get(aircraft[at].route) ?? 0,
  }));
  const rules = { ...compileRunwayGaps(scenario), spacings: compileSpacings(runways), routeGap };
  return gapsOf(rules, traits, (leader, follower) => {
    const ahead = traits[leader];
    const behind = traits[follower];
    const matrix =
      separation.by === 'pair'
        ? separation.matrix
        : separation[MATRIX_KEYS[operations[leader]][operations[follower]]]!;
    return Math.max(
      1,
      matrix[ahead.kind][behind.kind],
      ahead.route === behind.route ? routeGap[ahead.route] : 0,
    );
  });
}

function gapsOf(
  {
    runwayCount,
    runwayGap,
    keepsSeparation,
    spacings,
    routeGap,
  }: RunwayGaps & Spacings & Pick<Gaps, 'routeGap'>,
  traits: Traits[],
  separationOf: (leader: number, follower: number) => number,
): Gaps {
  // A route that only one aircraft takes is no rule, and would cost a class.
  const flightsOn = new Int32Array(routeGap.length);
  for (const { route } of traits) flightsOn[route]++;
  const routes = traits.map(({ route }) => (flightsOn[route] > 1 ? route : 0));
  const classes = groupIntoClasses(
    traits.map(({ kind, operation }, at) => (kind * 2 + operation) * routeGap.length + routes[at]),
    separationOf,
    (a, b) => traits[a].operation === traits[b].operation && routes[a] === routes[b],
  );
  const operationOfClass = new Uint8Array(classes.classCount);
  const routeOfClass = new Int32Array(classes.classCount);
  classes.classOf.forEach((group, aircraft) => {
    operationOfClass[group] = traits[aircraft].operation;
    routeOfClass[group] = routes[aircraft];
  });
  const longest = (gaps: Int32Array) => gaps.reduce((a, b) => Math.max(a, b), 1);
  return {
    ...classes,
    runwayCount,
    runwayGap,
    keepsSeparation,
    spacings,
    operationOfClass,
    routeOfClass,
    routeGap,
    neighboursSuffice: keepsTriangleInequality(classes),
    isUniformAcross:
      runwayGap.every((gap, cell) => gap === runwayGap[cell & ~3] && !keepsSeparation[cell]) &&
      (runwayCount === 1 || routes.every((route) => route === 0)),
    longestGap: Math.max(longest(classes.separation), longest(runwayGap), longestSpacing({ spacings })),
  };
}

/** The classes stay, though some may now be empty. What held of all the aircraft holds of these. */
export const restrictGaps = (gaps: Gaps, members: ArrayLike<number>): Gaps => ({
  ...gaps,
  classOf: pick(gaps.classOf, members),
});

/** The same gaps in the fewest classes, with their properties found anew. */
export function regroupGaps(gaps: Gaps): Gaps {
  const traits = Array.from(gaps.classOf, (kind) => ({
    kind,
    operation: gaps.operationOfClass[kind],
    route: gaps.routeOfClass[kind],
  }));
  return gapsOf(gaps, traits, (leader, follower) => separationBetween(gaps, leader, follower));
}

export function rescaleGaps(gaps: Gaps, scale: TimeScale): Gaps {
  const length = (gap: number) => Math.round(gap / scale.unit);
  return {
    ...gaps,
    separation: gaps.separation.map((gap) => Math.max(1, length(gap))),
    runwayGap: gaps.runwayGap.map(length),
    routeGap: gaps.routeGap.map(length),
    spacings: rescaleSpacings(gaps, scale),
    longestGap: Math.max(1, length(gaps.longestGap)),
  };
}

/** On one runway, spacings aside. */
export const separationOfClasses = (gaps: Gaps, leaderClass: number, followerClass: number): number =>
  gaps.separation[leaderClass * gaps.classCount + followerClass];

/** On one runway, spacings aside. */
export const separationBetween = (gaps: Gaps, leader: number, follower: number): number =>
  separationOfClasses(gaps, gaps.classOf[leader], gaps.classOf[follower]);

/** Between any two runways, spacings aside. */
export function gapOfClasses(
  gaps: Gaps,
  leaderClass: number,
  r: number,
  followerClass: number,
  s: number,
): number {
  if (r === s) return separationOfClasses(gaps, leaderClass, followerClass);
  const { operationOfClass, routeOfClass } = gaps;
  const cell = cellOf(gaps.runwayCount, r, operationOfClass[leaderClass], s, operationOfClass[followerClass]);
  const route = routeOfClass[leaderClass] === routeOfClass[followerClass] ? routeOfClass[leaderClass] : 0;
  return Math.max(
    gaps.runwayGap[cell],
    gaps.keepsSeparation[cell] ? separationOfClasses(gaps, leaderClass, followerClass) : gaps.routeGap[route],
  );
}

/** At any time, so spacings aside. It is 0 one way only if it is 0 the other way too. */
export const gapBetween = (
  gaps: Gaps,
  leader: number,
  leaderRunway: number,
  follower: number,
  followerRunway: number,
): number => gapOfClasses(gaps, gaps.classOf[leader], leaderRunway, gaps.classOf[follower], followerRunway);

/** The operations of two aircraft together, which say what spacings bind them. */
export const operationsOfPair = ({ classOf, operationOfClass }: Gaps, a: number, b: number): number =>
  operationOfClass[classOf[a]] | operationOfClass[classOf[b]];

function classReadyAfter(
  gaps: Gaps,
  leaderClass: number,
  r: number,
  time: number,
  followerClass: number,
  s: number,
): number {
  const ready = time + gapOfClasses(gaps, leaderClass, r, followerClass, s);
  if (r !== s || gaps.spacings[r].length === 0) return ready;
  const operations = gaps.operationOfClass[leaderClass] | gaps.operationOfClass[followerClass];
  return Math.max(ready, spacedUntil(gaps, r, operations, time));
}

/** The soonest time at which the follower is safe behind that landing, under every rule of gaps. */
export const readyAfter = (
  gaps: Gaps,
  leader: number,
  leaderRunway: number,
  leaderTime: number,
  follower: number,
  followerRunway: number,
): number =>
  classReadyAfter(
    gaps,
    gaps.classOf[leader],
    leaderRunway,
    leaderTime,
    gaps.classOf[follower],
    followerRunway,
  );

/** Raises to {@link readyAfter} the time of each runway and class, at `ready[from + runway * classCount + class]`. */
export function delayReadyTimes(
  gaps: Gaps,
  leader: number,
  leaderRunway: number,
  leaderTime: number,
  ready: Int32Array,
  from: number,
): void {
  const { classCount, runwayCount } = gaps;
  const leaderClass = gaps.classOf[leader];
  for (let runway = 0, at = from; runway < runwayCount; runway++) {
    for (let group = 0; group < classCount; group++, at++) {
      const clear = classReadyAfter(gaps, leaderClass, leaderRunway, leaderTime, group, runway);
      if (clear > ready[at]) ready[at] = clear;
    }
  }
}

/** Gives a gap that is enough on whichever runways the two land, and at any time. */
export function widestGapFinder(gaps: Gaps): (leader: number, follower: number) => number {
  const forAnyone = Math.max(...gaps.runwayGap, longestSpacing(gaps));
  return (leader, follower) => Math.max(forAnyone, separationBetween(gaps, leader, follower));
}

/** Whether the two could trade landings and change no gap. */
export const needSameGaps = ({ classOf }: Gaps, a: number, b: number): boolean => classOf[a] === classOf[b];

export const hasDependentRunways = ({ runwayGap, isUniformAcross }: Gaps): boolean =>
  !isUniformAcross || runwayGap.some((gap) => gap > 0);

/** Whether two runways could trade all their traffic and change no gap. */
export const haveSameGaps = (gaps: Gaps, r: number, s: number): boolean =>
  haveSameRunwayGaps(gaps, r, s) && spacedTogether(gaps, r, s);

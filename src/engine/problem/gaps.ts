import type { Scenario } from '../model/scenario.ts';
import { pick, type TimeScale } from './numbers.ts';
import { groupIntoClasses, keepsTriangleInequality, type SeparationClasses } from './separation-classes.ts';

/** How long after one landing another may follow. Every question names the leader first. */
export interface Gaps extends SeparationClasses {
  readonly runwayCount: number;
  /** `runwayGap[r * runwayCount + s]`: 0 for independent runways, and where r is s. */
  readonly runwayGap: Int32Array;
  /** Whether separating neighbours on a runway is known to separate every pair: the triangle inequality. */
  readonly neighboursSuffice: boolean;
  /** Landings this far apart never clash. */
  readonly longestGap: number;
}

/** `listed` has each aircraft's place in the scenario. */
export function compileGaps(
  { aircraft, separation, runways, runwayGaps = [] }: Scenario,
  listed: number[],
): Gaps {
  const runwayCount = runways.length;
  const runwayGap = new Int32Array(runwayCount ** 2);
  for (const { between, gap } of runwayGaps) {
    const [r, s] = between.map((id) => runways.findIndex((runway) => runway.id === id));
    const widest = Math.max(gap, runwayGap[r * runwayCount + s]);
    runwayGap[r * runwayCount + s] = runwayGap[s * runwayCount + r] = widest;
  }
  const rows = listed.map((at) =>
    separation.by === 'pair' ? at : separation.classes.indexOf(aircraft[at].class ?? ''),
  );
  const classes = groupIntoClasses(rows, (leader, follower) =>
    Math.max(1, separation.matrix[rows[leader]][rows[follower]]),
  );
  return gapsOf(classes, runwayCount, runwayGap);
}

function gapsOf(classes: SeparationClasses, runwayCount: number, runwayGap: Int32Array): Gaps {
  const longest = (gaps: Int32Array) => gaps.reduce((a, b) => Math.max(a, b), 1);
  return {
    ...classes,
    runwayCount,
    runwayGap,
    neighboursSuffice: keepsTriangleInequality(classes),
    longestGap: Math.max(longest(classes.separation), longest(runwayGap)),
  };
}

/** The classes stay, though some may now be empty. What held of all the aircraft holds of these. */
export const restrictGaps = (gaps: Gaps, members: ArrayLike<number>): Gaps => ({
  ...gaps,
  classOf: pick(gaps.classOf, members),
});

/** The same gaps in the fewest classes, with their properties found anew. */
export function regroupGaps(gaps: Gaps): Gaps {
  const classes = groupIntoClasses(gaps.classOf, (leader, follower) =>
    separationBetween(gaps, leader, follower),
  );
  return gapsOf(classes, gaps.runwayCount, gaps.runwayGap);
}

export function rescaleGaps(gaps: Gaps, { unit }: TimeScale): Gaps {
  const length = (gap: number) => Math.round(gap / unit);
  return {
    ...gaps,
    separation: gaps.separation.map((gap) => Math.max(1, length(gap))),
    runwayGap: gaps.runwayGap.map(length),
    longestGap: Math.max(1, length(gaps.longestGap)),
  };
}

/** On one runway. */
export const separationOfClasses = (gaps: Gaps, leaderClass: number, followerClass: number): number =>
  gaps.separation[leaderClass * gaps.classCount + followerClass];

/** On one runway. */
export const separationBetween = (gaps: Gaps, leader: number, follower: number): number =>
  separationOfClasses(gaps, gaps.classOf[leader], gaps.classOf[follower]);

/** Between two different runways, whoever lands on them. */
export const gapAcross = (gaps: Gaps, leaderRunway: number, followerRunway: number): number =>
  gaps.runwayGap[leaderRunway * gaps.runwayCount + followerRunway];

export function gapBetween(
  gaps: Gaps,
  leader: number,
  leaderRunway: number,
  follower: number,
  followerRunway: number,
): number {
  return leaderRunway === followerRunway
    ? separationBetween(gaps, leader, follower)
    : gapAcross(gaps, leaderRunway, followerRunway);
}

/** The soonest time at which the follower is safe behind that landing. */
export function readyAfter(
  gaps: Gaps,
  leader: number,
  leaderRunway: number,
  leaderTime: number,
  follower: number,
  followerRunway: number,
): number {
  return leaderTime + gapBetween(gaps, leader, leaderRunway, follower, followerRunway);
}

/** Raises to {@link readyAfter} the time of each runway and class, at `ready[from + runway * classCount + class]`. */
export function delayReadyTimes(
  { classCount, classOf, separation, runwayCount, runwayGap }: Gaps,
  leader: number,
  leaderRunway: number,
  leaderTime: number,
  ready: Int32Array,
  from: number,
): void {
  const row = classOf[leader] * classCount;
  for (let runway = 0, at = from; runway < runwayCount; runway++) {
    const across = runwayGap[leaderRunway * runwayCount + runway];
    for (let group = 0; group < classCount; group++, at++) {
      const clear = leaderTime + (runway === leaderRunway ? separation[row + group] : across);
      if (clear > ready[at]) ready[at] = clear;
    }
  }
}

/** Gives a gap that is enough on whichever runways the two land. */
export function widestGapFinder(gaps: Gaps): (leader: number, follower: number) => number {
  const acrossRunways = Math.max(...gaps.runwayGap);
  return (leader, follower) => Math.max(acrossRunways, separationBetween(gaps, leader, follower));
}

/** Whether the two could trade landings and change no gap. */
export const needSameGaps = ({ classOf }: Gaps, a: number, b: number): boolean => classOf[a] === classOf[b];

export const hasDependentRunways = ({ runwayGap }: Gaps): boolean => runwayGap.some((gap) => gap > 0);

/** Each pair of runways that needs a gap, whichever of the two is used first. */
export function dependentPairs({
  runwayCount,
  runwayGap,
}: Gaps): { runways: [number, number]; gap: number }[] {
  return [...runwayGap].flatMap((gap, at) => {
    const runways: [number, number] = [Math.floor(at / runwayCount), at % runwayCount];
    return gap > 0 && runways[0] < runways[1] ? { runways, gap } : [];
  });
}

/** Whether two runways could trade all their traffic and change no gap. */
export function haveSameGaps(gaps: Gaps, r: number, s: number): boolean {
  for (let third = 0; third < gaps.runwayCount; third++)
    if (third !== r && third !== s && gapAcross(gaps, r, third) !== gapAcross(gaps, s, third)) return false;
  return true;
}

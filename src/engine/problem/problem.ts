import type { Aircraft, Closure, Scenario } from '../model/scenario.ts';
import { groupIntoClasses, keepsTriangleInequality, type SeparationClasses } from './separation-classes.ts';

/**
 * A scenario as solvers read it: plain data in typed arrays, which a worker thread can be sent.
 * Excluded aircraft are gone, the rest are in target order, and pins have narrowed windows and runways.
 */
export interface Problem extends SeparationClasses {
  size: number;
  ids: string[];
  /** Later than `latest` where a pin lies outside the window. */
  earliest: Float64Array;
  target: Float64Array;
  latest: Float64Array;
  earlyPenalty: Float64Array;
  latePenalty: Float64Array;
  /** Bit r is set if the aircraft may use runway r. */
  allowedRunways: Int32Array;
  runwayCount: number;
  runwayIds: string[];
  /** `runwayGap[r * runwayCount + s]`: 0 for independent runways, and where r is s. */
  runwayGap: Int32Array;
  /** By runway: in order, neither overlapping nor touching. */
  closures: Closure[][];
  /** Whether the triangle inequality is known to hold on one runway. */
  neighboursSuffice: boolean;
  /** Landings this far apart never clash. */
  longestGap: number;
}

export function compileProblem(scenario: Scenario): Problem {
  const { separation, runways } = scenario;
  const runwayIds = runways.map(({ id }) => id);
  const listed = scenario.aircraft
    .map((aircraft, at) => ({
      aircraft,
      row: separation.by === 'pair' ? at : separation.classes.indexOf(aircraft.class ?? ''),
    }))
    .filter(({ aircraft }) => !aircraft.excluded)
    .sort((a, b) => a.aircraft.target - b.aircraft.target);
  const column = (read: (aircraft: Aircraft) => number) =>
    Float64Array.from(listed, ({ aircraft }) => read(aircraft));
  const rows = listed.map(({ row }) => row);
  const limits = listed.map(({ aircraft }) => limitsOf(aircraft, runwayIds));

  const runwayGap = new Int32Array(runways.length ** 2);
  for (const { between, gap } of scenario.runwayGaps ?? []) {
    const [r, s] = between.map((id) => runwayIds.indexOf(id));
    const widest = Math.max(gap, runwayGap[r * runways.length + s]);
    runwayGap[r * runways.length + s] = runwayGap[s * runways.length + r] = widest;
  }

  return withClasses(
    {
      size: listed.length,
      ids: listed.map(({ aircraft }) => aircraft.id),
      earliest: Float64Array.from(limits, ({ earliest }) => earliest),
      target: column(({ target }) => target),
      latest: Float64Array.from(limits, ({ latest }) => latest),
      earlyPenalty: column(({ earlyPenalty }) => earlyPenalty),
      latePenalty: column(({ latePenalty }) => latePenalty),
      allowedRunways: Int32Array.from(limits, ({ allowedRunways }) => allowedRunways),
      runwayCount: runways.length,
      runwayIds,
      runwayGap,
      closures: runways.map(({ closures = [] }) => joinClosures(closures)),
    },
    groupIntoClasses(
      listed.length,
      (leader, follower) => Math.max(1, separation.matrix[rows[leader]][rows[follower]]),
      (aircraft) => rows[aircraft],
    ),
  );
}

/** The window and runways that an aircraft's pin and restrictions leave it. */
export function limitsOf({ earliest, latest, runways, pin }: Aircraft, runwayIds: string[]) {
  const allowed = (id: string) => (!runways?.length || runways.includes(id)) && (pin?.runway ?? id) === id;
  return {
    earliest: Math.max(earliest, pin?.time ?? -Infinity),
    latest: Math.min(latest, pin?.time ?? Infinity),
    allowedRunways: runwayIds.reduce((mask, id, runway) => (allowed(id) ? mask | (1 << runway) : mask), 0),
  };
}

/** The problem of some aircraft alone. Its aircraft k is `members[k]`, so list them in target order. */
export function subproblem(problem: Problem, members: readonly number[]): Problem {
  const pick = (values: Float64Array) => Float64Array.from(members, (aircraft) => values[aircraft]);
  return withClasses(
    {
      ...problem,
      size: members.length,
      ids: members.map((aircraft) => problem.ids[aircraft]),
      earliest: pick(problem.earliest),
      target: pick(problem.target),
      latest: pick(problem.latest),
      earlyPenalty: pick(problem.earlyPenalty),
      latePenalty: pick(problem.latePenalty),
      allowedRunways: Int32Array.from(members, (aircraft) => problem.allowedRunways[aircraft]),
    },
    groupIntoClasses(
      members.length,
      (leader, follower) => separationBetween(problem, members[leader], members[follower]),
      (member) => problem.classOf[members[member]],
    ),
  );
}

export function separationBetween(problem: Problem, leader: number, follower: number): number {
  return problem.separation[problem.classOf[leader] * problem.classCount + problem.classOf[follower]];
}

export function gapBetween(
  problem: Problem,
  leader: number,
  leaderRunway: number,
  follower: number,
  followerRunway: number,
): number {
  return leaderRunway === followerRunway
    ? separationBetween(problem, leader, follower)
    : problem.runwayGap[leaderRunway * problem.runwayCount + followerRunway];
}

export function costAt(problem: Problem, aircraft: number, time: number): number {
  const late = time - problem.target[aircraft];
  return late < 0 ? -late * problem.earlyPenalty[aircraft] : late * problem.latePenalty[aircraft];
}

/** Sums of a few costs of this size may differ by so much from rounding alone. */
export const costNoise = (cost: number): number => 1e-9 + 16 * Number.EPSILON * cost;

export const isAtMost = (cost: number, limit: number): boolean => cost <= limit + costNoise(limit);

/** The target, moved into the window. */
export function dueTime({ earliest, target, latest }: Problem, aircraft: number): number {
  return Math.max(earliest[aircraft], Math.min(target[aircraft], latest[aircraft]));
}

/** Whether a landing would be safe with no other traffic. */
export function mayLand(problem: Problem, aircraft: number, runway: number, time: number): boolean {
  return (
    problem.earliest[aircraft] <= time &&
    time <= problem.latest[aircraft] &&
    mayUse(problem, aircraft, runway) &&
    nextOpenTime(problem, runway, time) === time
  );
}

export function mayUse(problem: Problem, aircraft: number, runway: number): boolean {
  return ((problem.allowedRunways[aircraft] >> runway) & 1) === 1;
}

/** The first time at or after `time` at which the runway is open. */
export function nextOpenTime(problem: Problem, runway: number, time: number): number {
  const closures = problem.closures[runway];
  for (let at = 0; at < closures.length && closures[at].from <= time; at++) {
    if (time < closures[at].to) return closures[at].to;
  }
  return time;
}

function withClasses(
  base: Omit<Problem, keyof SeparationClasses | 'neighboursSuffice' | 'longestGap'>,
  classes: SeparationClasses,
): Problem {
  const longest = (gaps: Int32Array) => gaps.reduce((most, gap) => Math.max(most, gap), 1);
  return {
    ...base,
    ...classes,
    neighboursSuffice: keepsTriangleInequality(classes),
    longestGap: Math.max(longest(classes.separation), longest(base.runwayGap)),
  };
}

function joinClosures(closures: Closure[]): Closure[] {
  const joined: Closure[] = [];
  for (const { from, to } of closures.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (from < to) joined.push({ from, to });
  }
  return joined;
}

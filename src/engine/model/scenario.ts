/**
 * A landing problem, as the scenario file holds it. `N` is the type of a figure: a number here, and
 * a number or the text as typed in a {@link Draft}.
 */
export interface Scenario<N = number> {
  format: 'touchdown-scenario';
  /** Solvers and the checker keep every rule that is there, whatever this says. Write `versionOf` the scenario. */
  version: 1 | 2;
  name: string;
  /** With a clock, times are seconds from its origin and penalties are per second. */
  clock?: Clock;
  runways: Runway<N>[];
  runwayGaps?: RunwayGap<N>[];
  operationGaps?: OperationGap<N>[];
  routes?: Route<N>[];
  /** No flight overtakes more than this many of its operation, nor is overtaken by more. */
  maxShift?: N;
  /** Only flights with a pinned time go before it. */
  frozenUntil?: N;
  /** A label for costs, such as EUR. */
  costUnit?: string;
  separation: Separation<N>;
  aircraft: Aircraft<N>[];
}

/** A scenario that may be unfinished: a figure that is blank or did not parse keeps its text. */
export type Draft = Scenario<number | string>;

export interface Clock {
  origin: string;
  /** For display and typing only. UTC by default. */
  zone?: string;
}

export const OPERATIONS = ['arrival', 'departure'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Runway<N = number> {
  id: string;
  /** It takes only this operation. */
  operation?: Operation;
  closures?: Closure<N>[];
  spacings?: Spacing<N>[];
}

/** Nothing lands at `from <= time < to`. */
export interface Closure<N = number> {
  from: N;
  to: N;
  /** It closes the runway to this operation only. */
  operation?: Operation;
}

/** Two flights on the runway, both at `from <= time < to` and both of `operation` if given, are `gap` apart. */
export interface Spacing<N = number> {
  from: N;
  to: N;
  gap: N;
  operation?: Operation;
}

export interface RunwayUse {
  runway: string;
  operation: Operation;
}

/** Between two runways, one way: a follower that is not before the leader is at least `gap` after it. */
export interface OperationGap<N = number> {
  leader: RunwayUse;
  follower: RunwayUse;
  /** "separation" stands for the two flights' separation. */
  gap: N | 'separation';
}

/** Two flights on one route are at least `gap` apart, on any runways. */
export interface Route<N = number> {
  id: string;
  gap: N;
}

export interface RunwayGap<N = number> {
  between: [string, string];
  gap: N;
}

/** Rows lead, columns follow. */
export type Separation<N = number> = ClassSeparation<N> | { by: 'pair'; matrix: N[][] };

/** `matrix` is for an arrival before an arrival. The others are named leader first. */
export interface ClassSeparation<N = number> {
  by: 'class';
  classes: string[];
  matrix: N[][];
  arrivalDeparture?: N[][];
  departureArrival?: N[][];
  departureDeparture?: N[][];
  preset?: SeparationPreset;
}

/** By the leader's operation, then the follower's: the key of their class matrix. */
export const MATRIX_KEYS = {
  arrival: { arrival: 'matrix', departure: 'arrivalDeparture' },
  departure: { arrival: 'departureArrival', departure: 'departureDeparture' },
} as const;
export type MatrixKey = (typeof MATRIX_KEYS)[Operation][Operation];

/** The four class matrices, each with the operations that it is for. */
export const CLASS_MATRICES = OPERATIONS.flatMap((leader) =>
  OPERATIONS.map((follower) => ({ leader, follower, key: MATRIX_KEYS[leader][follower] })),
);

export const WAKE_SCHEMES = ['icao', 'recat-eu', 'faa-cwt', 'textbook'] as const;
export type WakeScheme = (typeof WAKE_SCHEMES)[number];

/** What a class matrix was made from, so that it can be made again. Solvers read only the matrix. */
export interface SeparationPreset {
  scheme: WakeScheme;
  /** Approach speed by class. */
  speedsKt: Record<string, number>;
  radarMinimumNm: number;
  approachPathNm: number;
  landingsPerHour?: number;
  /** Gaps typed by hand that the matrix no longer shows as such, since the landing rate has overtaken them. */
  coveredGaps?: CoveredGap[];
}

export interface CoveredGap {
  leader: string;
  follower: string;
  gap: number;
}

export interface Aircraft<N = number> {
  id: string;
  callsign?: string;
  type?: string;
  class?: string;
  /** An arrival by default. */
  operation?: Operation;
  /** A departure route, or an arrival fix. */
  route?: string;
  earliest: N;
  target: N;
  latest: N;
  earlyPenalty: N;
  latePenalty: N;
  lateSteps?: LateStep<N>[];
  /** The runways that it may use. Empty means any. */
  runways?: string[];
  pin?: { time?: N; runway?: string };
  excluded?: boolean;
  /** For the desk alone. Read it through `filledEdgesOf`. */
  filledWindow?: FilledWindow;
}

/** From `after` units late, each further unit costs `penalty`. */
export interface LateStep<N = number> {
  after: N;
  penalty: N;
}

/** The edges of a window that Touchdown filled in, each as its distance from the target. */
export interface FilledWindow {
  earliest?: number;
  latest?: number;
}

export const SCENARIO_HEADER = { format: 'touchdown-scenario', version: 1 } as const;

export const callsignOf = (aircraft: Aircraft<unknown>): string => aircraft.callsign || aircraft.id;

export const operationOf = ({ operation }: { operation?: Operation }): Operation => operation ?? 'arrival';

/** The class matrices that some pair of these flights needs. Excluded flights need none. */
export function neededMatrices(aircraft: readonly Aircraft<unknown>[]): typeof CLASS_MATRICES {
  const count = (operation: Operation) =>
    aircraft.filter((flight) => !flight.excluded && operationOf(flight) === operation).length;
  return CLASS_MATRICES.filter(
    ({ leader, follower }) => count(leader) > 0 && count(follower) > Number(leader === follower),
  );
}

/** A flight is due at its target, moved into its window. */
export const dueTimeOf = ({
  earliest,
  target,
  latest,
}: Pick<Aircraft, 'earliest' | 'target' | 'latest'>): number => Math.min(Math.max(target, earliest), latest);

export const flightsOutsideWindow = ({ aircraft }: Scenario): Aircraft[] =>
  aircraft.filter((flight) => !flight.excluded && dueTimeOf(flight) !== flight.target);

export const flightsLeftOut = ({ aircraft }: Scenario): Aircraft[] =>
  aircraft.filter(({ excluded }) => excluded);

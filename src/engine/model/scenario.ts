/**
 * A landing problem, as the scenario file holds it. `N` is the type of a figure: a number here, and
 * a number or the text as typed in a {@link Draft}.
 */
export interface Scenario<N = number> {
  format: 'touchdown-scenario';
  version: 1;
  name: string;
  /** With a clock, times are seconds from its origin and penalties are per second. */
  clock?: Clock;
  runways: Runway<N>[];
  runwayGaps?: RunwayGap<N>[];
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

export interface Runway<N = number> {
  id: string;
  closures?: Closure<N>[];
}

/** Nothing lands at `from <= time < to`. */
export interface Closure<N = number> {
  from: N;
  to: N;
}

export interface RunwayGap<N = number> {
  between: [string, string];
  gap: N;
}

/** Rows lead, columns follow. */
export type Separation<N = number> =
  | { by: 'class'; classes: string[]; matrix: N[][]; preset?: SeparationPreset }
  | { by: 'pair'; matrix: N[][] };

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
  earliest: N;
  target: N;
  latest: N;
  earlyPenalty: N;
  latePenalty: N;
  /** The runways that it may use. Empty means any. */
  runways?: string[];
  pin?: { time?: N; runway?: string };
  excluded?: boolean;
  /** For the desk alone. Read it through `filledEdgesOf`. */
  filledWindow?: FilledWindow;
}

/** The edges of a window that Touchdown filled in, each as its distance from the target. */
export interface FilledWindow {
  earliest?: number;
  latest?: number;
}

export const SCENARIO_HEADER = { format: 'touchdown-scenario', version: 1 } as const;

export const callsignOf = (aircraft: Aircraft<unknown>): string => aircraft.callsign || aircraft.id;

/** A flight is due at its target, moved into its window. */
export const dueTimeOf = ({ earliest, target, latest }: Aircraft): number =>
  Math.min(Math.max(target, earliest), latest);

export const flightsOutsideWindow = ({ aircraft }: Scenario): Aircraft[] =>
  aircraft.filter((flight) => !flight.excluded && dueTimeOf(flight) !== flight.target);

export const flightsLeftOut = ({ aircraft }: Scenario): Aircraft[] =>
  aircraft.filter(({ excluded }) => excluded);

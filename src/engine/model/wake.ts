import {
  type ClassSeparation,
  type MatrixKey,
  type Separation,
  type SeparationPreset,
  WAKE_SCHEMES,
  type WakeScheme,
} from './scenario.ts';
import { WAKE_TABLES } from './wake-tables.ts';

const HOUR = 3600;

export const lettersOf = (scheme: WakeScheme): string[] =>
  WAKE_TABLES[scheme].classes.map(({ letter }) => letter);

export function defaultPreset(scheme: WakeScheme): SeparationPreset {
  const speedsKt = Object.fromEntries(
    WAKE_TABLES[scheme].classes.map(({ letter, speedKt }) => [letter, speedKt]),
  );
  return { scheme, speedsKt, radarMinimumNm: 3, approachPathNm: 6 };
}

/** Of all the schemes' classes. Miles take longest at this speed. */
export const SLOWEST_SPEED_KT = Math.min(
  ...Object.values(WAKE_TABLES).flatMap(({ classes }) => classes.map(({ speedKt }) => speedKt)),
);

export function milesInSeconds(miles: number, followerKt: number, leaderKt = followerKt, pathNm = 0): number {
  // Behind a faster leader, the gap opens along the approach path that they share.
  const opening = Math.max(0, pathNm * (1 / followerKt - 1 / leaderKt));
  return HOUR * (miles / followerKt + opening);
}

/** Rounds up. Floating point makes 216 come out as 216.00000000000003, which must not become 217. */
export const wholeSeconds = (seconds: number): number => Math.ceil(Number(seconds.toFixed(6)));

/** A preset's matrix in whole seconds, rounded up. The textbook is in seconds already: only the rate alters it. */
export function presetSeparation(
  preset: SeparationPreset,
  table = WAKE_TABLES[preset.scheme],
): ClassSeparation {
  const { classes, minima, unit } = table;
  const speeds = classes.map(({ letter, speedKt }) => preset.speedsKt[letter] ?? speedKt);
  const floor = preset.landingsPerHour ? HOUR / preset.landingsPerHour : 0;
  const matrix = minima.map((row, leader) =>
    row.map((minimum, follower) => {
      const miles = Math.max(minimum ?? 0, preset.radarMinimumNm);
      const seconds =
        unit === 's'
          ? (minimum ?? 0)
          : milesInSeconds(miles, speeds[follower], speeds[leader], preset.approachPathNm);
      return wholeSeconds(Math.max(seconds, floor));
    }),
  );
  return { by: 'class', classes: lettersOf(preset.scheme), matrix, preset };
}

/** Seconds where no wake table applies. Those of mixed pairs are Lieder and Stolletz's (2016). */
export const STARTING_GAPS = { arrivalDeparture: 75, departureArrival: 60, departureDeparture: 60 } as const;

/** A scheme's seconds for a pair that has a take-off in it. Speeds and the landing rate do not alter them. */
function takeOffMatrix(scheme: WakeScheme, key: keyof typeof STARTING_GAPS): number[][] {
  const { classes, takeOffs } = WAKE_TABLES[scheme];
  const table = key === 'departureDeparture' ? (takeOffs ?? WAKE_TABLES.icao.takeOffs) : undefined;
  const places = classes.map(({ icao }, at) => (takeOffs ? at : lettersOf('icao').indexOf(icao)));
  return places.map((leader) => places.map((follower) => table?.[leader][follower] ?? STARTING_GAPS[key]));
}

/** The gaps that a preset alone would give, by the rows and columns of a matrix with these classes. */
export function gapsOfPreset(
  preset: SeparationPreset | undefined,
  classes: readonly string[],
  key: MatrixKey = 'matrix',
): (row: number, column: number) => number | undefined {
  if (!preset) return () => undefined;
  const matrix = key === 'matrix' ? presetSeparation(preset).matrix : takeOffMatrix(preset.scheme, key);
  const letters = lettersOf(preset.scheme);
  const places = classes.map((name) => letters.indexOf(name));
  return (row, column) => matrix[places[row]]?.[places[column]];
}

/** The scheme in which a matrix's letters are read: its preset's, or the one with just those letters. */
export function schemeOf(separation: Separation<unknown>): WakeScheme | undefined {
  if (separation.by === 'pair') return undefined;
  const letters = separation.classes.toSorted().join();
  return (
    separation.preset?.scheme ?? WAKE_SCHEMES.find((scheme) => lettersOf(scheme).sort().join() === letters)
  );
}

/** The first scheme that knows all these letters, for a matrix that has only some of its classes. */
export const schemeWithLetters = (letters: readonly string[]): WakeScheme | undefined =>
  WAKE_SCHEMES.find((scheme) => letters.every((letter) => lettersOf(scheme).includes(letter)));

/** "Heavy" for H under ICAO. A class of the user's own goes by its own name. */
export function className(letter: string, scheme: WakeScheme | undefined): string {
  return (scheme && WAKE_TABLES[scheme].classes.find((known) => known.letter === letter)?.name) ?? letter;
}

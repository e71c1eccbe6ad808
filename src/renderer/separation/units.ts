import { readNumber } from '../../display/clock-typing.ts';
import type { Draft, MatrixKey } from '../../engine/model/scenario.ts';
import {
  defaultPreset,
  milesInSeconds,
  schemeOf,
  SLOWEST_SPEED_KT,
  wholeSeconds,
} from '../../engine/model/wake.ts';

// A gap typed with its unit. Each is rounded up, so that none comes out shorter than was meant.

export interface GapCell {
  key: MatrixKey;
  row: number;
  column: number;
}

const UNITS = { seconds: 's|secs?|seconds?', minutes: 'mins?|minutes?', miles: 'nm|miles?' };

/** The spaces that part the gaps of a pasted line, and not a figure from its unit. */
export const BETWEEN_GAPS = new RegExp(
  `(?<![\\d\\s])\\s+|\\s+(?!\\s|(?:${Object.values(UNITS).join('|')})\\b)`,
  'i',
);

function amountIn(unit: keyof typeof UNITS, text: string): number | undefined {
  const [, figure = ''] = new RegExp(`^([\\d.,]+)\\s*(?:${UNITS[unit]})$`, 'i').exec(text) ?? [];
  return readNumber(figure);
}

export const gapForm = (takesMiles: boolean, what = 'it'): string =>
  `Type ${what} in seconds, or as ${takesMiles ? '3:00, 3 min or 5 NM' : '3:00 or 3 min'}.`;

export const isInMiles = (text: string): boolean => amountIn('miles', text) !== undefined;

/** The seconds in `3:00`, `3 min` or `180 s`. */
export function readLength(text: string): number | undefined {
  // Aircraft are not hours apart, so 3:00 is minutes and seconds.
  const [, minutes, seconds] = /^(?:00?:)?(\d{1,2}):([0-5]\d)$/.exec(text) ?? [];
  if (minutes) return 60 * Number(minutes) + Number(seconds);
  const length = amountIn('seconds', text) ?? 60 * (amountIn('minutes', text) ?? NaN);
  return Number.isNaN(length) ? undefined : wholeSeconds(length);
}

/** A bare number, or with a clock also a length with its unit. Any other text stays as it was typed. */
export const readGap = (text: string, { clock }: Draft): number | string =>
  readNumber(text) ?? (clock && readLength(text)) ?? text;

/** Approach speeds and landing rates say nothing of a pair that has a take-off in it. */
export const isBetweenLandings = ({ separation, aircraft }: Draft, { key, row, column }: GapCell): boolean =>
  separation.by === 'class'
    ? key === 'matrix'
    : [row, column].every((at) => aircraft[at]?.operation !== 'departure');

/** As `readGap`, and between landings also `5 NM`, at the speeds of the two classes, or else the slowest. */
export function readSeparation(text: string, draft: Draft, cell: GapCell): number | string {
  const { row, column } = cell;
  const miles = draft.clock && amountIn('miles', text);
  if (miles === undefined || !isBetweenLandings(draft, cell)) return readGap(text, draft);
  const { separation } = draft;
  const scheme = schemeOf(separation);
  if (separation.by === 'pair' || !scheme) return wholeSeconds(milesInSeconds(miles, SLOWEST_SPEED_KT));
  const usual = defaultPreset(scheme);
  const { speedsKt, approachPathNm } = separation.preset ?? usual;
  const [leaderKt, followerKt] = [row, column]
    .map((at) => separation.classes[at])
    .map((letter) => speedsKt[letter] ?? usual.speedsKt[letter] ?? SLOWEST_SPEED_KT);
  return wholeSeconds(milesInSeconds(miles, followerKt, leaderKt, approachPathNm));
}

import { readNumber } from '../../display/clock-typing.ts';
import type { Draft } from '../../engine/model/scenario.ts';
import {
  defaultPreset,
  milesInSeconds,
  schemeOf,
  SLOWEST_SPEED_KT,
  wholeSeconds,
} from '../../engine/model/wake.ts';

// A gap typed with its unit. Each is rounded up, so that none comes out shorter than was meant.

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

export const isInMiles = (text: string): boolean => amountIn('miles', text) !== undefined;

/** A bare number, or with a clock also `3:00`, `3 min` or `180 s`. Any other text stays as it was typed. */
export function readGap(text: string, { clock }: Draft): number | string {
  const bare = readNumber(text);
  if (bare !== undefined || !clock) return bare ?? text;
  // Aircraft are not hours apart, so 3:00 is minutes and seconds.
  const [, minutes, seconds] = /^(?:00?:)?(\d{1,2}):([0-5]\d)$/.exec(text) ?? [];
  if (minutes) return 60 * Number(minutes) + Number(seconds);
  const length = amountIn('seconds', text) ?? 60 * (amountIn('minutes', text) ?? NaN);
  return Number.isNaN(length) ? text : wholeSeconds(length);
}

/** As `readGap`, and also `5 NM`, at the speeds of the cell's two classes. Where they have none, the slowest is taken. */
export function readSeparation(text: string, draft: Draft, row: number, column: number): number | string {
  const miles = draft.clock && amountIn('miles', text);
  if (miles === undefined) return readGap(text, draft);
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

import type { Runway } from '../model/scenario.ts';
import type { TimeScale } from './numbers.ts';
import { operationsOf, type Period, type Periods, rescalePeriods, samePeriods } from './periods.ts';

/** Two flights on its runway, both in the period and both of its operations, are `gap` apart. */
export interface SpacedPeriod extends Period {
  readonly gap: number;
}

export interface Spacings {
  /** They may overlap. */
  readonly spacings: Periods<SpacedPeriod>;
}

export const compileSpacings = (runways: readonly Runway[]): Periods<SpacedPeriod> =>
  runways.map(({ spacings = [] }) =>
    spacings
      .filter(({ from, to, gap }) => from < to && gap > 0)
      // No two moments of a period are as far apart as its length.
      .map(({ from, to, gap, operation }) => ({
        from,
        to,
        gap: Math.min(gap, to - from),
        operations: operationsOf(operation),
      }))
      .sort((a, b) => a.from - b.from),
  );

export const rescaleSpacings = ({ spacings }: Spacings, scale: TimeScale): Periods<SpacedPeriod> =>
  rescalePeriods(spacings, scale).map((list) =>
    list.map((spacing) => ({ ...spacing, gap: Math.round(spacing.gap / scale.unit) })),
  );

export const longestSpacing = ({ spacings }: Spacings): number =>
  spacings.flat().reduce((longest, { gap }) => Math.max(longest, gap), 0);

export const spacedTogether = ({ spacings }: Spacings, r: number, s: number): boolean =>
  samePeriods(spacings[r], spacings[s]) && spacings[r].every(({ gap }, at) => gap === spacings[s][at].gap);

export const spacingsOn = ({ spacings }: Spacings, runway: number): readonly SpacedPeriod[] =>
  spacings[runway];

/** Whether it holds between two flights whose operations, together, are these. */
export const bindsAll = (spacing: SpacedPeriod, operations: number): boolean =>
  (operations & ~spacing.operations) === 0;

/**
 * How long spacings keep the runway from a follower; `operations` are those of the two flights together.
 * It never falls as `leaderTime` rises, so going sooner holds nobody up.
 */
export function spacedUntil(
  { spacings }: Spacings,
  runway: number,
  operations: number,
  leaderTime: number,
): number {
  const list = spacings[runway];
  let until = leaderTime;
  for (let at = 0; at < list.length && list[at].from <= leaderTime; at++) {
    if (bindsAll(list[at], operations))
      until = Math.max(until, Math.min(leaderTime + list[at].gap, list[at].to));
  }
  return until;
}

import type { Gaps } from './gaps.ts';
import { pick } from './numbers.ts';

/** Class by class: how many ordered pairs of aircraft need that separation. */
function pairCounts({ classCount, classOf, separation }: Gaps): Float64Array {
  const sizes = new Int32Array(classCount);
  for (const group of classOf) sizes[group]++;
  return new Float64Array(separation.length).map((_, at) => {
    const [leader, follower] = [Math.floor(at / classCount), at % classCount];
    return sizes[leader] * (sizes[follower] - Number(leader === follower));
  });
}

const pairsIn = ({ classOf }: Gaps) => classOf.length * (classOf.length - 1);

/** At `leaderClass * classCount + followerClass`: the separation, or 0 for a lone aircraft behind itself. */
export function possibleSeparations(gaps: Gaps): Int32Array {
  const counts = pairCounts(gaps);
  return gaps.separation.map((gap, at) => (counts[at] > 0 ? gap : 0));
}

/** Every length that a gap can have, spacings aside. */
export const gapLengths = (gaps: Gaps): number[] => [
  ...new Set(possibleSeparations(gaps)),
  ...gaps.runwayGap,
  ...pick(gaps.routeGap, gaps.routeOfClass),
];

export const shortestSeparation = (gaps: Gaps): number =>
  possibleSeparations(gaps).reduce((shortest, gap) => Math.min(shortest, gap || shortest), gaps.longestGap);

export function meanSeparation(gaps: Gaps): number {
  const total = pairCounts(gaps).reduce((sum, count, at) => sum + count * gaps.separation[at], 0);
  return total / pairsIn(gaps) || 1;
}

/** How far rescaling to this unit would move the gaps. */
export const roundingError = (gaps: Gaps, unit: number): number =>
  errorOfGaps(gaps, (gap) => Math.abs(Math.round(gap / unit) * unit - gap));

/** How far rounding down to this unit would move them. */
export const roundingDownError = (gaps: Gaps, unit: number): number => errorOfGaps(gaps, (gap) => gap % unit);

/** The mean for separations, plus the worst between runways. */
function errorOfGaps(gaps: Gaps, errorOf: (gap: number) => number): number {
  const counts = pairCounts(gaps);
  return (
    gaps.separation.reduce((sum, gap, at) => sum + (counts[at] / pairsIn(gaps)) * errorOf(gap), 0) +
    gaps.runwayGap.reduce((worst, gap) => Math.max(worst, errorOf(gap)), 0)
  );
}

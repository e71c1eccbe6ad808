// A timer keeps each landing on one side of a closure, and of a spacing's edges. A search hops to the other.
import { liesPastMiddle } from './closures.ts';
import { cheapestTime } from './costs.ts';
import { hasPeriods } from './periods.ts';
import type { Problem } from './problem.ts';

export const hasSides = ({ availability, gaps }: Problem): boolean =>
  hasPeriods(availability.closures) || hasPeriods(gaps.spacings);

/**
 * A time on the other side of the closest closure or edge, if the runway has one for that aircraft. One that stays
 * ahead of a spacing at a cost goes straight to its cheapest time, however many edges lie between.
 */
export function otherSide(
  { availability, costs, gaps }: Problem,
  aircraft: number,
  runway: number,
  near: number,
): number {
  const operation = availability.operation[aircraft];
  let across = near;
  let closest = Infinity;
  for (const closure of availability.closures[runway]) {
    const distance = Math.max(closure.from - near, near - closure.to);
    if (distance >= closest || (closure.operations & operation) === 0) continue;
    closest = distance;
    across = liesPastMiddle(near, closure) ? closure.from - 1 : closure.to;
  }
  for (const spacing of gaps.spacings[runway]) {
    if ((spacing.operations & operation) === 0) continue;
    const cheapest = cheapestTime(costs, aircraft);
    if (near < spacing.from && spacing.from <= cheapest) return cheapest;
    const edge = liesPastMiddle(near, spacing) ? spacing.to : spacing.from;
    const isInWindow = availability.earliest[aircraft] < edge && edge <= availability.latest[aircraft];
    if (Math.abs(edge - near) >= closest || !isInWindow) continue;
    closest = Math.abs(edge - near);
    across = near < edge ? edge : edge - 1;
  }
  return across;
}

import { mayUseRunwaysOf } from '../../problem/availability.ts';
import { isAlwaysAsUrgent } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';
import { mayTradePlaces } from '../../problem/properties.ts';
import { LABELS } from '../tuning.ts';

/**
 * By aircraft: an earlier one that would dominate any landing of it, and so lands first; or -1. It says nothing
 * that `isDominatedLanding` would not, but at a glance, which leaves a queue of equals one candidate for each class.
 */
export function precedenceOf(problem: Problem): Int32Array {
  const { size, costs, availability } = problem;
  const { earliest, latest } = availability;
  const goesBefore = (a: number, b: number) =>
    mayTradePlaces(problem, a, b) &&
    earliest[a] <= earliest[b] &&
    latest[a] <= latest[b] &&
    mayUseRunwaysOf(availability, a, b) &&
    mayUseRunwaysOf(availability, b, a) &&
    isAlwaysAsUrgent(costs, a, b, earliest[b], latest[b]);
  return Int32Array.from({ length: size }, (_, aircraft) => {
    for (let other = aircraft - 1; other >= Math.max(0, aircraft - LABELS.precedenceReach); other--)
      if (goesBefore(other, aircraft)) return other;
    return -1;
  });
}

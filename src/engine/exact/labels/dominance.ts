import { mayUse, mayUseRunwaysOf } from '../../problem/availability.ts';
import { isAtLeastAsUrgent, slopeAfter } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';
import { mayTradePlaces } from '../../problem/properties.ts';
import type { Candidates } from './candidates.ts';
import type { StateShape } from './label.ts';

/** Whether label `a` is no dearer than `b`, and is ready no later for anyone. Both have landed the same set. */
export function dominates(
  { setWords, readyCount }: StateShape,
  aCost: number,
  a: Int32Array,
  aOffset: number,
  bCost: number,
  b: Int32Array,
  bOffset: number,
): boolean {
  if (aCost > bCost) return false;
  for (let at = setWords; at < setWords + readyCount; at++)
    if (a[aOffset + at] > b[bOffset + at]) return false;
  return true;
}

/** Whether another candidate should take this landing: the two could trade places at no loss. */
export function isDominatedLanding(
  problem: Problem,
  candidates: Candidates,
  aircraft: number,
  runway: number,
  time: number,
): boolean {
  const { costs, availability } = problem;
  for (const other of candidates.next) {
    const last = candidates.windows.latest[other];
    const couldTrade =
      mayTradePlaces(problem, other, aircraft) &&
      availability.earliest[other] <= time &&
      last <= availability.latest[aircraft] &&
      mayUse(availability, other, runway) &&
      mayUseRunwaysOf(availability, aircraft, other);
    if (
      couldTrade &&
      goesFirst(problem, other, aircraft, time) &&
      isAtLeastAsUrgent(costs, other, aircraft, time, last)
    )
      return true;
  }
  return false;
}

/** A strict order at each time, so that no two aircraft give way to each other. */
function goesFirst({ costs, availability }: Problem, a: number, b: number, time: number): boolean {
  const { latest } = availability;
  const slopeOfA = slopeAfter(costs, a, time);
  const slopeOfB = slopeAfter(costs, b, time);
  if (slopeOfA !== slopeOfB) return slopeOfA > slopeOfB;
  return latest[a] !== latest[b] ? latest[a] < latest[b] : a < b;
}

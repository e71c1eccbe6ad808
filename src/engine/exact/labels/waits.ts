import { mayUse } from '../../problem/availability.ts';
import { cheapestTime, earlyRate } from '../../problem/costs.ts';
import { separationBetween } from '../../problem/gaps.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Candidates } from './candidates.ts';

/**
 * From this time on, another could land in the wait before this aircraft, and cost no more than it would later.
 * The runway takes class c from `state[ready + c]`. The problem must be one that `fitsBetweenNeighbours`.
 */
export function waitIsFilledFrom(
  { costs, gaps, availability }: Problem,
  { next, windows }: Candidates,
  aircraft: number,
  runway: number,
  state: Int32Array,
  ready: number,
): number {
  let filled = Infinity;
  for (const other of next) {
    if (other === aircraft || !mayUse(availability, other, runway)) continue;
    const free = earlyRate(costs, other) > 0 ? cheapestTime(costs, other) : -Infinity;
    const time = Math.max(state[ready + gaps.classOf[other]], windows.earliest[other], free);
    filled = Math.min(filled, time + separationBetween(gaps, other, aircraft));
  }
  return filled;
}

import type { Availability } from './availability.ts';
import type { Costs } from './costs.ts';
import type { Fairness } from './fairness.ts';
import type { Gaps } from './gaps.ts';

/**
 * A scenario as solvers see it. It never changes, and it is plain data that a worker thread can be sent.
 * Excluded aircraft are gone, and the rest are numbered in target order.
 */
export interface Problem {
  readonly size: number;
  readonly ids: readonly string[];
  readonly runwayCount: number;
  readonly runwayIds: readonly string[];
  readonly costs: Costs;
  readonly gaps: Gaps;
  readonly availability: Availability;
  readonly fairness: Fairness;
}

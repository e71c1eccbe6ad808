import type { Plan } from '../problem/plan.ts';

/** What a search that is given a cutoff comes back with. */
export interface SearchOutcome {
  /** The cheapest plan found below the cutoff. */
  plan?: Plan;
  /** Any plan below the cutoff that is cheaper than `plan` costs at least this. Infinity: there is none. */
  missedBound: number;
}

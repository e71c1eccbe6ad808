import type { SolveResult } from '../../engine/model/result.ts';
import { priceInWords } from '../overrule/price.ts';

type RunStanding = Pick<SolveResult, 'status' | 'cost' | 'bound'>;

/** What the limit costs, claiming no more than the two solves have proved. */
export function fairnessInWords(limited: RunStanding, free: RunStanding, unit: string | undefined): string {
  if (limited.cost !== null && free.cost !== null)
    return priceInWords('The limit', { ...free, cost: free.cost }, { ...limited, cost: limited.cost }, unit);
  if (free.status === 'infeasible') return 'No schedule is safe, even without the limit.';
  if (free.cost === null) return 'No safe schedule was found without the limit, so its price is not known.';
  return limited.status === 'infeasible'
    ? 'No safe schedule keeps the limit. Without it there is one.'
    : 'No safe schedule was found that keeps the limit, so its price is not known.';
}

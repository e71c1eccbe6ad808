import { showCost } from '../../display/costs.ts';
import { PROOF_TOLERANCE } from '../../engine/model/result.ts';

export interface CostBounds {
  cost: number;
  bound: number;
}

const isProved = ({ cost, bound }: CostBounds) => cost - bound < PROOF_TOLERANCE;

/**
 * The price of a step is the change in the best possible cost. That is the change in cost only where
 * both schedules are proved optimal; where one is, the change is a limit on it.
 */
export function priceInWords(what: string, before: CostBounds, after: CostBounds, unit?: string): string {
  const change = Math.round((after.cost - before.cost) * 100) / 100;
  const amount = showCost(Math.abs(change), { unit });
  const [wasProved, nowProved] = [isProved(before), isProved(after)];
  if (wasProved && nowProved)
    return change === 0 ? `${what} costs nothing.` : `${what} ${change > 0 ? 'costs' : 'saves'} ${amount}.`;
  if (change === 0) return `${what} left the cost as it was. Its true price is not proved.`;
  if (wasProved) return `${what} ${change > 0 ? 'costs at most' : 'saves at least'} ${amount}.`;
  if (nowProved) return `${what} ${change > 0 ? 'costs at least' : 'saves at most'} ${amount}.`;
  return `${what} left the cost ${amount} ${change > 0 ? 'higher' : 'lower'}. Neither schedule is proved optimal, so its true price may differ.`;
}

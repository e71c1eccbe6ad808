import type { Strategy } from './settings.ts';
import { ADAPTIVE_PENALTY } from './tuning.ts';

/** What a unit of violation costs in one subpopulation. */
export class Penalty {
  weight: number;
  private readonly kind: Strategy['penalty'];
  /** Generations in a row whose fittest was feasible (above zero) or infeasible (below). */
  private streak = 0;

  constructor(kind: Strategy['penalty']) {
    this.kind = kind;
    this.weight = { death: Infinity, dynamic: dynamicWeight(1), adaptive: 1 }[kind];
  }

  apply(objective: number, violation: number): number {
    return violation === 0 ? objective : objective + this.weight * violation;
  }

  /** Sets the weight for `generation`, given how the one before it ended. */
  advance(generation: number, fittestWasFeasible: boolean): void {
    if (this.kind === 'dynamic') this.weight = dynamicWeight(generation);
    if (this.kind !== 'adaptive') return;
    const { streak, ease, tighten, range } = ADAPTIVE_PENALTY;
    this.streak = fittestWasFeasible ? Math.max(this.streak, 0) + 1 : Math.min(this.streak, 0) - 1;
    if (this.streak >= streak) this.weight = Math.max(this.weight * ease, 1 / range);
    if (this.streak <= -streak) this.weight = Math.min(this.weight * tighten, range);
  }
}

const dynamicWeight = (generation: number) => (0.5 * generation) ** 2;

import type { Problem } from '../../problem/problem.ts';
import { greatestCommonDivisor } from '../../problem/derive.ts';

/** Penalties are tried as whole multiples of this fraction: four decimals, per second or per minute. */
const FINEST = 600_000;

/** Every cost is a multiple of the penalties' common divisor, so a bound rounds up to the next one. */
export class CostGrain {
  private readonly grain: number;
  /** More than floating-point sums of this size can be wrong by, and far less than a proof's tolerance. */
  private readonly noise: number;

  /** `magnitude` is the size of the sums that give costs and bounds. */
  constructor({ earlyPenalty, latePenalty }: Problem, magnitude: number) {
    const rates = [...earlyPenalty, ...latePenalty].map((rate) => rate * FINEST);
    const allWhole = rates.every((rate) => Math.abs(rate - Math.round(rate)) <= rate * 4 * Number.EPSILON);
    const grain = allWhole ? rates.map(Math.round).reduce(greatestCommonDivisor, 0) / FINEST || 1 : 0;
    this.noise = 1e-9 + magnitude * 1e-12;
    this.grain = grain > 4 * this.noise ? grain : 0;
  }

  /** No plan is cheaper than `cost` once a bound reaches this. */
  enoughToProve(cost: number): number {
    return this.grain > 0 ? cost - this.grain + 2 * this.noise : cost - Math.min(this.noise, 1e-7);
  }

  roundUp(bound: number): number {
    return this.grain > 0 ? Math.ceil((bound - this.noise) / this.grain) * this.grain : bound - this.noise;
  }
}

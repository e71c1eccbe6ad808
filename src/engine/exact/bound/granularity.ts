import { costGranularity, type Costs } from '../../problem/costs.ts';

/** Every cost is a multiple of one step, so a bound rounds up to the next one. */
export class Granularity {
  private readonly step: number;
  /** More than floating-point sums of this size can be wrong by, and far less than a proof's tolerance. */
  private readonly noise: number;

  /** `magnitude` is the size of the sums that give costs and bounds. */
  constructor(costs: Costs, magnitude: number) {
    const step = costGranularity(costs);
    this.noise = 1e-9 + magnitude * 1e-12;
    this.step = step > 4 * this.noise ? step : 0;
  }

  /** No plan is cheaper than `cost` once a bound reaches this. */
  enoughToProve(cost: number): number {
    return this.step > 0 ? cost - this.step + 2 * this.noise : cost - Math.min(this.noise, 1e-7);
  }

  roundUp(bound: number): number {
    return this.step > 0 ? Math.ceil((bound - this.noise) / this.step) * this.step : bound - this.noise;
  }
}

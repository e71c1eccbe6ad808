import type { Random } from '../random.ts';

/** What a search may spend, and where it draws its luck. It is counted in work, so a seed fixes the result. */
export class Budget {
  readonly random: Random;
  readonly shouldStop: () => boolean;
  /** A unit is about what the chain timer takes to add one landing to a curve. */
  limit: number;
  spent = 0;
  /** Of the subpopulations, when the GA last ran. */
  shares?: number[];

  constructor(limit: number, random: Random, shouldStop: () => boolean) {
    this.limit = limit;
    this.random = random;
    this.shouldStop = shouldStop;
  }

  get exhausted(): boolean {
    return this.spent >= this.limit || this.shouldStop();
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  /** Any doubling within the range is as likely as any other. */
  between([least, most]: readonly [number, number]): number {
    return least * (most / least) ** this.random();
  }

  /** A whole number from 0 up to `count`. */
  below(count: number): number {
    return Math.floor(this.random() * count);
  }
}

import type { Random } from '../random.ts';
import type { Genome } from './genome.ts';
import type { Judge } from './judge.ts';
import type { Pool } from './pool.ts';
import { CURE } from './tuning.ts';

/** The local search that goes with the death penalty. */
export class Cure {
  private readonly genome: Genome;
  private readonly judge: Judge;
  private readonly random: Random;
  private readonly trial: Int32Array;
  private infeasibleSeen = 0;

  constructor(genome: Genome, judge: Judge, random: Random) {
    this.genome = genome;
    this.judge = judge;
    this.random = random;
    this.trial = new Int32Array(genome.length);
  }

  /** Treats some of the infeasible individuals that it is shown. */
  visit(pool: Pool, individual: number): void {
    if (pool.violation[individual] > 0 && this.infeasibleSeen++ % CURE.oneIn === 0)
      this.treat(pool, individual);
  }

  /** Flips bits at random, and keeps the flips that lower the violation. */
  private treat(pool: Pool, patient: number): void {
    const { genome, judge, trial } = this;
    pool.read(patient, trial);
    let trialsLeft = Math.min(CURE.mostTrials, genome.bits);
    while (trialsLeft-- > 0 && pool.violation[patient] > 0 && !judge.finished) {
      const position = (this.random() * genome.bits) | 0;
      genome.flip(trial, position);
      const score = judge.evaluate(trial);
      if (score.violation < pool.violation[patient]) pool.write(patient, trial, score);
      else genome.flip(trial, position);
    }
  }
}

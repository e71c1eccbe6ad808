import type { Random } from '../random.ts';
import type { Genome } from './genome.ts';
import type { Strategy } from './settings.ts';
import { FLIPS } from './tuning.ts';

/** Crossover and mutation, as one strategy does them. */
export class Variation {
  private readonly genome: Genome;
  private readonly random: Random;
  private readonly crossover: Strategy['crossover'];
  private readonly gapScale: number;
  /** Bits to pass before the next flip. It runs on from child to child: one draw per flip, not per bit. */
  private gap: number;

  constructor({ crossover, mutation }: Strategy, genome: Genome, random: Random) {
    this.genome = genome;
    this.random = random;
    this.crossover = crossover;
    // A string of a few bits would otherwise be inverted every time.
    const chance = Math.min(0.5, FLIPS[mutation] / genome.bits);
    this.gapScale = 1 / Math.log(1 - chance);
    this.gap = this.drawGap();
  }

  /** `child` comes in as a copy of one parent. The other starts at `mates[at]`. */
  cross(child: Int32Array, mates: Int32Array, at: number): void {
    const { genome } = this;
    if (this.crossover === 'uniform') return genome.takeAtRandom(child, mates, at, this.random);
    const cut = this.drawCut();
    const other = this.crossover === 'two-point' ? this.drawCut() : genome.bits;
    if (genome.bits > 1) genome.takeRange(child, mates, at, Math.min(cut, other), Math.max(cut, other));
  }

  mutate(child: Int32Array): void {
    const { genome } = this;
    let position = this.gap;
    for (; position < genome.bits; position += 1 + this.drawGap()) genome.flip(child, position);
    this.gap = position - genome.bits;
  }

  private drawCut(): number {
    return 1 + ((this.random() * (this.genome.bits - 1)) | 0);
  }

  private drawGap(): number {
    return Math.floor(Math.abs(Math.log(1 - this.random()) * this.gapScale));
  }
}

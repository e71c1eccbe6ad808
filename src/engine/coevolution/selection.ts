import type { Random } from '../random.ts';
import type { Strategy } from './settings.ts';
import { TOURNAMENT_SIZE } from './tuning.ts';

/** Picks parents from a stretch of a pool. No kind sorts, and each pick takes constant time. */
export class Selection {
  private readonly random: Random;
  /** The roulette wheel: where each slot ends, and the first slot that reaches each nth of the way round. */
  private readonly slotEnd: Float64Array;
  private readonly firstSlot: Int32Array;
  private kind: Strategy['selection'] = 'rank';
  private penalised: Float64Array;
  private start = 0;
  private size = 0;

  constructor(capacity: number, random: Random) {
    this.random = random;
    this.penalised = this.slotEnd = new Float64Array(capacity);
    this.firstSlot = new Int32Array(capacity);
  }

  prepare(kind: Strategy['selection'], penalised: Float64Array, start: number, size: number): void {
    this.kind = kind;
    this.penalised = penalised;
    this.start = start;
    this.size = size;
    if (kind === 'proportional') this.buildWheel();
  }

  pick(): number {
    if (this.kind === 'proportional') return this.spinWheel();
    return this.kind === 'rank' ? this.pickByRank() : this.holdTournament();
  }

  private holdTournament(): number {
    const { penalised, start, size, random } = this;
    let winner = start + ((random() * size) | 0);
    for (let round = 1; round < TOURNAMENT_SIZE; round++) {
      const rival = start + ((random() * size) | 0);
      if (penalised[rival] < penalised[winner]) winner = rival;
    }
    return winner;
  }

  /**
   * Add one entrant who always loses, and draw a pair. The individual of rank r from the bottom wins r
   * of the pairs, so its chance is in proportion to its rank; equals share their ranks.
   */
  private pickByRank(): number {
    const { penalised, start, size, random } = this;
    const first = (random() * (size + 1)) | 0;
    let second = (random() * size) | 0;
    if (second >= first) second++;
    if (first === size || second === size) return start + Math.min(first, second);
    return start + (penalised[start + second] < penalised[start + first] ? second : first);
  }

  /** Fitness falls in a line from 1 + 1/size for the best to 1/size for the worst alive. The dead have 0. */
  private buildWheel(): void {
    const { penalised, start, size, slotEnd, firstSlot } = this;
    let best = Infinity;
    let worst = -Infinity;
    for (let at = start; at < start + size; at++) {
      if (penalised[at] < best) best = penalised[at];
      if (penalised[at] > worst && penalised[at] < Infinity) worst = penalised[at];
    }
    const span = worst > best ? worst - best : 1;
    let total = 0;
    for (let slot = 0; slot < size; slot++) {
      const value = penalised[start + slot];
      if (value < Infinity) total += (worst - value) / span + 1 / size;
      else if (best === Infinity) total += 1;
      slotEnd[slot] = total;
    }
    for (let slot = 0, mark = 0; slot < size; slot++) {
      slotEnd[slot] = (slotEnd[slot] / total) * size;
      while (mark < slotEnd[slot]) firstSlot[mark++] = slot;
    }
  }

  private spinWheel(): number {
    const ball = this.random() * this.size;
    let slot = this.firstSlot[ball | 0];
    while (this.slotEnd[slot] <= ball) slot++;
    return this.start + slot;
  }
}

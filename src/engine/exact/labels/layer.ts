import { LABELS } from '../tuning.ts';
import { dominates } from './dominance.ts';
import { BOUND, COST, FIGURES, RANK, type StateShape, STEP_LENGTH } from './label.ts';

/** The labels that have landed the same number of aircraft. */
export class Layer {
  count = 0;
  /** A label that ranks here or worse has lost its place to `width` others. */
  rankLimit = Infinity;
  /** The least bound of any label that was dropped for want of room. */
  droppedBound = Infinity;
  readonly states: Int32Array;
  readonly figures: Float64Array;
  readonly steps: Int32Array;
  /** A hash table of the landed sets: each one's first label, or -1. */
  readonly firstOfSet: Int32Array;
  readonly nextOfSet: Int32Array;

  private readonly shape: StateShape;
  private width: number;
  private readonly ranks: Float64Array;

  constructor(shape: StateShape, width: number) {
    const capacity = 2 * width;
    this.shape = shape;
    this.width = width;
    this.states = new Int32Array(capacity * shape.length);
    this.figures = new Float64Array(capacity * FIGURES);
    this.steps = new Int32Array(capacity * STEP_LENGTH);
    this.nextOfSet = new Int32Array(capacity);
    this.ranks = new Float64Array(capacity);
    this.firstOfSet = new Int32Array(2 ** Math.ceil(Math.log2(capacity + 1))).fill(-1);
  }

  /** `width` may not exceed the first. */
  clear(width: number): void {
    this.width = width;
    this.count = 0;
    this.rankLimit = this.droppedBound = Infinity;
    this.firstOfSet.fill(-1);
  }

  /** Keeps a label, unless another with the same set dominates it. Drops those that it dominates. */
  add(state: Int32Array, figures: Float64Array, step: Int32Array): void {
    if (this.count === 2 * this.width) this.narrow();
    if (figures[RANK] >= this.rankLimit) {
      this.droppedBound = Math.min(this.droppedBound, figures[BOUND]);
      return;
    }
    const { firstOfSet, nextOfSet, states, shape } = this;
    const slot = this.slotOf(state, 0);
    const cost = figures[COST];
    let rivals = LABELS.mostRivals;
    for (let before = -1, other = firstOfSet[slot]; other >= 0 && rivals-- > 0; other = nextOfSet[other]) {
      const otherCost = this.figures[other * FIGURES + COST];
      if (dominates(shape, otherCost, states, other * shape.length, cost, state, 0)) {
        // The next label will be much like this one, so its match goes to the front.
        if (before < 0) return;
        nextOfSet[before] = nextOfSet[other];
        nextOfSet[other] = firstOfSet[slot];
        firstOfSet[slot] = other;
        return;
      }
      if (dominates(shape, cost, state, 0, otherCost, states, other * shape.length)) {
        this.figures[other * FIGURES + RANK] = Infinity;
        if (before < 0) firstOfSet[slot] = nextOfSet[other];
        else nextOfSet[before] = nextOfSet[other];
      } else before = other;
    }

    const label = this.count++;
    for (let at = 0; at < state.length; at++) states[label * state.length + at] = state[at];
    for (let at = 0; at < FIGURES; at++) this.figures[label * FIGURES + at] = figures[at];
    for (let at = 0; at < STEP_LENGTH; at++) this.steps[label * STEP_LENGTH + at] = step[at];
    nextOfSet[label] = firstOfSet[slot];
    firstOfSet[slot] = label;
  }

  /** Packs the labels that are left, the best `width` at most. */
  narrow(): void {
    const { figures, ranks, states, shape } = this;
    let alive = 0;
    for (let label = 0; label < this.count; label++) {
      if (figures[label * FIGURES + RANK] < Infinity) ranks[alive++] = figures[label * FIGURES + RANK];
    }
    let tiesToKeep = 0;
    if (alive > this.width) {
      this.rankLimit = ranks.subarray(0, alive).sort()[this.width];
      while (tiesToKeep < this.width && ranks[this.width - 1 - tiesToKeep] === this.rankLimit) tiesToKeep++;
    } else tiesToKeep = alive;

    const count = this.count;
    this.count = 0;
    this.firstOfSet.fill(-1);
    for (let from = 0; from < count; from++) {
      const rank = figures[from * FIGURES + RANK];
      if (rank === Infinity) continue;
      if (rank > this.rankLimit || (rank === this.rankLimit && tiesToKeep-- <= 0)) {
        this.droppedBound = Math.min(this.droppedBound, figures[from * FIGURES + BOUND]);
        continue;
      }
      const label = this.count++;
      moveRow(states, shape.length, from, label);
      moveRow(this.steps, STEP_LENGTH, from, label);
      for (let at = 0; at < FIGURES; at++) figures[label * FIGURES + at] = figures[from * FIGURES + at];
      const slot = this.slotOf(states, label * shape.length);
      this.nextOfSet[label] = this.firstOfSet[slot];
      this.firstOfSet[slot] = label;
    }
  }

  leastBound(): number {
    let least = Infinity;
    for (let label = 0; label < this.count; label++)
      least = Math.min(least, this.figures[label * FIGURES + BOUND]);
    return least;
  }

  private slotOf(row: Int32Array, offset: number): number {
    const { firstOfSet, states } = this;
    const { setWords, length } = this.shape;
    let hash = 0;
    for (let word = 0; word < setWords; word++) {
      hash = Math.imul(hash ^ row[offset + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (firstOfSet.length - 1); ; slot = (slot + 1) & (firstOfSet.length - 1)) {
      const label = firstOfSet[slot];
      if (label < 0) return slot;
      let word = 0;
      while (word < setWords && states[label * length + word] === row[offset + word]) word++;
      if (word === setWords) return slot;
    }
  }
}

function moveRow(rows: Int32Array, length: number, from: number, to: number): void {
  for (let at = 0; at < length; at++) rows[to * length + at] = rows[from * length + at];
}

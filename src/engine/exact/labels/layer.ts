/**
 * The partial plans ("labels") that have landed the same number of aircraft. A label's state is a row of
 * integers: the landed aircraft as bits, when each runway is ready for each class, and which real runway
 * each of those stands for.
 */
export interface StateShape {
  /** With one to spare, so that any 32 bits in a row can be read. */
  setWords: number;
  readyCount: number;
  length: number;
}

/** The figures kept for each label. */
export const COST = 0;
/** The sum of the prices of the aircraft still to land. */
export const OWED = 1;
export const BOUND = 2;
/** The bound, and a little more to break ties. */
export const RANK = 3;
export const FIGURES = 4;

/** How a label was reached. */
export const PARENT = 0;
export const AIRCRAFT_AND_RUNWAY = 1;
export const TIME = 2;
export const STEP_LENGTH = 3;

export const bytesPerLabel = (shape: StateShape): number =>
  4 * (shape.length + STEP_LENGTH + 5) + 8 * (FIGURES + 1);

/** A label is compared with no more than this many others, or the work would grow with the width squared. */
const MOST_RIVALS = 300;

export class Layer {
  count = 0;
  /** A label that ranks here or worse has lost its place to `width` others. */
  cutoff = Infinity;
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
    this.cutoff = this.droppedBound = Infinity;
    this.firstOfSet.fill(-1);
  }

  /** Keeps a label, unless another with the same set is no dearer and ready no later. Drops those that it beats so. */
  add(state: Int32Array, figures: Float64Array, step: Int32Array): void {
    if (this.count === 2 * this.width) this.narrow();
    if (figures[RANK] >= this.cutoff) {
      this.droppedBound = Math.min(this.droppedBound, figures[BOUND]);
      return;
    }
    const { firstOfSet, nextOfSet } = this;
    const slot = this.slotOf(state, 0);
    const cost = figures[COST];
    let rivals = MOST_RIVALS;
    for (let before = -1, other = firstOfSet[slot]; other >= 0 && rivals-- > 0; other = nextOfSet[other]) {
      const otherCost = this.figures[other * FIGURES + COST];
      if (otherCost <= cost && this.readyNoLater(this.states, other * this.shape.length, state, 0)) {
        // The next label will be much like this one, so its match goes to the front.
        if (before < 0) return;
        nextOfSet[before] = nextOfSet[other];
        nextOfSet[other] = firstOfSet[slot];
        firstOfSet[slot] = other;
        return;
      }
      if (cost <= otherCost && this.readyNoLater(state, 0, this.states, other * this.shape.length)) {
        this.figures[other * FIGURES + RANK] = Infinity;
        if (before < 0) firstOfSet[slot] = nextOfSet[other];
        else nextOfSet[before] = nextOfSet[other];
      } else before = other;
    }

    const label = this.count++;
    for (let at = 0; at < state.length; at++) this.states[label * state.length + at] = state[at];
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
      this.cutoff = ranks.subarray(0, alive).sort()[this.width];
      while (tiesToKeep < this.width && ranks[this.width - 1 - tiesToKeep] === this.cutoff) tiesToKeep++;
    } else tiesToKeep = alive;

    const count = this.count;
    this.count = 0;
    this.firstOfSet.fill(-1);
    for (let from = 0; from < count; from++) {
      const rank = figures[from * FIGURES + RANK];
      if (rank === Infinity) continue;
      if (rank > this.cutoff || (rank === this.cutoff && tiesToKeep-- <= 0)) {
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

  private readyNoLater(a: Int32Array, aOffset: number, b: Int32Array, bOffset: number): boolean {
    const { setWords, readyCount } = this.shape;
    for (let at = setWords; at < setWords + readyCount; at++)
      if (a[aOffset + at] > b[bOffset + at]) return false;
    return true;
  }
}

function moveRow(rows: Int32Array, length: number, from: number, to: number): void {
  for (let at = 0; at < length; at++) rows[to * length + at] = rows[from * length + at];
}

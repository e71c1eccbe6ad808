import { swap } from '../../problem/numbers.ts';
import type { Problem } from '../../problem/problem.ts';
import { firstInterchangeable } from '../../problem/properties.ts';
import { shapeOf, type StateShape } from './label.ts';
import type { Layer } from './layer.ts';

/** Keeps interchangeable runways sorted by their ready times, so that mirror images become one label. */
export class RunwaySymmetry {
  private readonly shape: StateShape;
  private readonly classCount: number;
  /** For each runway, the last before it with which it is interchangeable, or -1. */
  private readonly alikeBefore: Int32Array;
  /** Where a state says which real runway each of its own stands for. */
  private readonly names: number;

  constructor(problem: Problem) {
    const kindOf = firstInterchangeable(problem);
    this.shape = shapeOf(problem);
    this.classCount = problem.gaps.classCount;
    this.alikeBefore = Int32Array.from(kindOf, (kind, runway) => kindOf.slice(0, runway).lastIndexOf(kind));
    this.names = this.shape.length - problem.runwayCount;
  }

  /** Whether landing on this runway only mirrors landing on an earlier one. */
  isMirror(from: Layer, label: number, runway: number): boolean {
    const alike = this.alikeBefore[runway];
    return alike >= 0 && this.compare(from.states, label * this.shape.length, alike, runway) === 0;
  }

  realRunway(from: Layer, label: number, runway: number): number {
    return from.states[label * this.shape.length + this.names + runway];
  }

  /** Sorts the runways of a state that was made from that label. */
  sort(state: Int32Array, from: Layer, label: number): void {
    const { alikeBefore, classCount, names } = this;
    const { setWords } = this.shape;
    for (let runway = 0; runway < alikeBefore.length; runway++) {
      state[names + runway] = this.realRunway(from, label, runway);
      for (
        let r = runway, s = alikeBefore[r];
        s >= 0 && this.compare(state, 0, s, r) > 0;
        s = alikeBefore[(r = s)]
      ) {
        swap(state, names + r, names + s);
        for (let at = setWords; at < setWords + classCount; at++)
          swap(state, at + r * classCount, at + s * classCount);
      }
    }
  }

  private compare(states: Int32Array, offset: number, r: number, s: number): number {
    const { classCount } = this;
    const ready = offset + this.shape.setWords;
    for (let at = ready; at < ready + classCount; at++) {
      const difference = states[at + r * classCount] - states[at + s * classCount];
      if (difference !== 0) return difference;
    }
    return 0;
  }
}

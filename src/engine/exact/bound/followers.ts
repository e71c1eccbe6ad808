import { isCovered, type PathStore } from './path-store.ts';

/** The paths that may follow one landing: several lists merged into one, only as far as it is read. */
export class Followers {
  readonly cost: Float64Array;
  readonly used: Int32Array;
  readonly entry: Int32Array;
  private length = 0;
  private readonly store: PathStore;
  /** For each list: its next entry, and the aircraft of it that are still remembered. */
  private readonly next: Int32Array;
  private readonly kept: Int32Array;
  private lists = 0;

  constructor(store: PathStore, mostLists: number, pathsPerList: number) {
    this.store = store;
    this.cost = new Float64Array(mostLists * pathsPerList + 1);
    this.used = new Int32Array(this.cost.length);
    this.entry = new Int32Array(this.cost.length);
    this.next = new Int32Array(mostLists);
    this.kept = new Int32Array(mostLists);
  }

  clear(): void {
    this.length = this.lists = 0;
  }

  include(list: number, kept: number): void {
    this.next[this.lists] = list;
    this.kept[this.lists++] = kept;
  }

  /** The first place from `at` whose path uses nobody of `taken`. No place past one that uses none may be asked for. */
  firstWithout(at: number, taken: number): number {
    for (; ; at++) {
      if (at === this.length) this.extend();
      if ((this.used[at] & taken) === 0) return at;
    }
  }

  private extend(): void {
    const { next, lists, length } = this;
    const { cost, used } = this.store;
    for (;;) {
      let cheapest = -1;
      let entry = 0;
      for (let list = 0; list < lists; list++) {
        if (cost[next[list]] < cost[entry]) entry = next[(cheapest = list)];
      }
      const uses = cheapest < 0 ? 0 : used[next[cheapest]++] & this.kept[cheapest];
      if (isCovered(this.used, 0, length, uses)) continue;
      this.cost[length] = cost[entry];
      this.used[length] = uses;
      this.entry[this.length++] = entry;
      return;
    }
  }
}

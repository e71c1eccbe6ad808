import type { Followers } from './followers.ts';
import type { PathStore } from './path-store.ts';

/**
 * Writes the list of one cell and class: the paths that start with a landing there, merged with those that start
 * later. It takes them cheapest first, so nothing is ever moved. The last that fits forgets whom it uses, and so
 * undercuts all that are left out.
 */
export class ListBuilder {
  /** The most paths that a list may have. */
  capacity = 1;
  private readonly store: PathStore;
  private readonly followers: Followers;
  /** By landing: its aircraft, that aircraft's bit, its own cost, and its place among the followers. */
  private readonly aircraft: Int32Array;
  private readonly bit: Int32Array;
  private readonly ownCost: Float64Array;
  private readonly place: Int32Array;
  /** The landings that have paths left, with the cost of each one's next, the cheapest last. */
  private readonly open: Int32Array;
  private readonly nextCost: Float64Array;
  private openCount = 0;
  private dearest = 0;

  constructor(store: PathStore, followers: Followers, mostLandings: number) {
    this.store = store;
    this.followers = followers;
    this.aircraft = new Int32Array(mostLandings);
    this.bit = new Int32Array(mostLandings);
    this.ownCost = new Float64Array(mostLandings);
    this.place = new Int32Array(mostLandings);
    this.open = new Int32Array(mostLandings);
    this.nextCost = new Float64Array(mostLandings);
  }

  /** `later` is the list of the next cell. */
  start(later: number): void {
    this.openCount = 0;
    this.dearest = this.store.dearestOf(later);
  }

  /** `bit` is 0 for an aircraft that is not remembered here. */
  offer(aircraft: number, bit: number, cost: number): void {
    const landing = this.openCount;
    this.aircraft[landing] = aircraft;
    this.bit[landing] = bit;
    this.ownCost[landing] = cost;
    this.reopen(landing, 0);
  }

  /** Returns where the list starts: at `later`, if it is the same. Of that list, only `kept` are still remembered. */
  finish(cell: number, later: number, kept: number, forgets: boolean): number {
    if (this.openCount === 0 && !forgets) return later;
    const { store, followers, open, nextCost } = this;
    const list = store.count;
    let isNew = false;
    for (let old = later; ;) {
      const top = this.openCount - 1;
      if (top < 0 || store.cost[old] <= nextCost[top]) {
        const used = store.used[old] & kept;
        isNew ||= used !== store.used[old];
        const isAdded = store.append(
          list,
          store.cost[old],
          used,
          store.aircraft[old],
          store.cell[old],
          store.rest[old],
        );
        old++;
        if (!isAdded) continue;
      } else {
        const landing = open[--this.openCount];
        const place = this.place[landing];
        const others = followers.used[place];
        const used = others | this.bit[landing];
        const isAdded = store.append(
          list,
          nextCost[top],
          used,
          this.aircraft[landing],
          cell,
          followers.entry[place],
        );
        if (others !== 0) this.reopen(landing, place + 1);
        if (!isAdded) continue;
        isNew = true;
      }
      if (store.count - list === this.capacity) store.used[store.count - 1] = 0;
      if (store.used[store.count - 1] === 0) break;
    }
    if (isNew) return list;
    store.count = list;
    return later;
  }

  private reopen(landing: number, from: number): void {
    const { followers, open, nextCost } = this;
    const place = followers.firstWithout(from, this.bit[landing]);
    const cost = this.ownCost[landing] + followers.cost[place];
    if (cost >= this.dearest) return;
    this.place[landing] = place;
    let at = this.openCount++;
    for (; at > 0 && nextCost[at - 1] < cost; at--) {
      open[at] = open[at - 1];
      nextCost[at] = nextCost[at - 1];
    }
    open[at] = landing;
    nextCost[at] = cost;
  }
}

import { mayUse } from '../../problem/availability.ts';
import { closedThroughout } from '../../problem/closures.ts';
import { firstAffordable, lastAffordable, leastCostWithin } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';
import { spacedUntil, spacingsOn } from '../../problem/spacings.ts';
import { BETWEEN_POLLS } from '../tuning.ts';
import { PathList } from './path-list.ts';
import { bitsFrom, type TimeGrid } from './time-grid.ts';

/**
 * The best that one runway can do from any moment on, if it is paid the multiplier of each aircraft that it
 * lands and may skip any. Only neighbours are separated and memory is short (the ng-route relaxation), so no
 * real sequence does better.
 */
export class PathTable {
  private readonly problem: Problem;
  private readonly grid: TimeGrid;
  private readonly runway: number;
  /** By cell: the operations to which the runway is closed. */
  private readonly closed: Uint8Array;
  private readonly isSpaced: boolean;
  private readonly lists: PathList[];
  /** By cell and class: where its list starts. Entry 0 is the path that lands nobody. */
  private readonly listStart: Int32Array;
  private readonly cost: Float64Array;
  private readonly used: Int32Array;
  private readonly aircraft: Int32Array;
  private readonly cell: Int32Array;
  private readonly rest: Int32Array;
  private entryCount = 1;

  /** An aircraft pays for itself only in some cells, and is "active" there. */
  private readonly activeFrom: Int32Array;
  private readonly lastActiveIn: Int32Array;
  private readonly nextToActivate: Int32Array;
  private readonly active: Int32Array;
  private firstCell = 0;
  private lastCell = -1;

  constructor(problem: Problem, grid: TimeGrid, runway: number, pathsPerList: number) {
    this.problem = problem;
    this.grid = grid;
    this.runway = runway;
    this.closed = new Uint8Array(grid.cellCount).map((_, cell) =>
      closedThroughout(problem.availability, runway, cell * grid.step, (cell + 1) * grid.step - 1),
    );
    this.isSpaced = spacingsOn(problem.gaps, runway).length > 0;
    this.lists = Array.from({ length: problem.gaps.classCount }, () => new PathList(pathsPerList));
    this.listStart = new Int32Array((grid.cellCount + 1) * problem.gaps.classCount);
    const entries = 1 + this.listStart.length * pathsPerList;
    this.cost = new Float64Array(entries);
    this.used = new Int32Array(entries);
    this.aircraft = new Int32Array(entries);
    this.cell = new Int32Array(entries);
    this.rest = new Int32Array(entries);
    this.aircraft[0] = -1;
    this.activeFrom = new Int32Array(problem.size);
    this.lastActiveIn = new Int32Array(grid.cellCount);
    this.nextToActivate = new Int32Array(problem.size);
    this.active = new Int32Array(problem.size);
  }

  /**
   * Works backwards through time, and returns false if it was stopped.
   * `charge` is an extra charge, never negative, for landing in each cell.
   */
  fill(multipliers: Float64Array, charge: Float64Array | undefined, shouldStop: () => boolean): boolean {
    const { active, activeFrom, lists } = this;
    const { costs, availability } = this.problem;
    const { step, firstRemembered } = this.grid;
    this.findActiveCells(multipliers);
    this.entryCount = 1;
    this.listStart.fill(0, (this.lastCell + 1) * lists.length, (this.lastCell + 2) * lists.length);
    for (const list of lists) list.reset();

    let activeCount = 0;
    let rememberedLater = 0;
    for (let cell = this.lastCell; cell >= this.firstCell; cell--) {
      for (let next = this.lastActiveIn[cell]; next >= 0; next = this.nextToActivate[next]) {
        active[activeCount++] = next;
      }
      let remembered = 0;
      for (let at = activeCount - 1; at >= 0; at--) {
        const aircraft = active[at];
        if (activeFrom[aircraft] > cell) active[at] = active[--activeCount];
        else if ((aircraft - firstRemembered[cell]) >>> 0 < 32) remembered |= 1 << aircraft;
      }
      const kept = remembered & this.sameOwners(cell, Math.min(cell + 1, this.lastCell));
      if ((rememberedLater & ~kept) !== 0) for (const list of lists) list.forget(kept);
      rememberedLater = remembered;

      for (let at = 0; at < activeCount; at++) {
        const aircraft = active[at];
        if (this.closed[cell] & availability.operation[aircraft]) continue;
        const own = leastCostWithin(costs, aircraft, cell * step, (cell + 1) * step - 1);
        const landing = own - multipliers[aircraft] + (charge ? charge[cell] : 0);
        if (landing < 0) this.prepend(aircraft, cell, landing, remembered);
      }
      this.store(cell);
      if (cell % BETWEEN_POLLS.cells === BETWEEN_POLLS.cells - 1 && shouldStop()) return false;
    }
    return true;
  }

  /** The cost of the cheapest path of all, whose landings go to `visit`. */
  followCheapest(visit: (aircraft: number, cell: number) => void): number {
    let cheapest = 0;
    for (let group = 0; group < this.lists.length && this.firstCell <= this.lastCell; group++) {
      const entry = this.listStart[this.firstCell * this.lists.length + group];
      if (this.cost[entry] < this.cost[cheapest]) cheapest = entry;
    }
    for (let entry = cheapest; this.aircraft[entry] >= 0; entry = this.rest[entry]) {
      visit(this.aircraft[entry], this.cell[entry]);
    }
    return this.cost[cheapest];
  }

  /**
   * The least cost of a path that lands nobody of the bit set that `state` starts with, on a runway
   * that takes class c from `state[ready + c]`.
   */
  costFrom(state: Int32Array, ready: number): number {
    const classCount = this.lists.length;
    const { step, firstRemembered } = this.grid;
    let least = 0;
    for (let group = 0; group < classCount; group++) {
      const time = state[ready + group];
      const cell = Math.max(this.firstCell, step === 1 ? time : (time / step) | 0);
      if (cell > this.lastCell) continue;
      let entry = this.listStart[cell * classCount + group];
      if (this.cost[entry] >= least) continue;
      const first = firstRemembered[cell];
      const taken = (state[first >> 5] & (-1 << first)) | (state[(first >> 5) + 1] & ~(-1 << first));
      while ((this.used[entry] & taken) !== 0) entry++;
      if (this.cost[entry] < least) least = this.cost[entry];
    }
    return least;
  }

  private findActiveCells(multipliers: Float64Array): void {
    const { size, costs, availability } = this.problem;
    const { step, cellCount } = this.grid;
    this.lastActiveIn.fill(-1);
    this.firstCell = cellCount;
    this.lastCell = -1;
    for (let aircraft = 0; aircraft < size; aircraft++) {
      const multiplier = multipliers[aircraft];
      if (multiplier <= 0 || !mayUse(availability, aircraft, this.runway)) continue;
      const from = Math.max(availability.earliest[aircraft], firstAffordable(costs, aircraft, multiplier));
      const to = Math.min(availability.latest[aircraft], lastAffordable(costs, aircraft, multiplier));
      if (from > to) continue;
      const last = Math.floor(to / step);
      this.activeFrom[aircraft] = Math.floor(from / step);
      this.nextToActivate[aircraft] = this.lastActiveIn[last];
      this.lastActiveIn[last] = aircraft;
      this.firstCell = Math.min(this.firstCell, this.activeFrom[aircraft]);
      this.lastCell = Math.max(this.lastCell, last);
    }
  }

  /** The bits that stand for the same aircraft in both cells. */
  private sameOwners(cell: number, laterCell: number): number {
    const first = this.grid.firstRemembered[cell];
    const shift = this.grid.firstRemembered[laterCell] - first;
    return shift === 0 ? -1 : ~bitsFrom(first, shift);
  }

  /** Puts a landing in front of every path that may follow it. */
  private prepend(aircraft: number, cell: number, landing: number, remembered: number): void {
    const { cost, used } = this;
    const { separation, firstRemembered } = this.grid;
    const classCount = this.lists.length;
    const leader = this.problem.gaps.classOf[aircraft];
    const list = this.lists[leader];
    const own = (aircraft - firstRemembered[cell]) >>> 0 < 32 ? 1 << aircraft : 0;
    // No path dearer than this can be of use: another lands no more than this aircraft, for less.
    let worst = list.costUsingOnly(own);
    if (landing < worst) {
      list.add(landing, own, aircraft, cell, 0);
      worst = landing;
    }

    for (let follower = 0; follower < classCount; follower++) {
      let next = cell + separation[leader * classCount + follower];
      if (next === cell) continue;
      if (this.isSpaced) next = Math.max(next, this.firstSpacedCell(leader, cell, follower));
      if (next > this.lastCell) continue;
      const kept = remembered & this.sameOwners(cell, next);
      for (let entry = this.listStart[next * classCount + follower]; landing + cost[entry] < worst; entry++) {
        const others = used[entry] & kept;
        if ((others & own) !== 0) continue;
        list.add(landing + cost[entry], others | own, aircraft, cell, entry);
        if (others !== 0) continue;
        worst = landing + cost[entry];
        break;
      }
    }
  }

  private firstSpacedCell(leader: number, cell: number, follower: number): number {
    const { gaps } = this.problem;
    const { step } = this.grid;
    const operations = gaps.operationOfClass[leader] | gaps.operationOfClass[follower];
    return Math.floor(spacedUntil(gaps, this.runway, operations, cell * step) / step);
  }

  private store(cell: number): void {
    const classCount = this.lists.length;
    for (let group = 0; group < classCount; group++) {
      const list = this.lists[group];
      const slot = cell * classCount + group;
      this.listStart[slot] = list.changed ? this.entryCount : this.listStart[slot + classCount];
      for (let at = 0; list.changed && at < list.size; at++) {
        const entry = this.entryCount++;
        this.cost[entry] = list.cost[at];
        this.used[entry] = list.used[at];
        this.aircraft[entry] = list.aircraft[at];
        this.cell[entry] = list.cell[at];
        this.rest[entry] = list.rest[at];
      }
      list.changed = false;
    }
  }
}

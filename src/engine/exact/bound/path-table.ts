import { mayUse } from '../../problem/availability.ts';
import { closedThroughout } from '../../problem/closures.ts';
import { firstAffordable, lastAffordable, leastCostWithin } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';
import { spacedUntil, spacingsOn } from '../../problem/spacings.ts';
import { BETWEEN_POLLS } from '../tuning.ts';
import { Followers } from './followers.ts';
import { ListBuilder } from './list-builder.ts';
import { PathStore } from './path-store.ts';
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
  /** By cell and class: the list of paths that start with that class, there or later. */
  private readonly listStart: Int32Array;
  private readonly store: PathStore;
  private readonly followers: Followers;
  private readonly builder: ListBuilder;

  /** An aircraft pays for itself only in some cells, and is "active" there. */
  private readonly activeFrom: Int32Array;
  private readonly lastActiveIn: Int32Array;
  private readonly nextToActivate: Int32Array;
  /** By class. */
  private readonly active: number[][];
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
    const { classCount } = problem.gaps;
    this.listStart = new Int32Array((grid.cellCount + 1) * classCount);
    this.store = new PathStore(this.listStart.length * pathsPerList);
    this.followers = new Followers(this.store, classCount, pathsPerList);
    this.builder = new ListBuilder(this.store, this.followers, problem.size, pathsPerList);
    this.activeFrom = new Int32Array(problem.size);
    this.lastActiveIn = new Int32Array(grid.cellCount);
    this.nextToActivate = new Int32Array(problem.size);
    this.active = Array.from({ length: classCount }, () => []);
  }

  /**
   * Works backwards through time, and returns false if it was stopped.
   * `charge` is an extra charge, never negative, for landing in each cell.
   */
  fill(multipliers: Float64Array, charge: Float64Array | undefined, shouldStop: () => boolean): boolean {
    const { active, activeFrom, listStart, builder } = this;
    const { costs, gaps } = this.problem;
    const { classCount, classOf, operationOfClass } = gaps;
    const { step, firstRemembered } = this.grid;
    this.findActiveCells(multipliers);
    this.store.count = 1;
    listStart.fill(0, (this.lastCell + 1) * classCount, (this.lastCell + 2) * classCount);
    for (const members of active) members.length = 0;

    let remembered = 0;
    let nextChange = Infinity;
    for (let cell = this.lastCell; cell >= this.firstCell; cell--) {
      const first = firstRemembered[cell];
      const rememberedLater = remembered;
      let kept = -1;
      if (cell <= nextChange || this.lastActiveIn[cell] >= 0 || first !== firstRemembered[cell + 1]) {
        for (let next = this.lastActiveIn[cell]; next >= 0; next = this.nextToActivate[next])
          active[classOf[next]].push(next);
        [remembered, nextChange] = [0, -1];
        for (const members of active) {
          for (let at = members.length - 1; at >= 0; at--) {
            const aircraft = members[at];
            if (activeFrom[aircraft] > cell) members.splice(at, 1);
            else {
              nextChange = Math.max(nextChange, activeFrom[aircraft] - 1);
              if ((aircraft - first) >>> 0 < 32) remembered |= 1 << aircraft;
            }
          }
        }
        kept = remembered & this.sameOwners(cell, Math.min(cell + 1, this.lastCell));
      }
      const forgets = (rememberedLater & ~kept) !== 0;

      for (let group = 0, slot = cell * classCount; group < classCount; group++, slot++) {
        const later = listStart[slot + classCount];
        const members = active[group];
        const paying = this.closed[cell] & operationOfClass[group] ? 0 : members.length;
        if (paying === 0 && !forgets) {
          listStart[slot] = later;
          continue;
        }
        builder.start(later);
        if (paying > 0) this.findFollowers(group, cell, remembered);
        for (let at = 0; at < paying; at++) {
          const aircraft = members[at];
          const own = leastCostWithin(costs, aircraft, cell * step, (cell + 1) * step - 1);
          const landing = own - multipliers[aircraft] + (charge ? charge[cell] : 0);
          if (landing < 0)
            builder.offer(aircraft, (aircraft - first) >>> 0 < 32 ? 1 << aircraft : 0, landing);
        }
        listStart[slot] = builder.finish(cell, later, kept, forgets);
      }
      if (cell % BETWEEN_POLLS.cells === BETWEEN_POLLS.cells - 1 && shouldStop()) return false;
    }
    return true;
  }

  /** The cost of the cheapest path of all, whose landings go to `visit`. */
  followCheapest(visit: (aircraft: number, cell: number) => void): number {
    const { cost, aircraft, cell, rest } = this.store;
    const { classCount } = this.problem.gaps;
    let cheapest = 0;
    for (let group = 0; group < classCount && this.firstCell <= this.lastCell; group++) {
      const entry = this.listStart[this.firstCell * classCount + group];
      if (cost[entry] < cost[cheapest]) cheapest = entry;
    }
    for (let entry = cheapest; aircraft[entry] >= 0; entry = rest[entry]) visit(aircraft[entry], cell[entry]);
    return cost[cheapest];
  }

  /**
   * The least cost of a path that lands nobody of the bit set that `state` starts with, on a runway
   * that takes class c from `state[ready + c]`.
   */
  costFrom(state: Int32Array, ready: number): number {
    const { classCount } = this.problem.gaps;
    const { cost, used } = this.store;
    const { step, firstRemembered } = this.grid;
    let least = 0;
    for (let group = 0; group < classCount; group++) {
      const time = state[ready + group];
      const cell = Math.max(this.firstCell, step === 1 ? time : (time / step) | 0);
      if (cell > this.lastCell) continue;
      let entry = this.listStart[cell * classCount + group];
      if (cost[entry] >= least) continue;
      const first = firstRemembered[cell];
      const taken = (state[first >> 5] & (-1 << first)) | (state[(first >> 5) + 1] & ~(-1 << first));
      while ((used[entry] & taken) !== 0) entry++;
      if (cost[entry] < least) least = cost[entry];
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

  /** Readies the paths that may follow a landing of that class in that cell. */
  private findFollowers(leader: number, cell: number, remembered: number): void {
    const { followers, listStart } = this;
    const { separation } = this.grid;
    const { classCount } = this.problem.gaps;
    followers.clear();
    for (let follower = 0; follower < classCount; follower++) {
      let next = cell + separation[leader * classCount + follower];
      if (next === cell) continue;
      if (this.isSpaced) next = Math.max(next, this.firstSpacedCell(leader, cell, follower));
      if (next <= this.lastCell)
        followers.include(listStart[next * classCount + follower], remembered & this.sameOwners(cell, next));
    }
  }

  private firstSpacedCell(leader: number, cell: number, follower: number): number {
    const { gaps } = this.problem;
    const { step } = this.grid;
    const operations = gaps.operationOfClass[leader] | gaps.operationOfClass[follower];
    return Math.floor(spacedUntil(gaps, this.runway, operations, cell * step) / step);
  }
}

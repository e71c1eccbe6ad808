import { mayUse } from '../../problem/availability.ts';
import { closedThroughout } from '../../problem/closures.ts';
import { firstAffordable, lastAffordable, leastCostWithin } from '../../problem/costs.ts';
import type { Problem } from '../../problem/problem.ts';
import { spacedUntil, spacingsOn } from '../../problem/spacings.ts';
import { BETWEEN_POLLS, JOINT } from '../tuning.ts';
import { Followers } from './followers.ts';
import { ListBuilder } from './list-builder.ts';
import { agedNode, type PathNodes } from './path-nodes.ts';
import { BYTES_PER_PATH, PathStore } from './path-store.ts';
import { bitsFrom, startOfCell, type TimeGrid } from './time-grid.ts';

/**
 * The best that the runways of some nodes can do from any moment on, if they are paid the multiplier of each aircraft
 * that they land and may skip any. Memory of who has landed is short (the ng-route relaxation), so no real sequence
 * does better.
 */
export class PathTable {
  private readonly problem: Problem;
  private readonly grid: TimeGrid;
  private readonly nodes: PathNodes;
  private readonly pathsPerList: number;
  /** By move. */
  private readonly runwayOf: Int32Array;
  private readonly classOf: Int32Array;
  /** By move: its nodes. A move that only mirrors another has none. */
  private readonly nodesOf: number[][];
  /** By runway and cell: the operations to which it is closed. */
  private readonly closed: Uint8Array[] = [];
  private readonly isSpaced: boolean[];
  /** By cell and node: the list of paths that start with that node's landing, there or later. */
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
  /** The aircraft that gain by one move in one cell, and what each then costs. */
  private readonly paying: Int32Array;
  private readonly landingCost: Float64Array;
  private firstCell = 0;
  private lastCell = -1;

  /** Lists are cut short where they would take more than `bytes`. */
  constructor(problem: Problem, grid: TimeGrid, nodes: PathNodes, pathsPerList: number, bytes = Infinity) {
    this.problem = problem;
    this.grid = grid;
    this.nodes = nodes;
    this.pathsPerList = pathsPerList;
    const { classCount } = problem.gaps;
    const moves = new Int32Array(nodes.moveCount);
    this.runwayOf = moves.map((_, move) => nodes.firstRunway + Math.floor(move / classCount));
    this.classOf = moves.map((_, move) => move % classCount);
    this.nodesOf = Array.from(moves, () => []);
    nodes.move.forEach((move, node) => this.nodesOf[move].push(node));
    for (const runway of new Set(this.runwayOf)) {
      this.closed[runway] = new Uint8Array(grid.cellCount).map((_, cell) =>
        closedThroughout(
          problem.availability,
          runway,
          startOfCell(grid, cell),
          startOfCell(grid, cell + 1) - 1,
        ),
      );
    }
    this.isSpaced = problem.runwayIds.map((_, runway) => spacingsOn(problem.gaps, runway).length > 0);
    this.listStart = new Int32Array((grid.cellCount + 1) * nodes.move.length);
    const lists = this.listStart.length;
    const mostPaths = Math.floor((bytes - this.listStart.byteLength) / BYTES_PER_PATH);
    this.store = new PathStore(Math.max(lists, Math.min(lists * pathsPerList, mostPaths)));
    this.followers = new Followers(this.store, nodes.moveCount, pathsPerList);
    this.builder = new ListBuilder(this.store, this.followers, problem.size);
    this.activeFrom = new Int32Array(problem.size);
    this.lastActiveIn = new Int32Array(grid.cellCount);
    this.nextToActivate = new Int32Array(problem.size);
    this.active = Array.from({ length: classCount }, () => []);
    this.paying = new Int32Array(problem.size);
    this.landingCost = new Float64Array(problem.size);
  }

  /**
   * Works backwards through time, and returns false if it was stopped.
   * `charge` is an extra charge, never negative, for landing in each cell.
   */
  fill(multipliers: Float64Array, charge: Float64Array | undefined, shouldStop: () => boolean): boolean {
    const { active, activeFrom, listStart, builder, nodes, nodesOf, paying, landingCost } = this;
    const { classOf } = this.problem.gaps;
    const { firstRemembered } = this.grid;
    const nodeCount = nodes.move.length;
    const betweenPolls = Math.ceil((BETWEEN_POLLS.cells * active.length) / nodeCount);
    this.findActiveCells(multipliers);
    this.store.count = 1;
    listStart.fill(0, (this.lastCell + 1) * nodeCount, (this.lastCell + 2) * nodeCount);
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

      builder.capacity = this.pathsThatFit(cell);
      for (let move = 0; move < nodesOf.length; move++) {
        const ofMove = nodesOf[move];
        if (ofMove.length === 0) continue;
        const payers = this.findPaying(move, cell, multipliers, charge ? charge[cell] : 0);
        for (let nth = 0; nth < ofMove.length; nth++) {
          const node = ofMove[nth];
          const later = listStart[(cell + 1) * nodeCount + agedNode(nodes, node, 1)];
          if (payers === 0 && !forgets) {
            listStart[cell * nodeCount + node] = later;
            continue;
          }
          builder.start(later);
          if (payers > 0) this.findFollowers(node, cell, remembered);
          for (let at = 0; at < payers; at++) {
            const aircraft = paying[at];
            builder.offer(aircraft, (aircraft - first) >>> 0 < 32 ? 1 << aircraft : 0, landingCost[at]);
          }
          listStart[cell * nodeCount + node] = builder.finish(cell, later, kept, forgets);
        }
      }
      if (cell % betweenPolls === betweenPolls - 1 && shouldStop()) return false;
    }
    return true;
  }

  /** The cost of the cheapest path of all, whose landings go to `visit`. */
  followCheapest(visit: (aircraft: number, cell: number) => void): number {
    const { cost, aircraft, cell, rest } = this.store;
    const nodeCount = this.nodes.move.length;
    let cheapest = 0;
    for (let node = 0; node < nodeCount && this.firstCell <= this.lastCell; node++) {
      const entry = this.listStart[this.firstCell * nodeCount + node];
      if (cost[entry] < cost[cheapest]) cheapest = entry;
    }
    for (let entry = cheapest; aircraft[entry] >= 0; entry = rest[entry]) visit(aircraft[entry], cell[entry]);
    return cost[cheapest];
  }

  /**
   * The least cost of a path that lands nobody of the bit set that `state` starts with, and makes move m no sooner
   * than `state[ready + m]`.
   */
  costFrom(state: Int32Array, ready: number): number {
    const { nodes } = this;
    const { cost, used } = this.store;
    const { step, firstRemembered } = this.grid;
    let least = 0;
    for (let move = 0; move < nodes.moveCount; move++) {
      const time = state[ready + move];
      const cell = Math.max(this.firstCell, step === 1 ? time : (time / step) | 0);
      if (cell > this.lastCell) continue;
      const first = firstRemembered[cell];
      const taken = (state[first >> 5] & (-1 << first)) | (state[(first >> 5) + 1] & ~(-1 << first));
      // Any past gives a bound once it is old enough to ask no more than the ready times do.
      const pasts = nodes.pasts[move];
      let bound = -Infinity;
      for (let nth = 0; nth < pasts.length && bound < least; nth++) {
        const { node, held } = pasts[nth];
        let age = 0;
        for (let at = 0; at < held.length; at++) {
          const wait = ((state[ready + held[at].move] / step) | 0) - cell;
          age = Math.max(age, held[at].wait - Math.max(held[at].ownWait, wait));
        }
        let entry = this.listStart[cell * nodes.move.length + agedNode(nodes, node, age)];
        while (cost[entry] < least && (used[entry] & taken) !== 0) entry++;
        if (cost[entry] > bound) bound = cost[entry];
      }
      if (bound < least) least = bound;
    }
    return least;
  }

  private findActiveCells(multipliers: Float64Array): void {
    const { size, costs, availability } = this.problem;
    const { step, cellCount } = this.grid;
    const runways = [...new Set(this.runwayOf)];
    this.lastActiveIn.fill(-1);
    this.firstCell = cellCount;
    this.lastCell = -1;
    for (let aircraft = 0; aircraft < size; aircraft++) {
      const multiplier = multipliers[aircraft];
      if (multiplier <= 0 || !runways.some((runway) => mayUse(availability, aircraft, runway))) continue;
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

  /** Lists shorten as the store fills, and always leave room for one path in each list still to write. */
  private pathsThatFit(cell: number): number {
    const cells = cell - this.firstCell + 1;
    const room = this.store.room / this.nodes.move.length;
    return Math.floor(Math.min(this.pathsPerList, room / cells / JOINT.usualFill, room - cells + 1));
  }

  /** Lists those who gain by that move in that cell, and returns how many they are. */
  private findPaying(move: number, cell: number, multipliers: Float64Array, charge: number): number {
    const { costs, gaps, availability } = this.problem;
    const from = startOfCell(this.grid, cell);
    const to = startOfCell(this.grid, cell + 1) - 1;
    const runway = this.runwayOf[move];
    const group = this.classOf[move];
    if (this.closed[runway][cell] & gaps.operationOfClass[group]) return 0;
    const members = this.active[group];
    let count = 0;
    for (let at = 0; at < members.length; at++) {
      const aircraft = members[at];
      const own = leastCostWithin(costs, aircraft, from, to);
      const landing = own - multipliers[aircraft] + charge;
      if (landing >= 0 || !mayUse(availability, aircraft, runway)) continue;
      this.paying[count] = aircraft;
      this.landingCost[count++] = landing;
    }
    return count;
  }

  /** Readies the paths that may follow that node's landing in that cell. */
  private findFollowers(node: number, cell: number, remembered: number): void {
    const { followers, listStart, nodes, runwayOf } = this;
    const { moveCount } = nodes;
    const leader = nodes.move[node];
    const isSpaced = this.isSpaced[runwayOf[leader]];
    followers.clear();
    for (let move = 0, at = node * moveCount; move < moveCount; move++, at++) {
      let next = cell + nodes.delay[at];
      if (next === cell) continue;
      let follower = nodes.next[at];
      if (isSpaced && runwayOf[move] === runwayOf[leader]) {
        const wait = Math.max(0, this.firstSpacedCell(leader, cell, move) - next);
        next += wait;
        follower = agedNode(nodes, follower, wait);
      }
      if (next <= this.lastCell)
        followers.include(
          listStart[next * nodes.move.length + follower],
          remembered & this.sameOwners(cell, next),
        );
    }
  }

  private firstSpacedCell(leader: number, cell: number, follower: number): number {
    const { gaps } = this.problem;
    const { grid } = this;
    const operations =
      gaps.operationOfClass[this.classOf[leader]] | gaps.operationOfClass[this.classOf[follower]];
    return Math.floor(
      spacedUntil(gaps, this.runwayOf[leader], operations, startOfCell(grid, cell)) / grid.step,
    );
  }
}

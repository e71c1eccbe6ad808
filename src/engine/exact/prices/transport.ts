import { BETWEEN_POLLS } from '../tuning.ts';

/** One aircraft's need of runway time, and what a unit of it costs in each cell from `firstCell` on. */
export interface Need {
  amount: number;
  firstCell: number;
  unitCost: Float64Array;
}

/**
 * Shares out the cells' room at least cost, and returns what a unit more of each would save: the duals of a
 * transportation problem, by successive shortest paths. A need that finds no room is dropped.
 */
export function pricesOfRoom(needs: Need[], capacity: Float64Array, shouldStop: () => boolean): Float64Array {
  const transport = new Transport(needs, capacity);
  for (let need = 0; need < needs.length; need++) {
    if (need % BETWEEN_POLLS.needs === 0 && shouldStop()) break;
    transport.meet(need);
  }
  return transport.price;
}

const NOTHING = 1e-6;

class Transport {
  readonly price: Float64Array;
  private readonly needs: Need[];
  private readonly room: Float64Array;
  /** By cell: how much of it each need holds. */
  private readonly held: Map<number, number>[];
  /** The search, by cell: the need that would move into it, and the cell that this need would leave. */
  private readonly distance: Float64Array;
  private readonly mover: Int32Array;
  private readonly cameFrom: Int32Array;
  private readonly isSettled: Uint8Array;
  private readonly hasMoved: Uint8Array;
  private open: number[] = [];

  constructor(needs: Need[], capacity: Float64Array) {
    this.needs = needs;
    this.room = capacity.slice();
    this.price = new Float64Array(capacity.length);
    this.held = Array.from(capacity, () => new Map());
    this.distance = new Float64Array(capacity.length);
    this.mover = new Int32Array(capacity.length);
    this.cameFrom = new Int32Array(capacity.length);
    this.isSettled = new Uint8Array(capacity.length);
    this.hasMoved = new Uint8Array(needs.length);
  }

  meet(need: number): void {
    const { held, room, mover, cameFrom } = this;
    for (let left = this.needs[need].amount; left > NOTHING;) {
      const free = this.nearestRoom(need);
      if (free < 0) return;
      let amount = Math.min(left, room[free]);
      for (let cell = free; cameFrom[cell] >= 0; cell = cameFrom[cell])
        amount = Math.min(amount, held[cameFrom[cell]].get(mover[cell])!);
      for (let cell = free; cell >= 0; cell = cameFrom[cell]) {
        this.hold(cell, mover[cell], amount);
        if (cameFrom[cell] >= 0) this.hold(cameFrom[cell], mover[cell], -amount);
      }
      room[free] -= amount;
      left -= amount;
    }
  }

  /** Dijkstra's search for a cell with room, or -1. It raises the price of each full cell that is nearer. */
  private nearestRoom(need: number): number {
    const { distance, price, needs } = this;
    distance.fill(Infinity);
    this.isSettled.fill(0);
    this.hasMoved.fill(0);
    this.open = [];
    this.move(need, -1, 0);
    const full: number[] = [];
    while (this.open.length > 0) {
      const cell = this.takeNearest();
      if (this.room[cell] > NOTHING) {
        for (const nearer of full) price[nearer] += distance[cell] - distance[nearer];
        return cell;
      }
      full.push(cell);
      for (const holder of this.held[cell].keys()) {
        if (this.hasMoved[holder]) continue;
        const { unitCost, firstCell } = needs[holder];
        this.move(holder, cell, distance[cell] - price[cell] - unitCost[cell - firstCell]);
      }
    }
    return -1;
  }

  private move(need: number, from: number, base: number): void {
    const { distance, price, isSettled } = this;
    const { firstCell, unitCost } = this.needs[need];
    this.hasMoved[need] = 1;
    for (let at = 0, cell = firstCell; at < unitCost.length; at++, cell++) {
      const reach = base + unitCost[at] + price[cell];
      if (reach >= distance[cell] || isSettled[cell]) continue;
      if (distance[cell] === Infinity) this.open.push(cell);
      distance[cell] = reach;
      this.mover[cell] = need;
      this.cameFrom[cell] = from;
    }
  }

  private takeNearest(): number {
    const { open, distance } = this;
    let nearest = 0;
    for (let at = 1; at < open.length; at++) if (distance[open[at]] < distance[open[nearest]]) nearest = at;
    const cell = open[nearest];
    open[nearest] = open[open.length - 1];
    open.pop();
    this.isSettled[cell] = 1;
    return cell;
  }

  private hold(cell: number, need: number, more: number): void {
    const amount = (this.held[cell].get(need) ?? 0) + more;
    if (amount > NOTHING) this.held[cell].set(need, amount);
    else this.held[cell].delete(need);
  }
}

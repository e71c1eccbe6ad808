export const BYTES_PER_PATH = 24;

/**
 * Lists of paths, each the cheapest first. A dearer path is listed only if it leaves some aircraft free that each
 * cheaper one uses, so a list ends with its first path that uses none. Entry 0 is the path that lands nobody.
 */
export class PathStore {
  count = 1;
  readonly cost: Float64Array;
  /** The aircraft that a path is remembered to land, as bits. */
  readonly used: Int32Array;
  /** Its first landing, and the entry of the rest. */
  readonly aircraft: Int32Array;
  readonly cell: Int32Array;
  readonly rest: Int32Array;

  constructor(capacity: number) {
    this.cost = new Float64Array(capacity + 1);
    this.used = new Int32Array(capacity + 1);
    this.aircraft = new Int32Array(capacity + 1);
    this.cell = new Int32Array(capacity + 1);
    this.rest = new Int32Array(capacity + 1);
    this.aircraft[0] = -1;
  }

  /** How many more paths fit. */
  get room(): number {
    return this.cost.length - this.count;
  }

  /** The cost of the list's last path, which no path of use exceeds. */
  dearestOf(list: number): number {
    while (this.used[list] !== 0) list++;
    return this.cost[list];
  }

  /** Adds a path to the list being written, which starts at `list`, unless a cheaper one uses no more. */
  append(list: number, cost: number, used: number, aircraft: number, cell: number, rest: number): boolean {
    if (isCovered(this.used, list, this.count, used)) return false;
    const entry = this.count++;
    this.cost[entry] = cost;
    this.used[entry] = used;
    this.aircraft[entry] = aircraft;
    this.cell[entry] = cell;
    this.rest[entry] = rest;
    return true;
  }
}

/** Whether some set from `first` up to `end` lies within `used`. */
export function isCovered(sets: Int32Array, first: number, end: number, used: number): boolean {
  for (let at = end - 1; at >= first; at--) if ((sets[at] & ~used) === 0) return true;
  return false;
}

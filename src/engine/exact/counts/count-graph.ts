import { membersByClass } from '../../problem/evened-out.ts';
import { type Gaps, separationOfClasses } from '../../problem/gaps.ts';
import { pickRising } from '../../problem/numbers.ts';
import type { Problem } from '../../problem/problem.ts';

/** One landing on the only runway: its class, after so many of each class, and the cells in which it can be. */
export interface Slot {
  group: number;
  first: number;
  last: number;
  /** Where its cells are in a table of all slots' cells, less `first`. */
  offset: number;
  /** The slots that can come next; none only after the last landing. */
  next: Slot[];
}

export interface CountGraph {
  /** The whole units of time in a cell. Gaps round down to whole cells. */
  step: number;
  /** No slot is after one that can follow it. */
  slots: Slot[];
  cellCount: number;
  /** By class: what one landing adds to the key of the counts. */
  weights: number[];
  /** By that key: the slots that can be taken then. */
  slotsAt: Map<number, Slot[]>;
}

export const cellsBetween = (gaps: Gaps, step: number, leader: number, follower: number): number =>
  (separationOfClasses(gaps, leader, follower) / step) | 0;

/**
 * The k-th of a class lands between the k-th earliest and the k-th latest time of its class. In a queue that leaves
 * little slack, few counts can be reached. Returns nothing if there would be more slots than that.
 */
export function countGraph(problem: Problem, step: number, mostSlots: number): CountGraph | undefined {
  const { size, gaps, availability } = problem;
  const classes = membersByClass(problem);
  const [firsts, lasts] = [availability.earliest, availability.latest].map((edge) =>
    classes.map((members) => Int32Array.from(pickRising(edge, members), (time) => time / step)),
  );
  const weights = [1];
  for (const { length } of classes) weights.push(weights.at(-1)! * (length + 1));
  if (weights.pop()! > Number.MAX_SAFE_INTEGER) return undefined;
  const countOf = (key: number, group: number) =>
    Math.floor(key / weights[group]) % (classes[group].length + 1);
  const gap = (leader: Slot, follower: number) => cellsBetween(gaps, step, leader.group, follower);

  const slotsAt = new Map<number, Slot[]>();
  const all: Slot[] = [];
  let leadersAt = new Map<number, Slot[]>([[0, []]]);
  for (let landed = 0; landed < size; landed++) {
    const later = new Map<number, Slot[]>();
    for (const [key, leaders] of leadersAt) {
      const slots = classes.flatMap((members, group): Slot | [] => {
        const turn = countOf(key, group);
        if (turn === members.length) return [];
        const ready = landed === 0 ? 0 : Math.min(...leaders.map((one) => one.first + gap(one, group)));
        const slot = {
          group,
          first: Math.max(ready, firsts[group][turn]),
          last: lasts[group][turn],
          offset: 0,
          next: [],
        };
        lasts.forEach((times, other) => {
          const its = countOf(key, other) + Number(other === group);
          if (its < times.length) slot.last = Math.min(slot.last, times[its] - gap(slot, other));
        });
        return slot.first <= slot.last ? slot : [];
      });
      for (const leader of leaders) leader.next = slots;
      for (const slot of slots)
        later.set(key + weights[slot.group], [...(later.get(key + weights[slot.group]) ?? []), slot]);
      slotsAt.set(key, slots);
      if (all.push(...slots) > mostSlots) return undefined;
    }
    leadersAt = later;
  }

  // Going backwards, a slot keeps only the times from which the rest can still land.
  const ends = new Set([...leadersAt.values()].flat());
  const isOpen = (slot: Slot) => slot.first <= slot.last;
  let cellCount = 0;
  for (const slot of all.toReversed()) {
    slot.next = slot.next.filter(isOpen);
    if (!ends.has(slot))
      slot.last = Math.min(
        slot.last,
        Math.max(-1, ...slot.next.map((one) => one.last - gap(slot, one.group))),
      );
    if (!isOpen(slot)) continue;
    slot.offset = cellCount - slot.first;
    cellCount += slot.last - slot.first + 1;
  }
  return { step, slots: all.filter(isOpen), cellCount, weights, slotsAt };
}

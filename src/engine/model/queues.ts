import { clashOf, type Placed, type RequiredGaps, requiredGapsOf } from './required-gaps.ts';
import { allowedRunways, breachesOf } from './rules.ts';
import { type Aircraft, dueTimeOf, operationOf, type Scenario } from './scenario.ts';

// An estimate of how the traffic queues, never a schedule: it heeds no latest time, no pinned time and no
// `maxShift`, so that it has an answer where no schedule exists.

export interface QueuedFlight {
  aircraft: Aircraft;
  due: number;
  /** When it could land if there were no other traffic. */
  ready: number;
  served: number;
}

/**
 * The flights in due order, each served as soon as a runway is free, parted wherever nobody is waiting.
 * On each runway, landings keep their turn among landings, and take-offs among take-offs.
 */
export function queuesOf(scenario: Scenario): QueuedFlight[][] {
  const gaps = requiredGapsOf(scenario);
  const inDueOrder = [...scenario.aircraft.entries()]
    .filter(([, { excluded }]) => !excluded)
    .sort(([, a], [, b]) => dueTimeOf(a) - dueTimeOf(b));

  const inTimeOrder: Placed[] = [];
  const lastServed = { arrival: new Map<string, number>(), departure: new Map<string, number>() };
  const queues: QueuedFlight[][] = [];
  let busyUntil = -Infinity;
  for (const [at, aircraft] of inDueOrder) {
    const due = dueTimeOf(aircraft);
    const lastOn = lastServed[operationOf(aircraft)];
    const offers = allowedRunways(scenario, aircraft)
      .filter((runway) => (aircraft.pin?.runway ?? runway) === runway)
      .map((runway) => {
        const ready = openFrom(scenario, { at, runway, time: due });
        const turn = { at, runway, time: Math.max(ready, lastOn.get(runway) ?? ready) };
        return { runway, ready, served: freeFrom(scenario, gaps, inTimeOrder, turn) };
      });
    if (offers.length === 0) continue;
    const { runway, served } = offers.reduce((best, offer) => (offer.served < best.served ? offer : best));
    lastOn.set(runway, served);
    insertInTimeOrder(inTimeOrder, { at, runway, time: served });
    const ready = Math.min(...offers.map((offer) => offer.ready));
    if (served === ready && due > busyUntil) queues.push([]);
    queues.at(-1)!.push({ aircraft, due, ready, served });
    busyUntil = Math.max(busyUntil, served);
  }
  return queues;
}

/** The first time from then on that is neither closed to the flight nor frozen. */
function openFrom(scenario: Scenario, { at, runway, time }: Placed): number {
  for (const breach of breachesOf(scenario, scenario.aircraft[at], { runway, time })) {
    if (breach.kind === 'frozen') return openFrom(scenario, { at, runway, time: breach.until });
    if (breach.kind === 'closure') return openFrom(scenario, { at, runway, time: breach.closure.to });
  }
  return time;
}

/** The first open time from then on that is clear of all who have been served. */
export function freeFrom(
  scenario: Scenario,
  gaps: RequiredGaps,
  inTimeOrder: Placed[],
  from: Placed,
): number {
  let slot = from;
  for (;;) {
    slot = { ...slot, time: openFrom(scenario, slot) };
    let clear = slot.time;
    const end = firstAfter(inTimeOrder, slot.time + gaps.longest);
    for (let nth = firstAfter(inTimeOrder, slot.time - gaps.longest); nth < end; nth++) {
      const other = inTimeOrder[nth];
      const clash = clashOf(gaps, other, slot);
      if (!clash) continue;
      const { leader, needed } = clash;
      // Too close ahead of another, it is tried again just behind.
      const behind = other.time + (leader === other ? needed.gap : 1);
      clear = Math.max(clear, needed.rule === 'spacing' ? Math.min(behind, needed.spacing.to) : behind);
    }
    if (clear === slot.time) return clear;
    slot.time = clear;
  }
}

export function insertInTimeOrder(inTimeOrder: Placed[], placed: Placed): void {
  inTimeOrder.splice(firstAfter(inTimeOrder, placed.time), 0, placed);
}

function firstAfter(inTimeOrder: Placed[], time: number): number {
  let [low, high] = [0, inTimeOrder.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (inTimeOrder[middle].time > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

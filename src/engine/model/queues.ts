import { allowedRunways, isDuring } from './rules.ts';
import { type Aircraft, type Closure, dueTimeOf, type Scenario } from './scenario.ts';
import { requiredGapsOf } from './required-gaps.ts';

// An estimate of how the traffic queues, never a schedule: it heeds no latest time and no pinned time,
// so that it has an answer where no schedule exists.

export interface QueuedFlight {
  aircraft: Aircraft;
  due: number;
  /** When it could land if there were no other traffic. */
  ready: number;
  served: number;
}

/** The flights in due order, each served as soon as a runway is free, parted wherever nobody is waiting. */
export function queuesOf(scenario: Scenario): QueuedFlight[][] {
  const gaps = requiredGapsOf(scenario);
  const runways = scenario.runways.map(({ id, closures = [] }) => ({
    id,
    closures: closures.toSorted((a, b) => a.from - b.from),
  }));
  const inDueOrder = [...scenario.aircraft.entries()]
    .filter(([, { excluded }]) => !excluded)
    .sort(([, a], [, b]) => dueTimeOf(a) - dueTimeOf(b));

  const lastOn = new Map<string, { at: number; time: number }>();
  const queues: QueuedFlight[][] = [];
  let busyUntil = -Infinity;
  for (const [at, aircraft] of inDueOrder) {
    const due = dueTimeOf(aircraft);
    const allowed = allowedRunways(scenario, aircraft);
    const offers = runways
      .filter(({ id }) => allowed.includes(id) && (aircraft.pin?.runway ?? id) === id)
      .map(({ id, closures }) => {
        const gapsEnd = [...lastOn].map(([runway, last]) => {
          const gap = gaps.between(last.at, runway, at, id);
          return gap > 0 ? last.time + gap : due;
        });
        return { id, ready: openFrom(due, closures), served: openFrom(Math.max(due, ...gapsEnd), closures) };
      });
    if (offers.length === 0) continue;
    const { id, served } = offers.reduce((best, offer) => (offer.served < best.served ? offer : best));
    lastOn.set(id, { at, time: served });
    const ready = Math.min(...offers.map((offer) => offer.ready));
    if (served === ready && due > busyUntil) queues.push([]);
    queues.at(-1)!.push({ aircraft, due, ready, served });
    busyUntil = Math.max(busyUntil, served);
  }
  return queues;
}

const openFrom = (time: number, inOrder: Closure[]) =>
  inOrder.reduce((open, closure) => (isDuring(closure, open) ? closure.to : open), time);

import { type Breach, breachesOf } from './rules.ts';
import { type Aircraft, callsignOf, type Scenario } from './scenario.ts';
import { type Landing, landingCost, roundCost } from './schedule.ts';
import { type RequiredGaps, requiredGapsOf } from './required-gaps.ts';

/** A rule that the landing would break if it alone moved one unit towards its target. */
export type Hold =
  | Breach
  /** On its own runway or a dependent one, exactly the required `gap` away. */
  | { kind: 'leader' | 'follower'; other: ExplainedLanding; gap: number };

export interface ExplainedLanding extends Landing {
  aircraft: Aircraft;
  /** The aircraft's place in the scenario's list. */
  at: number;
  callsign: string;
  /** From 1, over all runways. */
  order: number;
  /** The landing before it on its runway. */
  previous?: { id: string; gap: number; required: number };
  /** From the target to the landing: time to lose if positive, to gain if negative. */
  deviation: number;
  cost: number;
  /** Empty when it is on target, or when nothing stops it from moving closer. */
  holds: Hold[];
}

/** Explains a safe schedule, in landing order. Landings of unknown aircraft are passed over. */
export function explainSchedule(scenario: Scenario, landings: readonly Landing[]): ExplainedLanding[] {
  const gaps = requiredGapsOf(scenario);
  const placeOf = new Map(scenario.aircraft.map(({ id }, at) => [id, at]));
  const laneOf = new Map(scenario.runways.map(({ id }, lane) => [id, lane]));
  const inOrder = landings
    .filter(({ id }) => placeOf.has(id))
    .sort((a, b) => a.time - b.time || (laneOf.get(a.runway) ?? 0) - (laneOf.get(b.runway) ?? 0))
    .map(({ id, runway, time }, index): ExplainedLanding => {
      const at = placeOf.get(id)!;
      const aircraft = scenario.aircraft[at];
      return {
        id,
        runway,
        time,
        aircraft,
        at,
        callsign: callsignOf(aircraft),
        order: index + 1,
        deviation: time - aircraft.target,
        cost: roundCost(landingCost(aircraft, time)),
        holds: [],
      };
    });

  const lastOn = new Map<string, ExplainedLanding>();
  for (const landing of inOrder) {
    const before = lastOn.get(landing.runway);
    lastOn.set(landing.runway, landing);
    if (before) {
      const required = gapBetween(gaps, before, landing);
      landing.previous = { id: before.id, gap: landing.time - before.time, required };
    }
    if (landing.deviation === 0) continue;
    landing.holds = [...ownHolds(scenario, landing), ...trafficHolds(gaps, inOrder, landing)];
  }
  return inOrder;
}

/**
 * The landings that hold this one through each other, nearest first. The last is the head of the
 * queue: it is on target, or held by something other than traffic on that side.
 */
export function queueOf(landing: ExplainedLanding): ExplainedLanding[] {
  const side = landing.deviation > 0 ? 'leader' : 'follower';
  const queue: ExplainedLanding[] = [];
  for (let [hold] = landing.holds; hold?.kind === side; [hold] = hold.other.holds) queue.push(hold.other);
  return queue;
}

/** A pin comes first, since it would hold the landing even without the rest. */
function ownHolds(scenario: Scenario, { aircraft, runway, time, deviation }: ExplainedLanding): Hold[] {
  const breaches = breachesOf(scenario, aircraft, { runway, time: time - Math.sign(deviation) });
  return breaches.sort((a, b) => Number(b.kind === 'pinned-time') - Number(a.kind === 'pinned-time'));
}

/** Looks past the neighbour: a matrix may ask more of a pair than of the steps between them. */
function* trafficHolds(
  gaps: RequiredGaps,
  inOrder: ExplainedLanding[],
  landing: ExplainedLanding,
): Generator<Hold> {
  const late = landing.deviation > 0;
  const step = late ? -1 : 1;
  for (let index = landing.order - 1 + step; index >= 0 && index < inOrder.length; index += step) {
    const other = inOrder[index];
    const gap = Math.abs(landing.time - other.time);
    if (gap > gaps.longest) return;
    const required = late ? gapBetween(gaps, other, landing) : gapBetween(gaps, landing, other);
    if (required > 0 && gap === required) yield { kind: late ? 'leader' : 'follower', other, gap };
  }
}

const gapBetween = (gaps: RequiredGaps, leader: ExplainedLanding, follower: ExplainedLanding) =>
  gaps.between(leader.at, leader.runway, follower.at, follower.runway);

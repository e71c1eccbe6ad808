import { type Overtaking, overtakingOf } from './overtaking.ts';
import {
  clashOf,
  type Placed,
  type RequiredGap,
  type RequiredGaps,
  requiredGapsOf,
} from './required-gaps.ts';
import { type Breach, breachesOf } from './rules.ts';
import { type Aircraft, callsignOf, type Scenario } from './scenario.ts';
import { type Landing, landingCost, roundCost } from './schedule.ts';

/** A rule that the landing would break if it alone moved one unit towards its target. */
export type Hold = Breach | TrafficHold | ShiftHold;

/** The `other` would be its leader or its follower, with less than the `gap` between them. */
export type TrafficHold = { kind: 'leader' | 'follower'; other: ExplainedLanding } & RequiredGap;

/** To change places with the flight `passed` would take one of them, or one between them, over `maxShift`. */
export interface ShiftHold {
  kind: 'shift';
  limit: number;
  passed: ExplainedLanding;
  /** The flight that would be over the limit. */
  strained: ExplainedLanding;
}

/** Another runway that is not for this flight's operation: at all, or at its time. */
export interface BarredRunway {
  runway: string;
  breach: Extract<Breach, { kind: 'runway-mode' | 'closure' }>;
}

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
  /** Only under `maxShift`, and for a flight that it counts. */
  overtaking?: Overtaking;
  /** Why it may not pass the nearest flight that holds it, where `maxShift` is the reason. */
  keptInTurn?: ShiftHold;
  /** Empty when it is on target. */
  barredRunways: BarredRunway[];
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
        barredRunways: [],
      };
    });

  if (scenario.maxShift !== undefined) {
    const counts = overtakingOf(scenario, inOrder);
    for (const landing of inOrder) landing.overtaking = counts.get(landing.at);
  }

  const lastOn = new Map<string, ExplainedLanding>();
  for (const landing of inOrder) {
    const before = lastOn.get(landing.runway);
    lastOn.set(landing.runway, landing);
    if (before) {
      const required = gaps.longestOf(before, landing).gap;
      landing.previous = { id: before.id, gap: landing.time - before.time, required };
    }
    if (landing.deviation === 0) continue;
    const traffic = [...trafficHolds(gaps, inOrder, landing)];
    const shift = shiftHold(scenario, inOrder, landing, landing.time);
    landing.holds = [...ownHolds(scenario, landing), ...traffic, ...(shift ? [shift] : [])];
    if (!shift && traffic.length > 0)
      landing.keptInTurn = shiftHold(scenario, inOrder, landing, traffic[0].other.time);
    landing.barredRunways = barredRunways(scenario, landing);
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
  for (let [hold] = landing.holds; hold?.kind === side; [hold] = hold.other.holds) {
    queue.push(hold.other);
    // One that is off target the other way is pressed back towards this one.
    if (hold.other.deviation * landing.deviation < 0) break;
  }
  return queue;
}

/** The other flight in a hold, if there is one. */
export const flightBehind = (hold: Hold): ExplainedLanding | undefined =>
  hold.kind === 'shift' ? hold.passed : 'other' in hold ? hold.other : undefined;

/** A pin comes first, since it would hold the landing even without the rest. */
function ownHolds(scenario: Scenario, { aircraft, runway, time, deviation }: ExplainedLanding): Hold[] {
  const breaches = breachesOf(scenario, aircraft, { runway, time: time - Math.sign(deviation) });
  return breaches.sort((a, b) => Number(b.kind === 'pinned-time') - Number(a.kind === 'pinned-time'));
}

const stepped = ({ at, runway, deviation }: ExplainedLanding, from: number): Placed => ({
  at,
  runway,
  time: from - Math.sign(deviation),
});

/** The landings on the side of its target, nearest first, and before them any at its very moment. */
function* towardsTarget(inOrder: ExplainedLanding[], landing: ExplainedLanding): Generator<ExplainedLanding> {
  const step = -Math.sign(landing.deviation);
  let index = landing.order - 1;
  while (inOrder[index - step]?.time === landing.time) index -= step;
  for (; index >= 0 && index < inOrder.length; index += step)
    if (inOrder[index] !== landing) yield inOrder[index];
}

/** Looks past the neighbour: a matrix may ask more of a pair than of the steps between them. */
function* trafficHolds(
  gaps: RequiredGaps,
  inOrder: ExplainedLanding[],
  landing: ExplainedLanding,
): Generator<TrafficHold> {
  const moved = stepped(landing, landing.time);
  for (const other of towardsTarget(inOrder, landing)) {
    if (Math.abs(landing.time - other.time) > gaps.longest) return;
    const clash = landing.deviation > 0 ? clashOf(gaps, other, moved) : clashOf(gaps, moved, other);
    if (clash) yield { kind: clash.leader === moved ? 'follower' : 'leader', other, ...clash.needed };
  }
}

/** What `maxShift` says if the landing alone moves towards its target, to just beyond a time. */
function shiftHold(
  scenario: Scenario,
  inOrder: ExplainedLanding[],
  landing: ExplainedLanding,
  beyond: number,
): ShiftHold | undefined {
  const { maxShift: limit } = scenario;
  if (limit === undefined || !landing.overtaking) return undefined;
  const [own, theirs] =
    landing.deviation > 0 ? (['overtakes', 'overtakenBy'] as const) : (['overtakenBy', 'overtakes'] as const);
  const moved = stepped(landing, beyond);
  let count = landing.overtaking[own];
  for (const passed of towardsTarget(inOrder, landing)) {
    if (Math.abs(passed.time - landing.time) > Math.abs(beyond - landing.time)) break;
    if (!overtakingOf(scenario, [moved, passed]).get(landing.at)![own]) continue;
    if (++count > limit) return { kind: 'shift', limit, passed, strained: landing };
    if (passed.overtaking![theirs] >= limit) return { kind: 'shift', limit, passed, strained: passed };
  }
  return undefined;
}

function barredRunways(
  scenario: Scenario,
  { aircraft, runway: own, time }: ExplainedLanding,
): BarredRunway[] {
  return scenario.runways.flatMap(({ id: runway, operation, closures }) => {
    if (runway === own || !(operation ?? closures?.some((closure) => closure.operation))) return [];
    const [breach] = breachesOf(scenario, aircraft, { runway, time });
    const isForOthers =
      breach?.kind === 'runway-mode' || (breach?.kind === 'closure' && breach.closure.operation);
    return isForOthers ? [{ runway, breach }] : [];
  });
}

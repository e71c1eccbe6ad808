import { allowedRunways, type Breach, breachesOf, closureAt } from './rules.ts';
import type { Aircraft, Scenario } from './scenario.ts';
import type { Landing } from './schedule.ts';
import { clashOf, type RequiredGap, requiredGapsOf } from './required-gaps.ts';

/** Why an aircraft cannot be pinned at a time and runway. */
export type DropRefusal = Breach | PinInTheWay;

interface PinInTheWay {
  kind: 'pin-in-the-way';
  other: Aircraft;
  otherTime: number;
  /** Whether the drop would follow the other. */
  behind: boolean;
  gap: number;
  needed: RequiredGap;
}

/**
 * Makes a judge of whether an aircraft may be pinned at a time and runway. It refuses only what no
 * re-solve could mend, and the frozen past: other landings make way, unless their time is pinned.
 */
export function dropJudge(scenario: Scenario): (drop: Landing) => DropRefusal | undefined {
  const gaps = requiredGapsOf(scenario);
  const placeOf = new Map(scenario.aircraft.map(({ id }, at) => [id, at]));
  const pinned = scenario.aircraft.flatMap((aircraft, at) => {
    const time = aircraft.pin?.time;
    if (time === undefined || aircraft.excluded) return [];
    return [{ aircraft, at, time, runways: runwaysOpenTo(scenario, aircraft, time) }];
  });

  function pinInTheWay(at: number, { runway, time }: Landing): PinInTheWay | undefined {
    for (const other of pinned) {
      const gap = Math.abs(time - other.time);
      if (other.at === at || gap >= gaps.longest || other.runways.length === 0) continue;
      const clashes = other.runways.flatMap(
        (its) => clashOf(gaps, { at: other.at, runway: its, time: other.time }, { at, runway, time }) ?? [],
      );
      // A pin without a runway leaves that aircraft free to take whichever asks least.
      if (clashes.length < other.runways.length) continue;
      const { follower, needed } = clashes.reduce((a, b) => (b.needed.gap < a.needed.gap ? b : a));
      const behind = follower.at === at;
      return { kind: 'pin-in-the-way', other: other.aircraft, otherTime: other.time, behind, gap, needed };
    }
    return undefined;
  }

  return (drop) => {
    const at = placeOf.get(drop.id);
    if (at === undefined) throw new RangeError(`"${drop.id}" is not an aircraft of the scenario`);
    // The drop replaces its own pin. A pinned time may be put right in the frozen past, but nothing new is dragged there.
    const aircraft = scenario.aircraft[at];
    const pin = aircraft.pin?.time === undefined ? undefined : { time: drop.time };
    const breaches = breachesOf(scenario, { ...aircraft, pin }, drop);
    // No other time would mend a wrong runway, so that is said first.
    return breaches.find((breach) => 'allowed' in breach) ?? breaches.at(0) ?? pinInTheWay(at, drop);
  };
}

function runwaysOpenTo(scenario: Scenario, aircraft: Aircraft, time: number): string[] {
  const runways =
    aircraft.pin?.runway === undefined ? allowedRunways(scenario, aircraft) : [aircraft.pin.runway];
  return runways.filter((runway) => !closureAt(scenario, aircraft, runway, time));
}

import { min } from 'd3';
import type { Schedule } from '../../engine/model/compare.ts';
import { type ExplainedLanding, explainSchedule } from '../../engine/model/explain.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import { requiredGapsOf } from '../../engine/model/required-gaps.ts';

interface Explained {
  schedule: ExplainedLanding[];
  landingOf: Map<string, ExplainedLanding>;
  /** By id, the separation that must follow a landing. */
  separations: Map<string, number>;
}

export const NO_SCHEDULE: Explained = { schedule: [], landingOf: new Map(), separations: new Map() };

/** A schedule outlives many edits of the draft, and is explained once. */
const known = new WeakMap<Schedule['landings'], Explained>();

export function explained({ scenario, landings }: Schedule): Explained {
  const found = known.get(landings);
  if (found) return found;
  const schedule = explainSchedule(scenario, landings);
  const landingOf = new Map(schedule.map((landing) => [landing.id, landing]));
  const made = { schedule, landingOf, separations: separationsBehind(scenario, schedule) };
  known.set(landings, made);
  return made;
}

/** What the next on the runway must keep; for the last, the least that any follower would. */
function separationsBehind(scenario: Scenario, schedule: ExplainedLanding[]): Map<string, number> {
  const gaps = requiredGapsOf(scenario);
  const behind = new Map<string, number>();
  for (const { previous } of schedule) if (previous) behind.set(previous.id, previous.required);
  for (const { id, at, runway } of schedule) {
    if (behind.has(id)) continue;
    const least = min(schedule, (other) =>
      other.id === id ? undefined : gaps.between(at, runway, other.at, runway),
    );
    behind.set(id, least ?? 0);
  }
  return behind;
}

import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import type { Effort } from './budget.ts';
import type { Lineup } from './lineup.ts';
import { overshootLineup } from './overshoot.ts';
import { retime } from './stretch.ts';

/** One search of a window about that position, which returns where the window ended. */
export type WindowSearch = (lineup: Lineup, position: number) => number;

/** Passes that bring the plan no nearer, after which it is given up. */
const PATIENCE = 500;
/** The cause of an overshoot may lie this many landings before it. */
const REACH = 24;
/** One pass in so many goes back to where the queue began, to save time all along it. */
const WIDE_EVERY = 2;
const WEIGHT_GROWTH = 0.2;

/**
 * Searches the overshoot of latest times away, unless the work or the patience is spent first. An aircraft
 * weighs more for each pass that leaves it too late, until others give way to it: that shakes the search loose.
 */
export function findSafePlan(problem: Problem, effort: Effort, searchAbout: WindowSearch): Plan | undefined {
  const draft = overshootLineup(problem);
  const { size, latePenalty } = draft.problem;
  let nearest = Infinity;
  for (let passes = 0, fruitless = 0; fruitless < PATIENCE; passes++, fruitless++) {
    retime(draft, effort);
    let overshoot = 0;
    const suspects = passes % WIDE_EVERY === 0 ? busyRunsIntoOvershoot(draft) : undefined;
    for (let at = 0, next = 0; at < size; at++) {
      if (at < next || !(suspects?.[at] ?? draft.costAt(at))) continue;
      if (effort.exhausted) break;
      next = searchAbout(draft, suspects || effort.chance(0.7) ? at : Math.max(0, at - effort.below(REACH)));
    }
    draft.aircraft.forEach((aircraft, at) => {
      if (draft.costAt(at) === 0) return;
      overshoot += draft.costAt(at) / latePenalty[aircraft];
      latePenalty[aircraft] += WEIGHT_GROWTH;
    });
    if (overshoot === 0) return draft.plan;
    if (effort.exhausted) break;
    if (Math.round(overshoot) < nearest) [nearest, fruitless] = [Math.round(overshoot), 0];
  }
  return undefined;
}

/** By position: 1 if the landing overshoots, or is in a queue that runs unbroken into one that does. */
function busyRunsIntoOvershoot(draft: Lineup): Uint8Array {
  const { size, earliest, runwayCount } = draft.problem;
  const suspects = new Uint8Array(size);
  for (let at = size - 1, pressure = 0; at >= 0; at--) {
    const waits = draft.timeAt(at) > earliest[draft.aircraft[at]];
    pressure = draft.costAt(at) > 0 || (waits && pressure > 0) ? 3 * runwayCount : pressure - 1;
    suspects[at] = Number(pressure > 0);
  }
  return suspects;
}

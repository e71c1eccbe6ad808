import { widthFor } from '../coevolution/genome.ts';
import { closureCount, nextOpenTime } from '../problem/closures.ts';
import { limitsShifts } from '../problem/fairness.ts';
import { type Gaps, readyAfter } from '../problem/gaps.ts';
import { excessShifts } from '../problem/overtaking.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { WORK_BETWEEN_POLLS } from './tuning.ts';

/** How much more time two landings need between them: 0 if they are safely apart. */
function shortfall(gaps: Gaps, { time, runway }: Plan, one: number, other: number): number {
  const leader = time[one] <= time[other] ? one : other;
  const follower = one + other - leader;
  const ready = readyAfter(gaps, leader, runway[leader], time[leader], follower, runway[follower]);
  return Math.max(0, ready - time[follower]);
}

/**
 * Makes the paper's measure of a plan: the squares of the time by which each pair is too close, and
 * each landing is short of a closure's end; a place past the shift limit counts as one longest gap.
 * Windows and runways are not looked at: the genes keep them.
 * One measure of a huge plan can take long, so it polls `shouldStop`, and then gives up with Infinity.
 */
export function violationMeter(problem: Problem, shouldStop: () => boolean): (plan: Plan) => number {
  const { gaps, availability, fairness } = problem;
  const everyone = [...problem.ids.keys()];
  // Landings are filed in a ring of slots as long as the longest gap: only neighbouring slots can clash.
  const lastInSlot = new Int32Array(1 << widthFor(4 * problem.size));
  const previousInSlot = new Int32Array(problem.size);
  const wrap = lastInSlot.length - 1;
  let work = 0;

  return (plan) => {
    let violation = 0;
    lastInSlot.fill(-1);
    for (let aircraft = 0; aircraft < problem.size; aircraft++) {
      if (work > WORK_BETWEEN_POLLS) {
        if (shouldStop()) return Infinity;
        work = 0;
      }
      const time = plan.time[aircraft];
      const closedFor = nextOpenTime(availability, aircraft, plan.runway[aircraft], time) - time;
      violation += closedFor * closedFor;
      work += 1 + closureCount(availability, plan.runway[aircraft]);

      const slot = Math.floor(time / gaps.longestGap) & wrap;
      for (let near = slot - 1; near <= slot + 1; near++) {
        for (let other = lastInSlot[near & wrap]; other >= 0; other = previousInSlot[other]) {
          const missing = shortfall(gaps, plan, other, aircraft);
          violation += missing * missing;
          work++;
        }
      }
      previousInSlot[aircraft] = lastInSlot[slot];
      lastInSlot[slot] = aircraft;
    }
    if (!limitsShifts(fairness)) return violation;
    const excess = excessShifts(fairness, everyone, plan.time);
    work += excess.reduce((sum, places) => sum + places, 0);
    return excess.reduce((sum, places) => sum + (places * gaps.longestGap) ** 2, violation);
  };
}

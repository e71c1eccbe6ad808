import type { Plan } from '../../problem/plan.ts';
import { gapBetween, mayUse, nextOpenTime, type Problem } from '../../problem/problem.ts';
import { GapNetwork } from './gap-network.ts';
import type { SearchOutcome } from '../labels/label-search.ts';
import { firstTwins } from '../../problem/symmetry.ts';

const UNDECIDED = -1;
const NODES_BETWEEN_POLLS = 256;

/**
 * Branch and bound on clashes, for a few aircraft. All start at their targets; where two clash, one or the
 * other must go first. Its work does not grow with the length of a window or the fineness of time, and it
 * needs no triangle inequality, so it settles what the label search finds hard.
 * `ceilingBelow` gives the bound that proves a plan of some cost.
 */
export function searchClashes(
  problem: Problem,
  firstCeiling: number,
  ceilingBelow: (cost: number) => number,
  nodeBudget: number,
  shouldStop: () => boolean,
): SearchOutcome {
  const { size, runwayCount, earlyPenalty, latePenalty } = problem;
  const network = new GapNetwork(problem);
  const { time, zero } = network;
  const twins = firstTwins(problem);
  const runway = new Int32Array(size).fill(UNDECIDED);
  if (runwayCount === 1) runway.fill(0);
  let ceiling = firstCeiling;
  let best: Plan | undefined;
  let nodesLeft = nodeBudget;

  function visit(depth: number): void {
    if (--nodesLeft % NODES_BETWEEN_POLLS === 0 && shouldStop()) nodesLeft = -1;
    if (nodesLeft < 0) return;

    let [leader, follower, worst] = [-1, -1, -1];
    for (let a = 0; a < size; a++) {
      if (runway[a] === UNDECIDED) continue;
      const reopens = nextOpenTime(problem, runway[a], time[a]);
      if (reopens > time[a]) return avoidClosure(depth, a, reopens);
      for (let b = 0; b < a; b++) {
        if (runway[b] === UNDECIDED) continue;
        const [aFirst, bFirst] = [shortfall(a, b), shortfall(b, a)];
        if (aFirst <= 0 || bFirst <= 0) continue;
        const harm = Math.min(aFirst * rate(a, b), bFirst * rate(b, a)) + Math.min(aFirst, bFirst) * 1e-6;
        if (harm <= worst) continue;
        worst = harm;
        leader = aFirst * rate(a, b) <= bFirst * rate(b, a) ? a : b;
        follower = a + b - leader;
      }
    }
    if (leader >= 0) return separate(depth, leader, follower);

    const next = mostCrowded();
    if (next >= 0) return chooseRunway(depth, next);
    best = { runway: runway.slice(), time: time.slice(0, size) };
    ceiling = ceilingBelow(network.cost);
  }

  const gap = (a: number, b: number) => gapBetween(problem, a, runway[a], b, runway[b]);
  const shortfall = (a: number, b: number) => time[a] + gap(a, b) - time[b];
  /** About what it costs to part them by one unit. */
  const rate = (a: number, b: number) => Math.min(earlyPenalty[a], latePenalty[b]) + latePenalty[b];

  function attempt(depth: number, a: number, b: number, least: number): void {
    if (nodesLeft >= 0 && network.demand(a, b, least, ceiling)) visit(depth + 1);
    network.restore(depth);
  }

  function separate(depth: number, a: number, b: number): void {
    network.save(depth);
    attempt(depth, a, b, gap(a, b));
    attempt(depth, b, a, gap(b, a));
  }

  function avoidClosure(depth: number, aircraft: number, reopens: number): void {
    const { from } = problem.closures[runway[aircraft]].find(({ to }) => to === reopens)!;
    network.save(depth);
    attempt(depth, zero, aircraft, reopens);
    attempt(depth, aircraft, zero, 1 - from);
  }

  /** The aircraft without a runway that is nearest to others, or -1. */
  function mostCrowded(): number {
    let [found, most] = [-1, -1];
    for (let a = 0; a < size; a++) {
      if (runway[a] !== UNDECIDED) continue;
      let crowding = 0;
      for (let b = 0; b < size; b++) {
        const overlap = Math.max(0, problem.longestGap - Math.abs(time[a] - time[b]));
        crowding += overlap * (runway[b] === UNDECIDED ? 1 : 4);
      }
      if (crowding > most) [found, most] = [a, crowding];
    }
    return found;
  }

  function chooseRunway(depth: number, aircraft: number): void {
    // Of twin runways that are still empty, one stands for all.
    let emptyTwinsTried = 0;
    for (let choice = 0; choice < runwayCount && network.cost < ceiling; choice++) {
      if (!mayUse(problem, aircraft, choice)) continue;
      if (!runway.includes(choice)) {
        if ((emptyTwinsTried >> twins[choice]) & 1) continue;
        emptyTwinsTried |= 1 << twins[choice];
      }
      runway[aircraft] = choice;
      visit(depth + 1);
      runway[aircraft] = UNDECIDED;
    }
  }

  if (ceiling > 0) visit(0);
  return { plan: best, missedBound: nodesLeft < 0 ? 0 : Infinity };
}

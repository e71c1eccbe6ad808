import { mayUse } from '../../problem/availability.ts';
import { lastOpenTime, nextOpenTime } from '../../problem/closures.ts';
import { earlyRate, lateRate } from '../../problem/costs.ts';
import { limitsShifts } from '../../problem/fairness.ts';
import { gapBetween, operationsOfPair } from '../../problem/gaps.ts';
import type { Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { firstInterchangeable } from '../../problem/properties.ts';
import { bindsAll, type SpacedPeriod, spacingsOn } from '../../problem/spacings.ts';
import type { SearchOutcome } from '../outcome.ts';
import { BETWEEN_POLLS, CLASHES } from '../tuning.ts';
import { GapNetwork } from './gap-network.ts';
import { Overtakings } from './overtakings.ts';

const UNDECIDED = -1;

/**
 * Disjunctive branch and bound, for a few aircraft. All start at their cheapest times; where two clash, one or the
 * other must go first. Its work does not grow with the length of a window or the fineness of time, and it
 * needs no triangle inequality, so it settles what the label search finds hard.
 * `cutoffBelow` gives the bound that proves a plan of some cost.
 */
export function searchClashes(
  problem: Problem,
  firstCutoff: number,
  cutoffBelow: (cost: number) => number,
  nodeBudget: number,
  shouldStop: () => boolean,
): SearchOutcome {
  const { size, runwayCount, costs, gaps, availability, fairness } = problem;
  const network = new GapNetwork(problem);
  const { time, zero } = network;
  const kindOf = firstInterchangeable(problem);
  const runway = new Int32Array(size).fill(UNDECIDED);
  if (runwayCount === 1) runway.fill(0);
  const overtakings = limitsShifts(fairness) ? new Overtakings(fairness, size) : undefined;
  let cutoff = firstCutoff;
  let best: Plan | undefined;
  let nodesLeft = nodeBudget;

  function visit(depth: number): void {
    if (--nodesLeft % BETWEEN_POLLS.nodes === 0 && shouldStop()) nodesLeft = -1;
    if (nodesLeft < 0) return;

    const outOfTurn = overtakings?.toDecide(time);
    if (outOfTurn) return decideTurn(depth, ...outOfTurn);

    let [leader, follower, worst] = [-1, -1, -1];
    for (let a = 0; a < size; a++) {
      if (runway[a] === UNDECIDED) continue;
      const reopens = nextOpenTime(availability, a, runway[a], time[a]);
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

    for (let a = 0; a < size; a++) {
      for (const spacing of runway[a] === UNDECIDED ? [] : spacingsOn(gaps, runway[a])) {
        const b = tooCloseBehind(a, spacing);
        if (b >= 0) return space(depth, a, b, spacing);
      }
    }

    const next = mostCrowded();
    if (next >= 0) return chooseRunway(depth, next);
    best = { runway: runway.slice(), time: time.slice(0, size) };
    cutoff = cutoffBelow(network.cost);
  }

  const gap = (a: number, b: number) => gapBetween(gaps, a, runway[a], b, runway[b]);
  const shortfall = (a: number, b: number) => time[a] + gap(a, b) - time[b];
  /** About what it costs to part them by one unit. */
  const rate = (a: number, b: number) =>
    Math.min(earlyRate(costs, a), lateRate(costs, b)) + lateRate(costs, b);

  function attempt(depth: number, a: number, b: number, least: number): void {
    if (nodesLeft >= 0 && network.demand(a, b, least, cutoff)) visit(depth + 1);
    network.restore(depth);
  }

  function separate(depth: number, a: number, b: number): void {
    network.save(depth);
    attempt(depth, a, b, gap(a, b));
    attempt(depth, b, a, gap(b, a));
  }

  /** An aircraft behind `a` on its runway that breaks this spacing with it, or -1. */
  function tooCloseBehind(a: number, spacing: SpacedPeriod): number {
    if (time[a] < spacing.from) return -1;
    const clear = Math.min(time[a] + spacing.gap, spacing.to);
    return runway.findIndex(
      (own, b) =>
        own === runway[a] &&
        time[a] < time[b] &&
        time[b] < clear &&
        bindsAll(spacing, operationsOfPair(gaps, a, b)),
    );
  }

  /** Whichever goes first, they keep the gap, or the first is before the period, or the second is after it. */
  function space(depth: number, a: number, b: number, spacing: SpacedPeriod): void {
    network.save(depth);
    for (const [first, second] of [
      [a, b],
      [b, a],
    ]) {
      attempt(depth, first, second, spacing.gap);
      for (const [one, other, least] of [
        [zero, second, spacing.to],
        [first, zero, 1 - spacing.from],
      ]) {
        if (network.demand(first, second, gap(first, second), cutoff)) attempt(depth, one, other, least);
        else network.restore(depth);
      }
    }
  }

  function decideTurn(depth: number, overtaker: number, overtaken: number): void {
    network.save(depth);
    overtakings!.grant(overtaker, overtaken, () => attempt(depth, overtaker, overtaken, 1));
    attempt(depth, overtaken, overtaker, 0);
  }

  function avoidClosure(depth: number, aircraft: number, reopens: number): void {
    const lastOpen = lastOpenTime(availability, aircraft, runway[aircraft], time[aircraft]);
    network.save(depth);
    attempt(depth, zero, aircraft, reopens);
    attempt(depth, aircraft, zero, -lastOpen);
  }

  /** The aircraft without a runway that is nearest to others, or -1. */
  function mostCrowded(): number {
    let [found, most] = [-1, -1];
    for (let a = 0; a < size; a++) {
      if (runway[a] !== UNDECIDED) continue;
      let crowding = 0;
      for (let b = 0; b < size; b++) {
        const overlap = Math.max(0, gaps.longestGap - Math.abs(time[a] - time[b]));
        crowding += overlap * (runway[b] === UNDECIDED ? 1 : CLASHES.placedWeight);
      }
      if (crowding > most) [found, most] = [a, crowding];
    }
    return found;
  }

  function chooseRunway(depth: number, aircraft: number): void {
    // Of interchangeable runways that are still empty, one stands for all.
    let emptyKindsTried = 0;
    for (let choice = 0; choice < runwayCount && network.cost < cutoff; choice++) {
      if (!mayUse(availability, aircraft, choice)) continue;
      if (!runway.includes(choice)) {
        if ((emptyKindsTried >> kindOf[choice]) & 1) continue;
        emptyKindsTried |= 1 << kindOf[choice];
      }
      runway[aircraft] = choice;
      visit(depth + 1);
      runway[aircraft] = UNDECIDED;
    }
  }

  if (cutoff > 0) visit(0);
  return { plan: best, missedBound: nodesLeft < 0 ? 0 : Infinity };
}

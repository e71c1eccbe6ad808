import { gapBetween } from '../problem/problem.ts';
import { isSaving, type Lineup } from './lineup.ts';

/**
 * Takes into `best` every part of `trial` that is cheaper, and returns the positions of each.
 * Parts end where both have landed the same aircraft and either could safely go on as the other does.
 */
export function splice(best: Lineup, trial: Lineup): [from: number, to: number][] {
  const { size } = best.problem;
  const taken: [number, number][] = [];
  let from = 0;
  for (const to of [...cutsBetween(best, trial), size]) {
    if (isSaving(best.costBetween(from, to), trial.costBetween(from, to))) {
      for (let at = from; at < to; at++) {
        const aircraft = (best.aircraft[at] = trial.aircraft[at]);
        best.plan.time[aircraft] = trial.plan.time[aircraft];
        best.plan.runway[aircraft] = trial.plan.runway[aircraft];
      }
      taken.push([from, to]);
    }
    from = to;
  }
  return taken;
}

function cutsBetween(one: Lineup, other: Lineup): number[] {
  const { size } = one.problem;
  const positionInOther = new Int32Array(size);
  other.aircraft.forEach((aircraft, at) => (positionInOther[aircraft] = at));
  const cuts: number[] = [];
  for (let cut = 1, furthest = 0; cut < size; cut++) {
    furthest = Math.max(furthest, positionInOther[one.aircraft[cut - 1]]);
    if (furthest < cut && mayGoOnAs(one, other, cut) && mayGoOnAs(other, one, cut)) cuts.push(cut);
  }
  return cuts;
}

/** A crowd within one longest gap would make the test slow; such a place is simply not cut. */
const MOST_PAIRS = 400;

function mayGoOnAs(head: Lineup, tail: Lineup, cut: number): boolean {
  const { problem } = head;
  let pairs = 0;
  for (
    let before = cut - 1;
    before >= 0 && tail.timeAt(cut) - head.timeAt(before) < problem.longestGap;
    before--
  ) {
    const leader = head.aircraft[before];
    for (let after = cut; after < problem.size; after++) {
      const gap = tail.timeAt(after) - head.timeAt(before);
      if (gap >= problem.longestGap) break;
      const follower = tail.aircraft[after];
      const needed = gapBetween(
        problem,
        leader,
        head.plan.runway[leader],
        follower,
        tail.plan.runway[follower],
      );
      if (gap < needed || ++pairs > MOST_PAIRS) return false;
    }
  }
  return true;
}

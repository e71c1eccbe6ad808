import { readyAfter } from '../problem/gaps.ts';
import { isSaving, type Lineup } from './lineup.ts';
import { MOST_PAIRS_AT_A_CUT } from './tuning.ts';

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

function mayGoOnAs(head: Lineup, tail: Lineup, cut: number): boolean {
  const { size, gaps } = head.problem;
  let pairs = 0;
  for (
    let before = cut - 1;
    before >= 0 && tail.timeAt(cut) - head.timeAt(before) < gaps.longestGap;
    before--
  ) {
    const leader = head.aircraft[before];
    for (let after = cut; after < size; after++) {
      if (tail.timeAt(after) - head.timeAt(before) >= gaps.longestGap) break;
      const follower = tail.aircraft[after];
      const ready = readyAfter(
        gaps,
        leader,
        head.plan.runway[leader],
        head.timeAt(before),
        follower,
        tail.plan.runway[follower],
      );
      if (tail.timeAt(after) < ready || ++pairs > MOST_PAIRS_AT_A_CUT) return false;
    }
  }
  return true;
}

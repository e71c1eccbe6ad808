import type { Budget } from './budget.ts';
import { evolveWindow, windowWidth } from './evolve-window.ts';
import type { Lineup } from './lineup.ts';
import { splice } from './splice.ts';
import { retime } from './stretch.ts';
import { ROUNDS } from './tuning.ts';

/**
 * The GA on a whole lineup. A round evolves the starting plan until it settles. Busy traffic has deep local
 * optima, so further rounds start over, and each gives `best` whatever parts it did better.
 * `onStep` hears whether `best` has become cheaper.
 */
export function evolve(best: Lineup, budget: Budget, onStep: (saved: boolean) => void): void {
  const { size } = best.problem;
  const patience =
    ROUNDS.roundsOfPatience * Math.max(1, Math.min(ROUNDS.mostExtraPatience, ROUNDS.handful / size));
  const fruitlessRounds = new Int32Array(size);
  const isOpen = (first: number, last: number) =>
    Math.min(...fruitlessRounds.subarray(first, last)) < patience * best.troubleIn(first, last);

  /** Says whether any window was still worth a run. */
  function round(trial: Lineup): boolean {
    const fruitlessRuns = new Int32Array(size);
    let passes = 0;
    while (pass(trial, fruitlessRuns)) {
      passes++;
      let saved = retime(trial, budget) && trial === best;
      for (const [from, to] of trial === best ? [] : splice(best, trial)) {
        fruitlessRounds.fill(0, from, to);
        saved = true;
      }
      onStep(saved);
    }
    for (let at = 0; at < size; at++) fruitlessRounds[at]++;
    return passes > 0;
  }

  /** Half-overlapping windows, from the first landing to the last. */
  function pass(trial: Lineup, fruitlessRuns: Int32Array): boolean {
    const width = windowWidth(trial, budget);
    const step = width >> 1;
    let ran = false;
    for (let start = -budget.below(step), last = 0; last < size; start += step) {
      const first = Math.max(0, start);
      last = Math.min(size, start + width);
      const runs = Math.min(...fruitlessRuns.subarray(first, last));
      const trouble = trial.troubleIn(first, last);
      if (trouble === 0 || runs >= 1 + ROUNDS.runsOfPatience * trouble || !isOpen(first, last)) continue;
      if (budget.exhausted) break;
      ran = true;
      const perturbs = budget.chance(ROUNDS.perturbChance[runs < ROUNDS.refiningRuns ? 'refining' : 'later']);
      const saved = evolveWindow(trial, first, last, budget, perturbs);
      if (saved) fruitlessRuns.fill(0, Math.max(0, first - step), last + step);
      else for (let at = first; at < last; at++) fruitlessRuns[at]++;
      onStep(saved && trial === best);
    }
    return ran;
  }

  onStep(retime(best, budget));
  const start = best.copy();
  let trial = best;
  while (round(trial)) trial = start.copy();
}

import type { Effort } from './budget.ts';
import { evolveWindow, windowWidth } from './evolve-window.ts';
import type { Lineup } from './lineup.ts';
import { splice } from './splice.ts';
import { retime } from './stretch.ts';

/** For each costly landing in a window: fruitless runs until a round leaves it, and rounds until all do. */
const RUNS_OF_PATIENCE = 0.5;
const ROUNDS_OF_PATIENCE = 2;
/** So many fruitless runs mostly refine the present order; later ones mostly look afield. */
const REFINING_RUNS = 2;
/** Rounds on a handful of aircraft are cheap, and one wrong turn is a large share of their cost. */
const HANDFUL = 30;

/**
 * The GA on a whole lineup. A round evolves the starting plan until it settles. Busy traffic has deep local
 * optima, so further rounds start over, and each gives `best` whatever parts it did better.
 * `onStep` hears whether `best` has become cheaper.
 */
export function evolve(best: Lineup, effort: Effort, onStep: (saved: boolean) => void): void {
  const { size } = best.problem;
  const patience = ROUNDS_OF_PATIENCE * Math.max(1, Math.min(4, HANDFUL / size));
  const fruitlessRounds = new Int32Array(size);
  const isOpen = (first: number, last: number) =>
    Math.min(...fruitlessRounds.subarray(first, last)) < patience * best.troubleIn(first, last);

  /** Says whether any window was still worth a run. */
  function round(trial: Lineup): boolean {
    const fruitlessRuns = new Int32Array(size);
    let passes = 0;
    while (pass(trial, fruitlessRuns)) {
      passes++;
      let saved = retime(trial, effort) && trial === best;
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
    const width = windowWidth(trial, effort);
    const step = width >> 1;
    let ran = false;
    for (let start = -effort.below(step), last = 0; last < size; start += step) {
      const first = Math.max(0, start);
      last = Math.min(size, start + width);
      const runs = Math.min(...fruitlessRuns.subarray(first, last));
      const trouble = trial.troubleIn(first, last);
      if (trouble === 0 || runs >= 1 + RUNS_OF_PATIENCE * trouble || !isOpen(first, last)) continue;
      if (effort.exhausted) break;
      ran = true;
      const saved = evolveWindow(trial, first, last, effort, effort.chance(runs < REFINING_RUNS ? 0.3 : 0.8));
      if (saved) fruitlessRuns.fill(0, Math.max(0, first - step), last + step);
      else for (let at = first; at < last; at++) fruitlessRuns[at]++;
      onStep(saved && trial === best);
    }
    return ran;
  }

  onStep(retime(best, effort));
  const start = best.copy();
  let trial = best;
  while (round(trial)) trial = start.copy();
}

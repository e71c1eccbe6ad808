import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { seededRandom } from '../random.ts';
import { annealAbout } from './anneal.ts';
import { Budget } from './budget.ts';
import { evolveAbout } from './evolve-window.ts';
import { Lineup } from './lineup.ts';
import { findSafePlan, type WindowSearch } from './safe-plan.ts';
import { retime } from './stretch.ts';
import { GA_SHARE } from './tuning.ts';

export interface Improvement {
  /** Safe, and no dearer than the start. Absent if there was no start and none was found. */
  plan?: Plan;
  /** Of the GA's subpopulations, when it last ran. */
  shares?: number[];
}

export interface ImprovementRequest {
  problem: Problem;
  /** A safe plan, if one is known. */
  start?: Plan;
  seed: string;
  work: number;
}

/** The GA and annealing take turns on windows of a plan. Unless it is stopped, the request fixes the answer. */
export function improvePlan(
  { problem, start, seed, work }: ImprovementRequest,
  shouldStop: () => boolean,
): Improvement {
  const budget = new Budget(work, seededRandom(seed, 'improve'), shouldStop);
  const searchAbout = windowSearch(budget);
  const plan = start ?? findSafePlan(problem, budget, searchAbout);
  if (!plan) return { shares: budget.shares };
  const lineup = new Lineup(problem, plan);
  retime(lineup, budget);
  while (!budget.exhausted) {
    const costly = [...lineup.aircraft.keys()].filter((at) => lineup.costAt(at) > 0);
    if (costly.length === 0) break;
    budget.spent += problem.size;
    searchAbout(lineup, costly[budget.below(costly.length)]);
  }
  return { plan: lineup.plan, shares: budget.shares };
}

/** Anneals a window, or evolves it whenever the GA has had less than its share of the work. */
export function windowSearch(budget: Budget): WindowSearch {
  let evolved = 0;
  return (lineup, position) => {
    if (evolved > GA_SHARE * budget.spent) return annealAbout(lineup, position, budget);
    evolved -= budget.spent;
    const end = evolveAbout(lineup, position, budget);
    evolved += budget.spent;
    return end;
  };
}

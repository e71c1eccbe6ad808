import { seededRandom } from '../random.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { annealAbout } from './anneal.ts';
import { Effort } from './budget.ts';
import { evolveAbout } from './evolve-window.ts';
import { Lineup } from './lineup.ts';
import { findSafePlan, type WindowSearch } from './safe-plan.ts';
import { retime } from './stretch.ts';

/** Roughly, on one core of an ordinary machine. */
export const WORK_PER_SECOND = 12e6;
/** Of the work. Annealing gains more from the rest, on a plan that the GA has already settled. */
const GA_SHARE = 0.2;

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
  const effort = new Effort(work, seededRandom(seed, 'improve'), shouldStop);
  let evolved = 0;
  const searchAbout: WindowSearch = (lineup, position) => {
    if (evolved > GA_SHARE * effort.spent) return annealAbout(lineup, position, effort);
    evolved -= effort.spent;
    const end = evolveAbout(lineup, position, effort);
    evolved += effort.spent;
    return end;
  };

  const plan = start ?? findSafePlan(problem, effort, searchAbout);
  if (!plan) return { shares: effort.shares };
  const lineup = new Lineup(problem, plan);
  retime(lineup, effort);
  while (!effort.exhausted) {
    const costly = [...lineup.aircraft.keys()].filter((at) => lineup.costAt(at) > 0);
    if (costly.length === 0) break;
    effort.spent += problem.size;
    searchAbout(lineup, costly[effort.below(costly.length)]);
  }
  return { plan: lineup.plan, shares: effort.shares };
}

import { compileLimits } from '../problem/compile.ts';
import type { Problem } from '../problem/problem.ts';
import type { Search } from './search.ts';

/** Narrows a part of the problem that is proved impossible down to a conflict, with ways out. */
export async function reportConflict(search: Search, problem: Problem): Promise<void> {
  const limits = compileLimits(search.scenario, problem);
  search.bound = 0;
  search.report('explaining', 0);
  search.conflict = await search.run('explainConflict', { problem, limits }, true);
  search.shouldStop();
}

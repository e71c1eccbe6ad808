import { checkSchedule } from '../model/check.ts';
import { applyRepair, totalWidening } from '../model/repair.ts';
import type { Impossibility } from '../model/result.ts';
import { same } from '../model/same.ts';
import { compileLimits } from '../problem/compile.ts';
import type { Problem } from '../problem/problem.ts';
import type { Witnessed } from '../repairs/trial.ts';
import type { Search } from './search.ts';
import { PROOF } from './tuning.ts';

/**
 * Given a part of the problem that is proved impossible, finds repairs of the whole, the cause, and a small conflict.
 * They go in that order, so that a time limit cuts short what matters least.
 */
export async function reportConflict(search: Search, problem: Problem): Promise<void> {
  const { scenario, options } = search;
  const job = { scenario, seed: options.seed };
  const isQuick = search.problem.size <= PROOF.smallBlock;
  search.bound = 0;
  search.report('explaining', 0);

  const [later, lifted] = await Promise.all([
    search.run('widenLater', job, isQuick),
    search.run('liftRules', { ...job, suspects: problem.ids }, isQuick),
  ]);
  const [fewest, cause, earlier] = await Promise.all([
    search.run('leaveOut', { ...job, hint: later?.landings ?? [] }, isQuick),
    search.run('findCause', job, isQuick),
    search.run('widenEarlier', job, isQuick),
  ]);
  const found = [...lifted, later, isWorthOffering(earlier, later) ? earlier : undefined, fewest]
    .filter((one) => one !== undefined)
    .filter((one, at, all) => at === all.findIndex(({ repair }) => same(repair, one.repair)));
  const [conflict, ...cheap] = await Promise.all([
    search.run('explainConflict', { problem, limits: compileLimits(scenario, problem) }, isQuick),
    ...found.map((one) => search.run('cheapenRepair', { ...job, found: one }, isQuick)),
  ]);
  search.impossibility = { conflict: conflict.ids, remedies: conflict.remedies, cause, ...checked(search, cheap) };
  search.shouldStop();
}

/** A flight can seldom come sooner, so that is offered only where it asks for less than waiting does. */
function isWorthOffering(earlier: Witnessed | undefined, later: Witnessed | undefined): boolean {
  if (!earlier || !later?.repair.every(({ kind }) => kind === 'widen')) return true;
  return totalWidening(earlier.repair) < totalWidening(later.repair);
}

/** The only way out for a repair: with a schedule of the whole, through the rule checker. */
function checked({ scenario }: Search, found: Witnessed[]): Pick<Impossibility, 'repairs' | 'repaired'> {
  const safe = found.flatMap(({ repair, landings }) => {
    const { cost, faults } = checkSchedule(applyRepair(scenario, repair), landings);
    return faults.length === 0 ? [{ repair, schedule: { cost, landings } }] : [];
  });
  return { repairs: safe.map(({ repair }) => repair), repaired: safe.map(({ schedule }) => schedule) };
}

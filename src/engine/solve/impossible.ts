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
 * No repair waits for the conflict, even on one thread, so a time limit cuts short what matters least.
 */
export async function reportConflict(search: Search, problem: Problem): Promise<void> {
  const { scenario, options } = search;
  const job = { scenario, seed: options.seed };
  const isQuick = search.problem.size <= PROOF.smallBlock;
  search.bound = 0;
  search.report('explaining', 0);

  const cheapen = (found: Witnessed) => search.run('cheapenRepair', { ...job, found }, isQuick);

  async function byFlights() {
    const later = await search.run('widenLater', job, isQuick);
    const fewest = await search.run('leaveOut', { ...job, hint: later?.landings ?? [] }, isQuick);
    return { later, fewest };
  }
  async function byRules() {
    const lifted = await search.run('liftRules', { ...job, suspects: problem.ids }, isQuick);
    const cause = await search.run('findCause', { ...job, lifted }, isQuick);
    const earlier = await search.run('widenEarlier', job, isQuick);
    const conflict = await search.run(
      'explainConflict',
      { problem, limits: compileLimits(scenario, problem) },
      isQuick,
    );
    return { lifted, cause, earlier, conflict };
  }
  const [{ later, fewest }, { lifted, cause, earlier, conflict }] = await Promise.all([
    byFlights(),
    byRules(),
  ]);

  const found = [...lifted, later, isWorthOffering(earlier, later) ? earlier : undefined, fewest]
    .filter((one) => one !== undefined)
    .filter((one, at, all) => at === all.findIndex(({ repair }) => same(repair, one.repair)));
  const cheap = await Promise.all(found.map(cheapen));
  search.impossibility = {
    conflict: conflict.ids,
    remedies: conflict.remedies,
    cause,
    ...checked(search, cheap),
  };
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

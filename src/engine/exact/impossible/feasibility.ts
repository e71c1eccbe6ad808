import { repair } from '../../construct/repair.ts';
import { hasEmptyWindow } from '../../problem/availability.ts';
import { withCosts } from '../../problem/derive.ts';
import type { Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { noCosts } from '../../problem/stand-in-costs.ts';
import { attempt } from '../attempt.ts';
import { searchInTurn } from '../counts/in-turn.ts';
import { effortAt, type SearchEffort } from '../effort.ts';
import { normalForm } from '../normal-form.ts';
import { pricedBound } from '../prices/priced-search.ts';
import { TimePrices } from '../prices/time-prices.ts';
import { ASCENTS, IMPOSSIBLE } from '../tuning.ts';

export interface Feasibility {
  plan?: Plan;
  impossible: boolean;
}

/**
 * Without costs nothing gains by waiting, so there are far fewer labels. Every plan then costs 0,
 * and a proof that none costs less than 1 shows that there is none.
 */
export function findAnyPlan(block: Problem, level: number, shouldStop: () => boolean): Feasibility {
  const { size, availability } = block;
  if (hasEmptyWindow(availability)) return { impossible: true };
  const easy = repair(block, { runway: new Int32Array(size), time: availability.earliest });
  if (easy) return { plan: easy, impossible: false };

  const ascent = level < IMPOSSIBLE.firstLevelWithMultipliers ? [] : ASCENTS.overload;
  return withoutCosts(block, { ...effortAt(level, block), ascent, jointAscent: undefined }, shouldStop);
}

/** Whether the fluid of {@link TimePrices} finds too little room. It is quick, and proves nothing. */
export const looksOverloaded = (problem: Problem, shouldStop: () => boolean): boolean =>
  new TimePrices(normalCostless(problem), IMPOSSIBLE.mixing, shouldStop).estimate > 0;

/** The quickest of the proofs in {@link isOverloaded}: by prices alone. */
export const isPlainlyOverloaded = (problem: Problem, shouldStop: () => boolean): boolean =>
  pricesRuleOut(normalCostless(problem), shouldStop);

/**
 * Whether prices, counting or multipliers show that there are more aircraft than the runways can take. The more,
 * the sooner. No window may be empty.
 */
export function isOverloaded(problem: Problem, shouldStop: () => boolean): boolean {
  const normal = normalCostless(problem);
  if (pricesRuleOut(normal, shouldStop)) return true;
  if (searchInTurn(normal, 1, IMPOSSIBLE.counting, shouldStop).missedBound >= 1) return true;
  const effort = { ascent: ASCENTS.overload, clashNodes: 0, width: 1, isLast: false };
  return withoutCosts(problem, effort, shouldStop).impossible;
}

const costless = (problem: Problem): Problem => withCosts(problem, noCosts(problem.availability.earliest));

const normalCostless = (problem: Problem): Problem => normalForm(costless(problem)).problem;

const pricesRuleOut = (normal: Problem, shouldStop: () => boolean): boolean =>
  pricedBound(normal, shouldStop).bound >= 1;

function withoutCosts(block: Problem, effort: SearchEffort, shouldStop: () => boolean): Feasibility {
  const known = { cost: 1, bound: 0, multipliers: new Float64Array(block.size) };
  const { plan, bound } = attempt(costless(block), known, effort, shouldStop);
  return { plan, impossible: bound === 1 };
}

/** Undefined if neither could be shown. */
export function canAllLand(
  problem: Problem,
  shouldStop: () => boolean,
  highestLevel = Infinity,
): boolean | undefined {
  for (let level = 0; level <= highestLevel && !shouldStop(); level++) {
    const { plan, impossible } = findAnyPlan(problem, level, shouldStop);
    if (plan || impossible) return !impossible;
    // On one runway there are few labels, and a wider search is quicker than multipliers.
    if (level === 0 && problem.runwayCount > 1 && isOverloaded(problem, shouldStop)) return false;
    if (effortAt(level, problem).isLast) break;
  }
  return undefined;
}

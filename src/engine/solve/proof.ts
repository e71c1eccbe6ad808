import { repair } from '../construct/repair.ts';
import { isFarFromProof } from '../exact/blocks/block-solver.ts';
import {
  type Block,
  firstBlocks,
  isExhausted,
  isSettled,
  mergeClashes,
  offerToBlock,
} from '../exact/blocks/blocks.ts';
import { joinBlocks } from '../exact/blocks/join.ts';
import { looksOverloaded } from '../exact/impossible/feasibility.ts';
import { WORK_PER_SECOND } from '../orders/tuning.ts';
import { withCosts } from '../problem/derive.ts';
import { noCosts } from '../problem/stand-in-costs.ts';
import { runGaBriefly } from './ga.ts';
import { reportConflict } from './impossible.ts';
import type { Search } from './search.ts';
import { PROGRESS, PROOF } from './tuning.ts';

export async function solveExactly(search: Search): Promise<void> {
  await prove(search, firstBlocks(search.problem, undefined), false);
}

export async function solveBest(search: Search): Promise<void> {
  const { problem, plan, shouldStop } = search;
  // The GA would be slow to give up on an overloaded day.
  const isSuspect = !plan && problem.size > PROOF.smallBlock && looksOverloaded(problem, shouldStop);
  if (isSuspect && (await search.run('isOverloaded', problem))) return reportConflict(search, problem);
  search.stageShare = PROGRESS.share.evolving;
  runGaBriefly(search);
  if (search.cost > 0) await prove(search, firstBlocks(search.problem, search.plan), true, isSuspect);
}

/** Finds any safe plan, or proves that there is none. It heeds no cost, so what is then saved is not its doing. */
export async function borrowSafePlan(search: Search): Promise<void> {
  const costless = search.aside(withCosts(search.problem, noCosts(search.problem.availability.earliest)));
  await prove(costless, firstBlocks(costless.problem, undefined), true);
  if (costless.plan) search.offer(costless.plan);
  search.impossibility = costless.impossibility;
  search.stopped ||= costless.stopped;
}

/**
 * Solves blocks apart, and merges those whose plans clash, until their plans fit together and each is proved.
 * A round ends only when all its blocks have, so the result does not depend on the threads.
 */
async function prove(
  search: Search,
  first: Block[],
  withGa: boolean,
  checkedOverload = false,
): Promise<void> {
  search.stageShare = PROGRESS.share.proving;
  search.report('proving', 0);
  // Where the GA has found nothing safe, an overload is likely, and the blocks would be slow to show it.
  if (!checkedOverload && withGa && !search.plan && search.problem.size > PROOF.smallBlock) {
    checkedOverload = true;
    if (await search.run('isOverloaded', search.problem)) return reportConflict(search, search.problem);
  }
  for (let blocks = first, round = 0; !search.shouldStop(); round++) {
    const open = blocks.filter((block) => !isSettled(block) && (withGa || !isExhausted(block)));
    const level = open.reduce((least, block) => Math.min(least, block.level), Infinity);
    const due = open
      .filter((block) => block.level === level)
      .sort((a, b) => b.members.length - a.members.length);
    await Promise.all(
      due.map((block) => advance(search, block, withGa ? `${round}/${block.members[0]}` : undefined)),
    );

    const impossible = blocks.find(({ known }) => known.bound === Infinity);
    if (impossible) return reportConflict(search, impossible.problem);
    // A block may be too near the edge to decide, where the whole is plainly past it.
    if (!checkedOverload && blocks.some((block) => block.level > 0 && !block.known.plan)) {
      checkedOverload = true;
      if (await search.run('isOverloaded', search.problem)) return reportConflict(search, search.problem);
    }
    search.bound = blocks.reduce((sum, { known }) => sum + known.bound, 0);
    const { plan, clashes } = joinBlocks(search.problem, blocks);
    const safe = repair(search.problem, plan);
    if (safe) search.offer(safe);
    if (search.isProved() || (open.length === 0 && clashes.length === 0)) return;
    const settled = blocks.filter(isSettled).reduce((count, { members }) => count + members.length, 0);
    search.report('proving', clashes.length > 0 ? 0 : settled / search.problem.size);
    if (!search.shouldStop())
      blocks = mergeClashes(search.problem, blocks, clashes, search.plan ? [search.plan, plan] : [plan]);
  }
}

/** One level's work on a block. With a label for its random numbers, the GA may run beside the exact search. */
async function advance(search: Search, block: Block, gaLabel: string | undefined): Promise<void> {
  const { problem, known, level } = block;
  const isQuick = level === 0 && problem.size <= PROOF.smallBlock;
  const work = gaLabel === undefined ? 0 : gaSecondsFor(block) * WORK_PER_SECOND;
  const seed = `${search.options.seed}/${gaLabel}`;
  const [found, evolved] = await Promise.all([
    isExhausted(block) ? known : search.run('solveBlock', { problem, known, level }, isQuick),
    work > 0 ? search.run('improvePlan', { problem, start: known.plan, seed, work }) : undefined,
  ]);
  block.known = found;
  block.level++;
  offerToBlock(block, evolved?.plan);
  if (evolved?.shares) search.report('proving', 0, evolved.shares);
}

/** None until a block resists proof. */
function gaSecondsFor(block: Block): number {
  const { level, members } = block;
  const resists = level >= 2 || (level === 1 && isFarFromProof(block)) || members.length > PROOF.largeBlock;
  const { first, growthPerLevel, most } = PROOF.improvingSeconds;
  return resists ? members.length * Math.min(most, first * growthPerLevel ** level) : 0;
}

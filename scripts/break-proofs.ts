// In a copy of the source, sees the tests pass, then breaks each rule of the exact search once and expects one
// to fail. Words after the command pick rules by name or by file.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const SEARCHES = 'test/engine/exact/searches.test.ts';
const PATHS = 'test/engine/exact/path-table.test.ts';
const FEASIBILITY = 'test/engine/exact/feasibility.test.ts';
const WHOLE_SOLVES = 'test/engine/solve/proof.test.ts';
/** A broken search may loop for ever. It is given this many times as long as the unbroken one took. */
const PATIENCE = 4;

type Break = [rule: string, file: string, sound: string, broken: string, tests?: string];

// prettier-ignore
const BREAKS: Break[] = [
  ['dominance needs a cost no higher', 'layer', 'otherCost <= cost && ', ''],
  ['dominance needs every ready time', 'layer', 'at < setWords + readyCount', 'at < setWords + readyCount - 1'],
  ['a label evicts only dearer ones', 'layer', 'cost <= otherCost && ', ''],
  ['a dropped label caps the bound', 'label-search', 'Math.min(missedBound, next.droppedBound)', 'missedBound'],
  ['a stopped search keeps its open labels', 'label-search', 'Math.min(missedBound, layer.leastBound())', 'missedBound'],
  ['waiting pays up to the target', 'expander', 'time >= target ||', 'time >= target - 1 ||'],
  ['skipped times cannot beat the limit', 'expander', 'Math.max(1, Math.floor((bound - limit)', '1 + Math.max(1, Math.floor((bound - limit)'],
  ['waiting ends when the rest alone are too dear', 'expander', 'bound - own >= limit', 'bound >= limit'],
  ['only equal twin runways are skipped', 'expander', 'twin, runway) === 0', 'twin, runway) <= 0'],
  ['the deadline is the others\' last moment', 'queue', 'return this.without(this.problem.classCount,', 'return -1 + this.without(this.problem.classCount,'],
  ['a class is ready when its next aircraft is', 'queue', ': this.soonest[group];', ': this.secondSoonest[group];'],
  ['the queue holds all who may go next', 'queue', 'this.earliestFrom[next] <= soonest[classCount]', 'this.earliestFrom[next] + 6 <= soonest[classCount]'],
  ['only loss beyond a price counts', 'queue', ' - this.prices[other];', ';'],
  ['a label dies only past a window', 'queue', 'time > this.windows.latest[other]', 'time >= this.windows.latest[other]'],
  ['a trade needs one class', 'queue', 'classOf[other] === classOf[aircraft] &&', ''],
  ['a trade needs the other to be ready', 'queue', 'earliest[other] <= time &&', ''],
  ['a trade needs the yielder to be able to wait', 'queue', 'this.windows.latest[other] <= latest[aircraft] &&', ''],
  ['a trade needs the other to fit the runway', 'queue', 'mayUse(problem, other, runway) &&', ''],
  ['a trade needs the yielder to fit the other\'s runways', 'queue', '(allowedRunways[other] & ~allowedRunways[aircraft]) === 0', 'true'],
  ['a trade may not cost more', 'queue', ' && this.losesMore(other, aircraft, time)', ''],
  ['twins do not yield to each other', 'queue', ': a < b;', ': a !== b;'],
  ['windows narrow only by price and gap', 'attempt', 'prices[aircraft] + (ceiling - bound)', '(ceiling - bound)'],
  ['a proof needs the last grain', 'grain', 'cost - this.grain + 2 * this.noise', 'cost - 2 * this.grain + 2 * this.noise'],
  ['a bound rounds up by less than a grain', 'grain', '(bound - this.noise) / this.grain', '(bound + this.noise) / this.grain'],
  ['the grain divides every penalty', 'grain', 'allWhole ?', 'true ?'],
  ['a path gives way only to one that uses no more', 'path-list', 'if ((uses[at] & ~used) === 0) return;', 'return;'],
  ['merged paths remember only what both use', 'path-list', 'used[cheaper] &= used[dearer];', 'used[dearer] = used[cheaper];'],
  ['a bit is read only for its own aircraft', 'path-table', 'return shift === 0 ? -1 : ~bitsFrom(first, shift);', 'return -1;', PATHS],
  ['a path avoids only aircraft that have landed', 'path-table', '(state[first >> 5] & (-1 << first))', 'state[first >> 5]', PATHS],
  ['an aircraft is active wherever it pays', 'path-table', 'Math.ceil(target[aircraft] + price / latePenalty[aircraft])', 'target[aircraft] + 1'],
  ['a cell costs its cheapest moment', 'path-table', '1 - late - this.grid.step', '-late'],
  ['coarse gaps round down', 'time-grid', 'Math.floor(gap / step)', 'Math.ceil(gap / step)'],
  ['a priced run is no longer than any gap in it', 'relaxation', 'Math.min(gap, shortest)', 'gap'],
  ['prices of runs still ahead are given back', 'relaxation', 'cost -= pricesFrom[', 'cost -= 0 * pricesFrom['],
  ['twin runways close together', 'runway-twins', 'from === closures[s][at].from && to === closures[s][at].to', 'true'],
  ['twin runways have the same gaps', 'runway-twins', 'gap(r, third) === gap(s, third)', 'true'],
  ['twin runways take the same aircraft', 'runway-twins', 'mayUse(problem, aircraft, r) === mayUse(problem, aircraft, s)', 'true'],
  ['reach covers every other aircraft', 'normal-form', '2 * (problem.size - 1) * problem.longestGap', 'problem.longestGap'],
  ['reach passes over closures', 'normal-form', 'end + to - from', 'end'],
  ['a common unit needs open runways', 'normal-form', 'closures.length > 0)) return 1;', 'closures.length > 9)) return 1;'],
  ['a clash is tried both ways', 'clash-search', 'attempt(depth, b, a, gap(b, a));', ''],
  ['a closure is passed on both sides', 'clash-search', 'zero, 1 - from)', 'zero, 2 - from)'],
  ['only empty twin runways stand for each other', 'clash-search', 'if (!runway.includes(choice))', 'if (true)'],
  ['a search out of nodes proves nothing', 'clash-search', 'nodesLeft < 0 ? 0 : Infinity', 'Infinity'],
  ['no time is before its window', 'gap-network', 'aircraft, earliest[aircraft], Infinity', 'aircraft, earliest[aircraft] - 1, Infinity'],
  ['no time is after its window', 'gap-network', '-latest[aircraft], Infinity', '-latest[aircraft] - 1, Infinity'],
  ['a target gives way early at its penalty', 'gap-network', 'problem.earlyPenalty[aircraft], 0', '2 * problem.earlyPenalty[aircraft], 0'],
  ['a target gives way late at its penalty', 'gap-network', 'problem.latePenalty[aircraft], 0', '2 * problem.latePenalty[aircraft], 0'],
  ['flow can be sent back', 'gap-network', 'room[cameBy[node] ^ 1] += amount;', ''],
  ['a new demand carries the flow that met it', 'gap-network', 'gap, Infinity, flow)', 'gap, Infinity, 0)'],
  ['time zero stays where it is', 'gap-network', ' - drift;', ';'],
  ['a demand fails only at the ceiling', 'gap-network', 'this.cost >= ceiling', 'this.cost + 1 >= ceiling'],
  ['a demand is impossible only if no flow meets it', 'gap-network', 'flow === Infinity', 'flow > 5'],
  ['going back drops later demands', 'gap-network', 'while (this.edgeCount > saved.edgeCount)', 'while (this.edgeCount > saved.edgeCount + 2)'],
  ['going back restores the flow', 'gap-network', 'this.room[edge] = saved.room[edge];', ';'],
  ['a window of one moment is not empty', 'feasibility', 'time > latest[at]', 'time >= latest[at]', FEASIBILITY],
  ['one runway is enough to land on', 'feasibility', 'allowedRunways[at] === 0', 'allowedRunways[at] <= 1', FEASIBILITY],
  ['a quick try that fails proves nothing', 'feasibility', 'if (easy) return { plan: easy, impossible: false };', 'return { plan: easy, impossible: !easy };', FEASIBILITY],
  ['a dear plan is still a plan', 'feasibility', 'latePenalty: free', 'latePenalty: block.latePenalty', FEASIBILITY],
  ['finding no plan proves nothing', 'feasibility', 'impossible: bound === 1', 'impossible: !plan', FEASIBILITY],
  ['an overload needs a proof', 'feasibility', 'effort, shouldStop).impossible;', 'effort, shouldStop).plan === undefined;', FEASIBILITY],
  ['an undecided try is no overload', 'feasibility', ' && isOverloaded(problem, shouldStop)', '', FEASIBILITY],
  ['giving up decides nothing', 'feasibility', 'return undefined;', 'return false;', FEASIBILITY],
  ['a merged block starts from its parts\' bounds', 'blocks', 'sum + known.bound, 0)', 'sum + known.bound, 1)', WHOLE_SOLVES],
];

const wanted = process.argv.slice(2);
const chosen = BREAKS.filter(
  ([rule, file]) => wanted.length === 0 || wanted.some((words) => rule.includes(words) || file === words),
);
assert(chosen.length > 0, `No rule or file is named ${wanted.join(' or ')}.`);

const copy = mkdtempSync(join(tmpdir(), 'touchdown-break-'));

/** On threads, so that a break that loops for ever ends with the process. */
const runTests = (files: string[], timeout?: number) =>
  spawnSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', '--bail=1', '--pool=threads', ...files],
    {
      cwd: copy,
      encoding: 'utf8',
      timeout,
      killSignal: 'SIGKILL',
    },
  );

function verdictOn([, file, sound, broken, tests = SEARCHES]: Break, timeout: number) {
  const path = join(copy, 'src/engine/exact', `${file}.ts`);
  const source = readFileSync(path, 'utf8');
  if (!source.includes(sound)) return 'STALE';
  writeFileSync(
    path,
    source.replace(sound, () => broken),
  );
  const { stderr, signal } = runTests([tests], timeout);
  writeFileSync(path, source);
  return stderr.includes('AssertionError') ? 'caught' : signal === 'SIGKILL' ? 'endless' : 'MISSED';
}

try {
  for (const part of ['src', 'test', 'package.json', 'vitest.config.ts'])
    cpSync(part, join(copy, part), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');

  // Or a test that fails anyway would catch every break.
  const start = Date.now();
  const unbroken = runTests([...new Set(chosen.map(([, , , , tests = SEARCHES]) => tests))]);
  const timeout = PATIENCE * (Date.now() - start);
  assert.equal(unbroken.status, 0, `The unbroken code fails its tests:\n${unbroken.stderr}`);
  console.log('The unbroken code passes.');

  for (const one of chosen) {
    const verdict = verdictOn(one, timeout);
    console.log(`${verdict.padEnd(8)}${one[0]}`);
    if (verdict === 'MISSED' || verdict === 'STALE') process.exitCode = 1;
  }
} finally {
  rmSync(copy, { recursive: true });
}

// In a copy of the source, sees the tests pass, then breaks each rule of the exact search once and expects one
// to fail. Words after the command pick rules by name, file or folder.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const SEARCHES = 'test/engine/exact/searches.test.ts';
const PATHS = 'test/engine/exact/bound/path-table.test.ts';
const JOINT = 'test/engine/exact/bound/joint-path.test.ts';
const FEASIBILITY = 'test/engine/exact/impossible/feasibility.test.ts';
const COSTS = 'test/engine/problem/costs.test.ts';
const COUNTS = 'test/engine/exact/counts.test.ts';
const PRICES = 'test/engine/exact/prices.test.ts';
const WHOLE_SOLVES = 'test/engine/solve/proof.test.ts';
/** A broken search may loop for ever. It is given this many times as long as the unbroken one took. */
const PATIENCE = 4;

type Break = [rule: string, file: string, sound: string, broken: string, tests?: string];

// prettier-ignore
const BREAKS: Break[] = [
  ['dominance needs a cost no higher', 'exact/labels/dominance', 'if (aCost > bCost) return false;', ''],
  ['dominance needs every ready time', 'exact/labels/dominance', 'at < setWords + readyCount', 'at < setWords + readyCount - 1'],
  ['a label evicts only dearer ones', 'exact/labels/layer', 'dominates(shape, cost, state', 'dominates(shape, 0, state'],
  ['a dropped label caps the bound', 'exact/labels/label-search', 'Math.min(missedBound, next.droppedBound)', 'missedBound'],
  ['a stopped search keeps its open labels', 'exact/labels/label-search', 'Math.min(missedBound, layer.leastBound())', 'missedBound'],
  ['waiting pays up to the cheapest time', 'exact/labels/moves', 'time >= cheapest ||', 'time >= cheapest - 1 ||'],
  ['skipped times cannot beat the limit', 'exact/labels/moves', 'Math.max(1, Math.floor((bound - limit)', '1 + Math.max(1, Math.floor((bound - limit)'],
  ['waiting ends when the rest alone are too dear', 'exact/labels/moves', 'bound - own >= limit', 'bound >= limit'],
  ['only a mirror image of a runway is skipped', 'exact/labels/symmetry', 'alike, runway) === 0', 'alike, runway) <= 0'],
  ['the deadline is the others\' last moment', 'exact/labels/candidates', 'return this.without(this.problem.gaps.classCount,', 'return -1 + this.without(this.problem.gaps.classCount,'],
  ['a class is ready when its next aircraft is', 'exact/labels/candidates', ': this.soonest[group];', ': this.secondSoonest[group];'],
  ['the candidates are all who may go next', 'exact/labels/candidates', 'this.earliestFrom[next] <= soonest[classCount]', 'this.earliestFrom[next] + 6 <= soonest[classCount]'],
  ['only loss beyond a multiplier counts', 'exact/labels/bound', ' - this.guide.multipliers[other];', ';'],
  ['a label dies only past a window', 'exact/labels/bound', 'time > candidates.windows.latest[other]', 'time >= candidates.windows.latest[other]'],
  ['a trade needs one class', 'problem/gaps', 'classOf[a] === classOf[b]', 'true'],
  ['a trade needs the other to be ready', 'exact/labels/dominance', 'availability.earliest[other] <= time &&', ''],
  ['a trade needs the one that gives way to be able to wait', 'exact/labels/dominance', 'last <= availability.latest[aircraft] &&', ''],
  ['a trade needs the other to fit the runway', 'exact/labels/dominance', 'mayUse(availability, other, runway) &&', ''],
  ['a trade needs the one that gives way to fit the other\'s runways', 'problem/availability', '(allowedRunways[b] & ~allowedRunways[a]) === 0', 'true'],
  ['a trade may not cost more', 'exact/labels/dominance', 'isAtLeastAsUrgent(costs, other, aircraft, time, last)', 'true'],
  ['equals do not give way to each other', 'exact/labels/dominance', ': a < b;', ': a !== b;'],
  ['windows narrow only by multiplier and gap', 'exact/labels/bound', 'multipliers[aircraft] + (cutoff - bound)', '(cutoff - bound)'],
  ['a proof needs the last step of cost', 'exact/bound/granularity', 'cost - this.step + 2 * this.noise', 'cost - 2 * this.step + 2 * this.noise'],
  ['a bound rounds up by less than a step', 'exact/bound/granularity', '(bound - this.noise) / this.step', '(bound + this.noise) / this.step'],
  ['the granularity divides every rate', 'problem/costs', 'allWhole ?', 'true ?'],
  ['a path gives way only to one that uses no more', 'exact/bound/path-store', 'if ((sets[at] & ~used) === 0) return true;', 'if ((sets[at] & used) !== 0 || sets[at] === 0) return true;'],
  ['the last path that fits undercuts the rest', 'exact/bound/list-builder', 'store.used[store.count - 1] = 0;', 'store.cost[store.count - 1] = store.used[store.count - 1] = 0;'],
  ['a landing is tried before every path that may follow', 'exact/bound/list-builder', 'if (others !== 0) this.reopen(landing, place + 1);', ''],
  ['a bit is read only for its own aircraft', 'exact/bound/path-table', 'return shift === 0 ? -1 : ~bitsFrom(first, shift);', 'return -1;', PATHS],
  ['a path avoids only aircraft that have landed', 'exact/bound/path-table', '(state[first >> 5] & (-1 << first))', 'state[first >> 5]', PATHS],
  ['an aircraft is active wherever it pays', 'exact/bound/path-table', 'lastAffordable(costs, aircraft, multiplier)', 'lastAffordable(costs, aircraft, 0.01)'],
  ['a cell costs its cheapest moment', 'exact/bound/path-table', 'aircraft, from, to)', 'aircraft, from, from)'],
  ['coarse gaps round down', 'exact/bound/path-nodes', 'Math.floor(gap / step)', 'Math.ceil(gap / step)'],
  ['a joint path needs a gap between all runways', 'problem/properties', '2 * gaps.length === runwayCount * (runwayCount - 1)', 'gaps.length > 0', JOINT],
  ['a joint cell is no longer than the gap across', 'exact/bound/budget', 'Math.ceil(gap / shortest))', '0)', JOINT],
  ['joint gaps round down', 'exact/bound/path-nodes', 'Math.floor(gapOfClasses', 'Math.ceil(gapOfClasses', JOINT],
  ['a joint node ages while it waits', 'exact/bound/path-nodes', 'waits[other] - 1)', 'waits[other])', JOINT],
  ['a joint node passes on only what is still owed', 'exact/bound/path-nodes', 'waits[other] - wait)', 'waits[other] - wait + 1)', JOINT],
  ['a joint node is mirrored only on interchangeable runways', 'exact/bound/path-nodes', '= firstInterchangeable(problem)', '= firstInterchangeable(problem).fill(0)', JOINT],
  ['a joint node is mirrored with its past', 'exact/bound/path-nodes', 'owed(mirrored(other))', 'owed(other)', JOINT],
  ['a joint node ages through a spacing', 'exact/bound/path-table', 'agedNode(nodes, follower, wait)', 'follower', JOINT],
  ['a joint path is spaced only on one runway', 'exact/bound/path-table', 'isSpaced && runwayOf[move] === runwayOf[leader]', 'isSpaced', JOINT],
  ['a joint past asks no more than the ready times', 'exact/bound/path-table', 'agedNode(nodes, node, age)', 'agedNode(nodes, node, Math.max(0, age - 1))', JOINT],
  ['a joint table leaves room for every list', 'exact/bound/path-table', ', room - cells + 1)', ')', JOINT],
  ['a rough plan for a joint path is made safe', 'exact/rough-plan', 'timetable.soonest(aircraft, runway, from)', 'from', JOINT],
  ['a span of cells is no longer than any gap in it', 'exact/bound/relaxation', 'Math.min(gap, shortest)', 'gap'],
  ['multipliers of spans still ahead are given back', 'exact/bound/relaxation', 'cost -= sumFrom[', 'cost -= 0 * sumFrom['],
  ['interchangeable runways close together', 'problem/closures', 'samePeriods(closures[r], closures[s])', 'true'],
  ['interchangeable runways have the same gaps', 'problem/runway-gaps', 'runwayGap[cell] !== runwayGap[image]', 'false'],
  ['interchangeable runways take the same aircraft', 'problem/availability', 'mayUse(availability, aircraft, r) === mayUse(availability, aircraft, s)', 'true'],
  ['reach covers every other aircraft', 'problem/properties', '2 * (size - 1) * gaps.longestGap', 'gaps.longestGap'],
  ['reach passes over closures', 'problem/closures', 'end + to - from', 'end'],
  ['a common unit needs open runways', 'problem/properties', 'if (hasSides(problem)) return 1;', ''],
  ['a clash is tried both ways', 'exact/clashes/clash-search', 'attempt(depth, b, a, gap(b, a));', ''],
  ['a closure is passed on both sides', 'exact/clashes/clash-search', 'zero, -lastOpen)', 'zero, 1 - lastOpen)'],
  ['only empty runways stand for each other', 'exact/clashes/clash-search', 'if (!runway.includes(choice))', 'if (true)'],
  ['a search out of nodes proves nothing', 'exact/clashes/clash-search', 'nodesLeft < 0 ? 0 : Infinity', 'Infinity'],
  ['no time is before its window', 'exact/clashes/gap-network', 'aircraft, earliest[aircraft], Infinity', 'aircraft, earliest[aircraft] - 1, Infinity'],
  ['no time is after its window', 'exact/clashes/gap-network', '-latest[aircraft], Infinity', '-latest[aircraft] - 1, Infinity'],
  ['a breakpoint gives way early at its rate', 'exact/clashes/gap-network', 'time, before, 0', 'time, 2 * before, 0'],
  ['a breakpoint gives way late at its rate', 'exact/clashes/gap-network', '-time, after, 0', '-time, 2 * after, 0'],
  ['flow can be sent back', 'exact/clashes/gap-network', 'room[cameBy[node] ^ 1] += amount;', ''],
  ['a new demand carries the flow that met it', 'exact/clashes/gap-network', 'gap, Infinity, flow)', 'gap, Infinity, 0)'],
  ['time zero stays where it is', 'exact/clashes/gap-network', ' - drift;', ';'],
  ['a demand fails only at the cutoff', 'exact/clashes/gap-network', 'this.cost >= cutoff', 'this.cost + 1 >= cutoff'],
  ['a demand is impossible only if no flow meets it', 'exact/clashes/gap-network', 'flow === Infinity', 'flow > 5'],
  ['going back drops later demands', 'exact/clashes/gap-network', 'while (this.edgeCount > saved.edgeCount)', 'while (this.edgeCount > saved.edgeCount + 2)'],
  ['going back restores the flow', 'exact/clashes/gap-network', 'this.room[edge] = saved.room[edge];', ';'],
  ['a class has one operation', 'problem/gaps', 'traits[a].operation === traits[b].operation && ', ''],
  ['a class has one route', 'problem/gaps', ' && routes[a] === routes[b]', ''],
  ['a route holds across runways', 'problem/gaps', ': gaps.routeGap[route]', ': 0'],
  ['an operation gap rules out the same moment both ways', 'problem/runway-gaps', 'leader.runway, leading), 1);', 'leader.runway, leading), 0);'],
  ['interchangeable runways keep separation alike', 'problem/runway-gaps', 'keepsSeparation[cell] !== keepsSeparation[image]', 'false'],
  ['interchangeable runways are spaced together', 'problem/gaps', ' && spacedTogether(gaps, r, s)', ''],
  ['dependent runways are charged their least gap', 'problem/properties', 'Math.min(...gapsFrom(r, s), ...gapsFrom(s, r))', 'Math.max(...gapsFrom(r, s), ...gapsFrom(s, r))'],
  ['a path is kept only from its own closures', 'exact/bound/path-table', 'this.closed[runway][cell] & gaps.operationOfClass[group]', 'this.closed[runway][cell]'],
  ['a runway is barred only if closed all through the window', 'problem/closures', 'from <= first && last < to', 'from <= first && last <= to'],
  ['a spacing ends with its period', 'problem/spacings', 'Math.min(leaderTime + list[at].gap, list[at].to)', 'leaderTime + list[at].gap'],
  ['a spacing binds only if it concerns both', 'problem/spacings', '(operations & ~spacing.operations) === 0', '(operations & spacing.operations) !== 0'],
  ['a path is spaced from the start of its cell', 'exact/bound/path-table', 'operations, startOfCell(grid, cell))', 'operations, startOfCell(grid, cell + 1))'],
  ['a spacing may be left before it starts', 'exact/clashes/clash-search', '1 - spacing.from', '2 - spacing.from'],
  ['a spacing may be waited out', 'exact/clashes/clash-search', 'second, spacing.to]', 'second, spacing.to + 1]'],
  ['steps before a window count in it', 'problem/stand-in-costs', 'Math.max(time, costs.target[at])', 'costs.target[at]'],
  ['urgency is compared at every step', 'problem/costs', 'Math.max(costs.target[aircraft], stepBefore(costs, aircraft, time))', 'costs.target[aircraft]', COSTS],
  ['a step raises the rate only from its time', 'problem/costs', 'if (time >= from + left / rate) break;', 'if (time >= from + left / rate) return from;'],
  ['a fair trade is into due order', 'problem/fairness', 'compareTurns(fairness, a, b) <= 0', 'true'],
  ['as many may overtake as the limit allows', 'exact/labels/turns', 'overtakers < fairness.maxShift', 'overtakers + 1 < fairness.maxShift'],
  ['as many may be overtaken as the limit allows', 'exact/labels/turns', 'waiting > fairness.maxShift', 'waiting >= Math.max(1, fairness.maxShift)'],
  ['an overtaking may be granted', 'exact/clashes/overtakings', '>= this.fairness.maxShift', '>= this.fairness.maxShift - 1'],
  ['going together is not overtaking', 'exact/clashes/clash-search', 'attempt(depth, overtaken, overtaker, 0)', 'attempt(depth, overtaken, overtaker, 1)'],
  ['blocks clash by overtaking', 'exact/blocks/join', 'excess[a] + excess[b] > 0', 'false', WHOLE_SOLVES],
  ['one that lands first is ready no later', 'exact/labels/precedence', 'earliest[a] <= earliest[b] &&', ''],
  ['one that lands first can wait no longer', 'exact/labels/precedence', 'latest[a] <= latest[b] &&', ''],
  ['one that lands first is always as urgent', 'problem/costs', 'return slopeAfter(costs, a, first) >= slopeAfter(costs, b, first);', 'return true;'],
  ['a wait is filled only at no cost', 'exact/labels/waits', 'earlyRate(costs, other) > 0', 'false'],
  ['a wait is filled only where neighbours are all that count', 'exact/labels/moves', 'fitsBetweenNeighbours(problem)', 'true'],
  ['a rough early landing is charged its cheapest moment', 'exact/labels/moves', 'costAt(costs, aircraft, chargedAt)', 'costAt(costs, aircraft, time)', COUNTS],
  ['an evened class has the gentlest slope', 'problem/evened-out', 'slopeOfAll(Float64Array.from(some, slopeOf))', 'slopeOf(some[0])', COUNTS],
  ['an evened class has its windows in turn', 'problem/evened-out', 'pickRising(edge, members)', 'pickRising(edge, members).reverse()', COUNTS],
  ['an evened class has any of its runways', 'problem/evened-out', 'mask | runwaysKey(availability, one)', 'runwaysKey(availability, one)', COUNTS],
  ['a beam over counts claims no more than it kept', 'exact/counts/in-turn', 'Math.min(cost, missedBound)', 'cost', COUNTS],
  ['a slot lasts while the others can follow', 'exact/counts/count-graph', 'times[its] - gap(slot, other)', 'times[its] - gap(slot, other) - 1', COUNTS],
  ['a slot is ready after its soonest leader', 'exact/counts/count-graph', 'Math.min(...leaders', 'Math.max(...leaders', COUNTS],
  ['counted gaps round down', 'exact/counts/count-graph', 'follower) / step) | 0', 'follower) / step + 0.9) | 0', COUNTS],
  ['a counted cell costs its cheapest moment', 'exact/counts/count-table', 'aircraft, first, last)', 'aircraft, first, first)', COUNTS],
  ['a label is counted from the cell that it is ready in', 'exact/counts/count-table', 'this.cellOf(state[ready + slot.group])', 'Math.ceil(state[ready + slot.group] / this.graph.step)', COUNTS],
  ['evening leaves the least of each slope', 'problem/evened-out', 'Math.min(...left)', 'Math.max(...left)', COUNTS],
  ['only what evening leaves is added', 'exact/counts/in-turn', 'pricedBound(left,', 'pricedBound(problem,', COUNTS],
  ['nothing is left where nothing was evened', 'exact/counts/in-turn', 'subject !== problem && ', '', COUNTS],
  ['prices alone bound nothing', 'exact/prices/priced-search', 'Math.max(0, bound)', 'new TimePrices(problem, 1, shouldStop).estimate', PRICES],
  ['an overload by prices costs a whole unit', 'exact/impossible/feasibility', '.bound >= 1', '.bound >= 0', PRICES],
  ['an overload by counting needs a proof', 'exact/impossible/feasibility', '.missedBound >= 1', '.missedBound >= 0', PRICES],
  ['a counted path has no loss to add', 'exact/labels/bound', ' || this.guide.landsEveryone', '', COUNTS],
  ['a window of one moment is not empty', 'problem/availability', 'time > latest[at]', 'time >= latest[at]', FEASIBILITY],
  ['one runway is enough to land on', 'problem/availability', 'allowedRunways[at] === 0', 'allowedRunways[at] <= 1', FEASIBILITY],
  ['a quick try that fails proves nothing', 'exact/impossible/feasibility', 'if (easy) return { plan: easy, impossible: false };', 'return { plan: easy, impossible: !easy };', FEASIBILITY],
  ['a dear plan is still a plan', 'exact/impossible/feasibility', 'noCosts(problem.availability.earliest)', 'problem.costs', FEASIBILITY],
  ['finding no plan proves nothing', 'exact/impossible/feasibility', 'impossible: bound === 1', 'impossible: !plan', FEASIBILITY],
  ['an overload needs a proof', 'exact/impossible/feasibility', 'effort, shouldStop).impossible;', 'effort, shouldStop).plan === undefined;', FEASIBILITY],
  ['an undecided try is no overload', 'exact/impossible/feasibility', ' && isOverloaded(problem, shouldStop)', '', FEASIBILITY],
  ['giving up decides nothing', 'exact/impossible/feasibility', 'return undefined;', 'return false;', FEASIBILITY],
  ['a merged block starts from its parts\' bounds', 'exact/blocks/blocks', 'sum + known.bound, 0)', 'sum + known.bound, 1)', WHOLE_SOLVES],
];

const wanted = process.argv.slice(2);
const chosen = BREAKS.filter(
  ([rule, file]) =>
    wanted.length === 0 || wanted.some((words) => rule.includes(words) || file.split('/').includes(words)),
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
  const path = join(copy, 'src/engine', `${file}.ts`);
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

// npm run bench -- FOLDER [--only SET,SET] [--no-peers] [--peer-seconds N]. docs/benchmarks.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DEFAULT_OPTIONS, PROOF_TOLERANCE } from '../src/engine/model/result.ts';
import { type Case, listedCases, outsideCases, OWN_CASES } from './solvers/cases.ts';
import { dependentDays, dependentSlices, longQueues, variedQueues } from './solvers/hard-days.ts';
import { measure } from './solvers/measure.ts';
import { compareWithPeers } from './solvers/peers/compare.ts';
import { gap, heading, money, row } from './solvers/table.ts';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    'no-peers': { type: 'boolean' },
    'peer-seconds': { type: 'string', default: String(DEFAULT_OPTIONS.timeLimitSeconds) },
  },
});
const [folder] = positionals;
const scratch = mkdtempSync(join(tmpdir(), 'touchdown-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const orLibrary = () => listedCases(folder, 'best-known.csv');
const SETS: Record<string, () => Case[] | Promise<Case[]>> = {
  orlib: orLibrary,
  own: () => listedCases(OWN_CASES, 'expected.csv'),
  airport: () => listedCases(OWN_CASES, 'airport/expected.csv'),
  'airport-days': () => listedCases(folder, 'airport-days/expected.csv'),
  'mixed-mode': () => outsideCases(folder, 'mixedMode', scratch),
  linate: () => outsideCases(folder, 'linate', scratch),
  'ddo-alp': () => outsideCases(folder, 'ddo', scratch),
  'dependent-runways': () => listedCases(folder, 'dependent-runways/expected.csv'),
  'dependent-slices': () => dependentSlices(scratch),
  'dependent-days': () => dependentDays(scratch),
  'long-queues': () => longQueues(folder, scratch),
  'long-queues-by-ga': () => longQueues(folder, scratch),
  'varied-queues': () => variedQueues(folder, scratch),
  peers: orLibrary,
};
const FLAGS: Record<string, string[] | undefined> = {
  linate: ['--time-limit', '10'],
  'long-queues-by-ga': ['--method', 'ga'],
};

const wanted = values.only?.split(',') ?? Object.keys(SETS);
const peerSeconds = Number(values['peer-seconds']);
if (!folder || !wanted.every((set) => set in SETS) || !(peerSeconds > 0)) {
  console.error('Usage: npm run bench -- FOLDER [--only SET,SET] [--no-peers] [--peer-seconds N]');
  console.error(
    `FOLDER holds the cases that are not ours to ship. The sets: ${Object.keys(SETS).join(', ')}.`,
  );
  process.exit(2);
}

async function table(set: string, cases: Case[]): Promise<void> {
  heading(set, 'Case', 'Best known', 'Cost', 'Bound', 'Status', 'Seconds', 'Peak MB');
  let [settled, total] = [0, 0];
  for (const one of cases) {
    const { status, cost, bound, seconds, peakMegabytes } = await measure(one, FLAGS[set]);
    const standing = status === 'feasible' ? `gap ${gap(cost!, bound)}` : status;
    const costs = [one.cost ?? null, cost, bound].map(money);
    row(one.name, ...costs, standing, seconds.toFixed(2), peakMegabytes.toFixed(0));
    total += seconds;
    const isBest = status === 'optimal' && cost! < (one.cost ?? Infinity) + PROOF_TOLERANCE;
    if (one.cost === null ? status === 'infeasible' : isBest) settled++;
  }
  console.log(
    `\n${settled} of ${cases.length} proved, at the best known cost or below; ${total.toFixed(1)} s in all.`,
  );
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const set of wanted) {
  if (set === 'peers' && values['no-peers']) continue;
  const cases = await SETS[set]();
  if (cases.length === 0) console.log(`\n${folder} does not hold ${set}.`);
  else await (set === 'peers' ? compareWithPeers(cases, peerSeconds, scratch) : table(set, cases));
}

// npm run bench -- FOLDER [--only SET,SET]. docs/benchmarks.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PROOF_TOLERANCE } from '../src/engine/model/result.ts';
import { type Case, listedCases, outsideCases } from './solvers/cases.ts';
import { measure, type Measured, measurePeer } from './solvers/measure.ts';

const PEER_TIME_FACTOR = 30;
const PEER_CASES = /^airland(9|1[0-3]) \/ [12]$/;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { 'no-peers': { type: 'boolean' }, only: { type: 'string' } },
});
const [folder = '.'] = positionals;
const published = positionals.length > 0 ? listedCases(folder, 'best-known.csv') : [];
if (published.length === 0) {
  console.error('Name a folder that holds the OR-Library files and best-known.csv: npm run bench -- FOLDER');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'touchdown-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const ownCases = fileURLToPath(new URL('../test/cases', import.meta.url));

const SETS: Record<string, Case[]> = {
  orlib: published,
  own: listedCases(ownCases, 'expected.csv'),
  airport: listedCases(ownCases, 'airport/expected.csv'),
  'airport-days': listedCases(folder, 'airport-days/expected.csv'),
  'mixed-mode': await outsideCases(folder, 'mixedMode', scratch),
};
const isWanted = (set: string) => values.only?.split(',').includes(set) ?? true;

const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
const money = (cost: number | null) => cost?.toFixed(2) ?? 'none';
const gap = (cost: number, bound: number) =>
  `${(cost > 0 ? (100 * (cost - Math.max(0, bound))) / cost : 0).toFixed(2)}%`;

function heading(title: string, ...columns: string[]): void {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

async function table(title: string, cases: Case[]): Promise<Map<Case, Measured>> {
  heading(title, 'Case', 'Best known', 'Cost', 'Bound', 'Status', 'Seconds', 'Peak MB');
  const results = new Map<Case, Measured>();
  let [settled, total] = [0, 0];
  for (const one of cases) {
    const result = await measure(one);
    const { status, cost, bound, seconds, peakMegabytes } = result;
    results.set(one, result);
    const standing = status === 'feasible' ? `gap ${gap(cost!, bound)}` : status;
    row(
      one.name,
      money(one.cost),
      money(cost),
      money(bound),
      standing,
      seconds.toFixed(2),
      peakMegabytes.toFixed(0),
    );
    total += seconds;
    if (
      one.cost === null ? status === 'infeasible' : status === 'optimal' && cost! < one.cost + PROOF_TOLERANCE
    )
      settled++;
  }
  console.log(
    `\n${settled} of ${cases.length} proved, at the best known cost or below; ${total.toFixed(1)} s in all.`,
  );
  return results;
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
let ours = new Map<Case, Measured>();
for (const [set, cases] of Object.entries(SETS).filter(([name]) => isWanted(name))) {
  if (cases.length === 0) console.log(`\n${folder} does not hold ${set}.`);
  else if (cases === published) ours = await table(set, cases);
  else await table(set, cases);
}

if (!values['no-peers'] && isWanted('peers')) {
  heading(
    `Peers, given ${PEER_TIME_FACTOR} times our time`,
    'Case',
    'Our cost',
    'Our seconds',
    'HiGHS',
    'CP-SAT',
  );
  for (const [one, { cost, seconds }] of ours) {
    if (!PEER_CASES.test(one.name)) continue;
    const peers = (['highs', 'cp-sat'] as const).map((peer) => {
      const found = measurePeer(peer, one, PEER_TIME_FACTOR * seconds);
      return `${money(found.cost)}, ${found.proved ? 'proved' : `gap ${gap(found.cost, found.bound)}`}`;
    });
    row(one.name, money(cost), seconds.toFixed(2), ...peers);
  }
}

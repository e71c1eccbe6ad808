import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { checkSchedule } from '../../src/engine/model/check.ts';
import type { SolveResult } from '../../src/engine/model/result.ts';
import { type Case, scenarioOf } from './cases.ts';

export interface Measured extends Pick<SolveResult, 'status' | 'cost' | 'bound' | 'landings'> {
  seconds: number;
  peakMegabytes: number;
}

const LAUNCHER = fileURLToPath(new URL('../../bin/touchdown.js', import.meta.url));
const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

/** Times the whole command, from start to exit, and checks the schedule that it prints. */
export async function measure(one: Case, options: string[] = []): Promise<Measured> {
  const { path, runways } = one;
  const command = [LAUNCHER, 'solve', path, '--json', ...options];
  if (runways) command.push('--runways', String(runways));
  const startedAt = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...command], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - startedAt) / 1000;
  if (!stdout) throw new Error(`${path} gave no result:\n${stderr}`);

  const result = JSON.parse(stdout) as Measured;
  const { cost, faults } = checkSchedule(await scenarioOf(one), result.landings);
  if (result.cost !== null && (faults.length > 0 || cost !== result.cost)) {
    throw new Error(`${path}: ${faults[0]?.message ?? `the cost is ${cost}, not ${result.cost}`}`);
  }
  return { ...result, seconds, peakMegabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

import { access, constants } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { requireOneOf } from '../../engine/coevolution/validate.ts';
import type { Batch } from '../../engine/experiments/batch.ts';
import { runExperiment } from '../../engine/experiments/run.ts';
import { STUDIES, type StudyName } from '../../engine/experiments/studies.ts';
import { InputError } from '../../engine/model/flaws.ts';
import { writeWhole } from '../../formats/disk.ts';
import { createPool } from '../../planner/threads/pool.ts';
import { threadCount } from '../../planner/threads/solve-on-threads.ts';
import { print, printJson } from '../terminal.ts';
import { plotOf } from './plot.ts';
import { csvOf, tablesOf } from './tables.ts';

export interface ExperimentFlags {
  runs: number;
  seed: string;
  problems?: string[];
  json?: boolean;
  out?: string[];
}

export async function experiment(studies: readonly StudyName[], flags: ExperimentFlags): Promise<void> {
  const { runs, seed, problems, out = [] } = flags;
  const known = new Set(studies.flatMap((study) => STUDIES[study].problems.map(({ name }) => name)));
  for (const name of problems ?? []) requireOneOf('--problems', name, [...known]);
  // Better to hear of a wrong path now than after the runs.
  for (const path of out) {
    await access(dirname(path), constants.W_OK).catch(() => {
      throw new InputError(`cannot write ${path}: its folder is missing or read-only. Check the path.`);
    });
  }

  const threads = createPool<Batch, number>('experiment-worker', threadCount());
  let [planned, done] = [0, 0];
  const findings = await runExperiment({ studies, problems, runs, seed }, async (batch) => {
    planned += batch.runs;
    const successes = await threads.run(batch);
    done += batch.runs;
    showProgress(`${done} of ${planned} runs (${Math.floor((100 * done) / planned)}%)`);
    return successes;
  }).finally(() => {
    showProgress('');
    return threads.close();
  });

  if (flags.json) printJson({ studies: findings });
  else print(tablesOf(findings));
  for (const path of out) {
    const text = extname(path).toLowerCase() === '.csv' ? csvOf(findings) : plotOf(findings);
    await writeWhole(path, Buffer.from(text));
  }
}

function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${line}`);
}

import { type Batch, batchesOf } from './batch.ts';
import { STUDIES, type StudyName } from './studies.ts';
import { rankSumTest, sum } from './wilcoxon.ts';

export interface Experiment {
  studies: readonly StudyName[];
  /** By name. A study keeps those that it has; by default, all. */
  problems?: readonly string[];
  /** Per setting and problem. */
  runs: number;
  seed: string;
}

export interface SettingOutcome {
  setting: string;
  /** The share of the runs that found the optimum. */
  reliability: number;
  /** The successes in each batch. */
  batches: number[];
  /** This setting against the study's first, which itself has none. */
  test?: { verdict: 'better' | 'worse' | 'undecided'; p: number };
}

export interface StudyFindings {
  study: StudyName;
  title: string;
  runs: number;
  seed: string;
  rows: { problem: string; outcomes: SettingOutcome[] }[];
}

const SIGNIFICANCE = 0.05;

/**
 * Runs the studies. `countSuccesses` may do a batch anywhere and in any order: the findings are the same.
 * It is given every batch at once, and a batch that two studies share only once.
 */
export function runExperiment(
  experiment: Experiment,
  countSuccesses: (batch: Batch) => Promise<number>,
): Promise<StudyFindings[]> {
  const { runs, seed } = experiment;
  const started = new Map<string, Promise<number>>();
  const countOnce = (batch: Batch) => {
    const key = JSON.stringify(batch);
    const successes = started.get(key) ?? countSuccesses(batch);
    started.set(key, successes);
    return successes;
  };

  async function runStudy(study: StudyName): Promise<StudyFindings> {
    const { title, problems, contenders } = STUDIES[study];
    const chosen = problems.filter(({ name }) => experiment.problems?.includes(name) ?? true);
    const rows = chosen.map(async ({ name: problem }) => {
      const batches = contenders.map(({ settings }) => batchesOf(problem, settings, seed, runs));
      const successes = await Promise.all(batches.map((own) => Promise.all(own.map(countOnce))));
      const samples = successes.map((own) => own.map((count, at) => count / batches[0][at].runs));
      const outcomes = contenders.map(({ name }, at) => ({
        setting: name,
        reliability: sum(successes[at]) / runs,
        batches: successes[at],
        ...(at > 0 && { test: compare(samples[at], samples[0]) }),
      }));
      return { problem, outcomes };
    });
    return { study, title, runs, seed, rows: await Promise.all(rows) };
  }

  return Promise.all(experiment.studies.map(runStudy)).then((all) =>
    all.filter(({ rows }) => rows.length > 0),
  );
}

function compare(sample: number[], reference: number[]): NonNullable<SettingOutcome['test']> {
  const { p, pGreater, pLess } = rankSumTest(sample, reference);
  if (p > SIGNIFICANCE) return { verdict: 'undecided', p };
  return { verdict: pGreater < pLess ? 'better' : 'worse', p };
}

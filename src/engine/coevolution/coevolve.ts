import type { Random } from '../random.ts';
import { type Encoding, Judge, type Progress, type StoppingRule } from './judge.ts';
import { Population } from './population.ts';
import { awardPoints, redistribute } from './redistribution.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';

export interface RunControl extends StoppingRule {
  random: Random;
  /** `shares` is each subpopulation's fraction of the individuals. The last generation may be cut short. */
  onGeneration?: (progress: Progress, shares: number[]) => void;
}

/** Semenkin and Sergienko's coevolutionary GA. It trusts its arguments: `minimize` is the checked way in. */
export function coevolve(encoding: Encoding, run: RunControl, chosen: Partial<Settings> = {}): Progress {
  const settings = { ...DEFAULT_SETTINGS, ...chosen };
  const judge = new Judge(encoding, run);
  const population = new Population(encoding, settings, judge, run.random);
  const endGeneration = () => {
    judge.progress.generation++;
    run.onGeneration?.(judge.progress, population.shares);
    judge.poll();
  };
  endGeneration();

  while (!judge.finished) {
    // Each subpopulation evolves alone for the adaptation interval, and is scored.
    const points = settings.strategies.map(() => 0);
    for (let toCome = settings.interval - 1; toCome >= 0 && !judge.finished; toCome--) {
      population.breed();
      awardPoints(points, population.champions, settings.interval, toCome);
      endGeneration();
    }
    if (judge.finished || points.length === 1) continue;
    // They compete for individuals, and then share their best.
    const sizes = redistribute(population.sizes, points, settings, run.random);
    population.migrate(settings.migration, sizes);
  }
  return judge.progress;
}

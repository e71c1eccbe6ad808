import type { Random } from '../random.ts';
import { beats, type Score } from './pool.ts';
import { EVALUATIONS_BETWEEN_POLLS } from './tuning.ts';

/** A problem as the GA sees it. */
export interface Encoding {
  /** Bits per gene, from 0 to 30. A gene is a number from 0 to 2^width - 1. */
  widths: ArrayLike<number>;
  /** Sets both fields of `score`, from the genes alone. It must neither change nor keep `genes`. */
  evaluate: (genes: Int32Array, score: Score) => void;
  /** Individuals to begin with, dealt to the subpopulations in turn. The other places are filled at random. */
  starters?: readonly ArrayLike<number>[];
  /** Is shown every child after the bit flips, and may change it by what it knows of the problem. */
  ownMutation?: (genes: Int32Array, random: Random) => void;
}

/** One object, updated in place as the run goes on: copy what you keep. */
export interface Progress {
  /** How many are complete. The starting population is the first. */
  generation: number;
  evaluations: number;
  /** Of all so far. */
  best: Score & { genes: Int32Array };
  /** The count of evaluations at which `best` was found. */
  improvedAt: number;
}

export interface StoppingRule {
  /** The budget. A cure's trials count, and so does a child that is its parent's twin. */
  evaluations: number;
  /** Asked after every generation, and every few hundred evaluations within one. */
  shouldStop?: (progress: Progress) => boolean;
}

/** Every evaluation goes through here, to be counted and compared with the best. */
export class Judge {
  readonly progress: Progress;
  /** Once true, nothing more may be evaluated. */
  finished = false;
  private readonly score: Score = { objective: Infinity, violation: Infinity };
  private readonly encoding: Encoding;
  private readonly rule: StoppingRule;

  constructor(encoding: Encoding, rule: StoppingRule) {
    this.encoding = encoding;
    this.rule = rule;
    const best = { objective: Infinity, violation: Infinity, genes: new Int32Array(encoding.widths.length) };
    this.progress = { generation: 0, evaluations: 0, best, improvedAt: 0 };
  }

  /** The answer holds until the next call. A point with no finite objective is as infeasible as can be. */
  evaluate(genes: Int32Array): Score {
    const { score, progress } = this;
    this.encoding.evaluate(genes, score);
    if (!Number.isFinite(score.objective + score.violation)) score.objective = score.violation = Infinity;
    if (beats(score.objective, score.violation, progress.best)) {
      progress.best.objective = score.objective;
      progress.best.violation = score.violation;
      progress.best.genes.set(genes);
      progress.improvedAt = progress.evaluations + 1;
    }
    this.count();
    return score;
  }

  count(): void {
    const spent = ++this.progress.evaluations;
    if (spent >= this.rule.evaluations) this.finished = true;
    else if (spent % EVALUATIONS_BETWEEN_POLLS === 0) this.poll();
  }

  poll(): void {
    this.finished ||= this.rule.shouldStop?.(this.progress) ?? false;
  }
}

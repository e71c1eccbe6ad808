import { seededRandom } from '../random.ts';
import { coevolve } from './coevolve.ts';
import type { Progress } from './judge.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import { DEFAULT_GENERATIONS } from './tuning.ts';
import { requireKnownFields, requireWhole, validateProblem, validateSettings } from './validate.ts';
import { type ConstrainedProblem, encode } from './variables.ts';

/** How far a run has come, and its best so far. */
export interface Standing {
  /** Counted from 1, the starting population. */
  generation: number;
  evaluations: number;
  objective: number;
  /** The sum of the squared excesses over the constraints: 0 if feasible. */
  violation: number;
}

export interface GenerationReport extends Standing {
  /** Each subpopulation's fraction of the individuals, in the order of the strategies. */
  shares: number[];
}

export interface MinimizeOptions extends Partial<Settings> {
  seed?: string | number;
  /** The budget. By default, 100 for each individual. */
  evaluations?: number;
  /** Asked after every generation, and every few hundred evaluations within one. */
  shouldStop?: (standing: Standing) => boolean;
  onGeneration?: (report: GenerationReport) => void;
}

export interface Minimum extends Standing {
  /** The best feasible point that was met; failing that, the least infeasible. */
  x: number[];
  feasible: boolean;
  history: GenerationReport[];
}

const OPTION_NAMES = [...Object.keys(DEFAULT_SETTINGS), 'seed', 'evaluations', 'shouldStop', 'onGeneration'];

/** Searches for a constrained minimum with the coevolutionary GA. Bad arguments throw an `InputError`. */
export function minimize(problem: ConstrainedProblem, options: MinimizeOptions = {}): Minimum {
  validateProblem(problem);
  requireKnownFields('the options', options, OPTION_NAMES);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings: Settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(given) };
  validateSettings(settings, problem);
  const {
    seed = 1,
    evaluations = settings.strategies.length * settings.size * DEFAULT_GENERATIONS,
    shouldStop,
  } = options;
  requireWhole('evaluations', evaluations, 1);

  const encoding = encode(problem);
  const history: GenerationReport[] = [];
  const end = coevolve(
    encoding,
    {
      random: seededRandom(String(seed)),
      evaluations,
      shouldStop: shouldStop && ((progress) => shouldStop(standingOf(progress))),
      onGeneration(progress, shares) {
        const report = { ...standingOf(progress), shares };
        history.push(report);
        options.onGeneration?.(report);
      },
    },
    settings,
  );
  return {
    x: encoding.decode(end.best.genes),
    feasible: end.best.violation === 0,
    ...standingOf(end),
    history,
  };
}

function standingOf({ generation, evaluations, best }: Progress): Standing {
  return { generation, evaluations, objective: best.objective, violation: best.violation };
}

import { coevolve } from '../coevolution/coevolve.ts';
import type { Encoding } from '../coevolution/judge.ts';
import { PAPER_STRATEGIES } from '../coevolution/settings.ts';
import { cutInMutation } from '../paper/cut-in.ts';
import { TimeGenes } from '../paper/time-genes.ts';
import { violationMeter } from '../paper/violation.ts';
import { planCost } from '../problem/plan.ts';
import { seededRandom } from '../random.ts';
import type { Search } from './search.ts';

const SUBPOPULATION = 2500;
const GENERATIONS = 100;
/** In one generation. Two are held, at 4 bytes a gene: 80 MB. */
const MOST_GENES = 10_000_000;

/** The paper's landing model at the paper's budget. Past 800 genes the subpopulations shrink, to fit in memory. */
export async function solveByPaper(search: Search): Promise<void> {
  const { problem, options, shouldStop } = search;
  const layout = new TimeGenes(problem);
  const violationOf = violationMeter(problem, shouldStop);
  const encoding: Encoding = {
    widths: layout.widths,
    evaluate(genes, score) {
      const plan = layout.decode(genes);
      score.objective = planCost(problem, plan);
      score.violation = violationOf(plan);
    },
    ownMutation: options.asPublished ? undefined : cutInMutation(problem, layout),
  };
  const size = Math.min(
    SUBPOPULATION,
    Math.floor(MOST_GENES / (PAPER_STRATEGIES.length * layout.widths.length)),
  );
  const budget = PAPER_STRATEGIES.length * size * GENERATIONS;

  coevolve(
    encoding,
    {
      random: seededRandom(options.seed, 'paper'),
      evaluations: budget,
      shouldStop,
      onGeneration({ best, evaluations }, shares) {
        if (best.violation === 0) {
          search.offer(layout.decode(best.genes));
          search.gaCost = best.objective;
        }
        search.report('evolving', evaluations / budget, shares);
      },
    },
    { size },
  );
}

import { coevolve } from '../coevolution/coevolve.ts';
import type { Encoding } from '../coevolution/judge.ts';
import { PAPER_STRATEGIES } from '../coevolution/settings.ts';
import { cutInMutation } from '../paper/cut-in.ts';
import { TimeGenes } from '../paper/time-genes.ts';
import { AS_PUBLISHED, MOST_GENES } from '../paper/tuning.ts';
import { violationMeter } from '../paper/violation.ts';
import { planCost } from '../problem/plan.ts';
import { seededRandom } from '../random.ts';
import type { Search } from './search.ts';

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
    AS_PUBLISHED.subpopulation,
    Math.floor(MOST_GENES / (PAPER_STRATEGIES.length * layout.widths.length)),
  );
  const budget = PAPER_STRATEGIES.length * size * AS_PUBLISHED.generations;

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

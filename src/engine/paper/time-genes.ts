import { choiceOf, geneFor, widthFor } from '../coevolution/genome.ts';
import { blankPlan, type Plan } from '../problem/plan.ts';
import { mayUse, type Problem } from '../problem/problem.ts';

const PAPER_WIDTH = 10;

/**
 * The paper's chromosome: a gene for each aircraft, spread over its window. The paper has one runway;
 * an aircraft with a choice of them gets a second gene. Each must have a window and a runway.
 */
export class TimeGenes {
  readonly widths: number[] = [];
  /** By aircraft: the runways that it may use. */
  readonly runwaysOf: number[][];
  /** By aircraft: where its time gene is. Its runway gene, if any, is the next. */
  private readonly timeGene: number[] = [];
  private readonly problem: Problem;
  private readonly plan: Plan;

  constructor(problem: Problem) {
    this.problem = problem;
    this.plan = blankPlan(problem.size);
    this.runwaysOf = problem.ids.map((_, aircraft) =>
      [...problem.runwayIds.keys()].filter((runway) => mayUse(problem, aircraft, runway)),
    );
    this.runwaysOf.forEach((runways, aircraft) => {
      const times = this.timeCount(aircraft);
      this.timeGene.push(this.widths.length);
      this.widths.push(times > 1 ? Math.max(PAPER_WIDTH, widthFor(times)) : 0);
      if (runways.length > 1) this.widths.push(widthFor(runways.length));
    });
  }

  /** The plan is reused by the next call. */
  decode(genes: Int32Array): Plan {
    const { plan, problem, runwaysOf, timeGene, widths } = this;
    for (let aircraft = 0; aircraft < problem.size; aircraft++) {
      const at = timeGene[aircraft];
      const runways = runwaysOf[aircraft];
      plan.time[aircraft] =
        problem.earliest[aircraft] + choiceOf(genes[at], widths[at], this.timeCount(aircraft));
      plan.runway[aircraft] =
        runways[runways.length > 1 ? choiceOf(genes[at + 1], widths[at + 1], runways.length) : 0];
    }
    return plan;
  }

  /** Every landing must be in its window, and on a runway that it may use. */
  encode({ time, runway }: Plan, genes: Int32Array): void {
    const { problem, runwaysOf, timeGene, widths } = this;
    for (let aircraft = 0; aircraft < problem.size; aircraft++) {
      const at = timeGene[aircraft];
      const runways = runwaysOf[aircraft];
      genes[at] = geneFor(time[aircraft] - problem.earliest[aircraft], widths[at], this.timeCount(aircraft));
      if (runways.length > 1)
        genes[at + 1] = geneFor(runways.indexOf(runway[aircraft]), widths[at + 1], runways.length);
    }
  }

  private timeCount(aircraft: number): number {
    return this.problem.latest[aircraft] - this.problem.earliest[aircraft] + 1;
  }
}

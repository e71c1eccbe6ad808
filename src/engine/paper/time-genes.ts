import { choiceOf, geneFor, widthFor } from '../coevolution/genome.ts';
import { runwaysOf } from '../problem/availability.ts';
import { blankPlan, type Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { AS_PUBLISHED } from './tuning.ts';

/**
 * The paper's chromosome: a gene for each aircraft, spread over its window. The paper has one runway;
 * an aircraft with a choice of them gets a second gene. Each must have a window and a runway.
 */
export class TimeGenes {
  readonly widths: number[] = [];
  /** By aircraft: the runways that it may use. */
  readonly choices: number[][];
  /** By aircraft: where its time gene is. Its runway gene, if any, is the next. */
  private readonly timeGene: number[] = [];
  private readonly problem: Problem;
  private readonly plan: Plan;

  constructor(problem: Problem) {
    this.problem = problem;
    this.plan = blankPlan(problem.size);
    this.choices = problem.ids.map((_, aircraft) => runwaysOf(problem.availability, aircraft));
    this.choices.forEach((runways, aircraft) => {
      const times = this.timeCount(aircraft);
      this.timeGene.push(this.widths.length);
      this.widths.push(times > 1 ? Math.max(AS_PUBLISHED.bitsPerTime, widthFor(times)) : 0);
      if (runways.length > 1) this.widths.push(widthFor(runways.length));
    });
  }

  /** The plan is reused by the next call. */
  decode(genes: Int32Array): Plan {
    const { plan, problem, choices, timeGene, widths } = this;
    for (let aircraft = 0; aircraft < problem.size; aircraft++) {
      const at = timeGene[aircraft];
      const runways = choices[aircraft];
      plan.time[aircraft] =
        problem.availability.earliest[aircraft] + choiceOf(genes[at], widths[at], this.timeCount(aircraft));
      plan.runway[aircraft] =
        runways[runways.length > 1 ? choiceOf(genes[at + 1], widths[at + 1], runways.length) : 0];
    }
    return plan;
  }

  /** Every landing must be in its window, and on a runway that it may use. */
  encode({ time, runway }: Plan, genes: Int32Array): void {
    const { problem, choices, timeGene, widths } = this;
    for (let aircraft = 0; aircraft < problem.size; aircraft++) {
      const at = timeGene[aircraft];
      const runways = choices[aircraft];
      genes[at] = geneFor(
        time[aircraft] - problem.availability.earliest[aircraft],
        widths[at],
        this.timeCount(aircraft),
      );
      if (runways.length > 1)
        genes[at + 1] = geneFor(runways.indexOf(runway[aircraft]), widths[at + 1], runways.length);
    }
  }

  private timeCount(aircraft: number): number {
    return this.problem.availability.latest[aircraft] - this.problem.availability.earliest[aircraft] + 1;
  }
}

// One general solver on one OR-Library case, in a process of its own: peer.ts highs|cp-sat FILE RUNWAYS SECONDS
import { readFileSync } from 'node:fs';
import { firstComeFirstServed } from '../../src/engine/construct/first-come.ts';
import { compileProblem } from '../../src/engine/problem/compile.ts';
import { importScenario } from '../../src/formats/import/import.ts';
import { type Model, type Row, textbookModel } from './textbook-model.ts';

export interface PeerResult {
  proved: boolean;
  cost: number;
  bound: number;
}

/** The smallest big-M that switches the row off. */
function withBigM({ terms, least, onlyIf }: Row, { variables }: Model): Row {
  if (!onlyIf) return { terms, least };
  const lowest = terms.reduce((sum, [by, at]) => sum + by * variables[at][by > 0 ? 'lower' : 'upper'], 0);
  const slack = Math.max(0, least - lowest);
  return {
    terms: [...terms, [onlyIf.value ? -slack : slack, onlyIf.variable]],
    least: least - onlyIf.value * slack,
  };
}

async function byHighs(model: Model, seconds: number): Promise<PeerResult> {
  const { variables } = model;
  const sum = (terms: Row['terms']) =>
    terms.map(([by, at]) => `${by < 0 ? '-' : '+'} ${Math.abs(by)} x${at}`).join('\n ');
  const data = [
    // Every variable is named here, so that columns keep their order.
    `Minimize\n ${sum(variables.map(({ cost }, at) => [cost, at]))}`,
    'Subject To',
    ...model.rows.map((row) => withBigM(row, model)).map(({ terms, least }) => ` ${sum(terms)} >= ${least}`),
    'Bounds',
    ...variables.map(({ lower, upper }, at) => ` ${lower} <= x${at} <= ${upper}`),
    'Generals',
    ...variables.flatMap(({ isBinary }, at) => (isBinary ? ` x${at}` : [])),
    'End',
  ].join('\n');
  const highs = await (await import('highs')).default();
  return highs.withModel({ format: 'lp', data }, (solver) => {
    solver.options.set({ output_flag: false, time_limit: seconds, mip_rel_gap: 0, mip_abs_gap: 0.005 });
    solver.setSolution({ colValue: variables.map(({ hint }) => hint) });
    solver.run();
    const [cost, bound] = [solver.getObjectiveValue(), Number(solver.info.get('mip_dual_bound'))];
    return { proved: cost - bound <= 0.005, cost, bound };
  });
}

async function byCpSat({ variables, rows }: Model, seconds: number): Promise<PeerResult> {
  const { CpModel, CpSolver, LinearExpr } = await import('or-tools-wasm/cp-sat');
  const model = new CpModel();
  const booleans = variables.map(({ isBinary }) => (isBinary ? model.newBoolVar() : undefined));
  const columns = variables.map(({ lower, upper }, at) => booleans[at] ?? model.newIntVar(lower, upper));
  variables.forEach(({ hint }, at) => model.addHint(columns[at], hint));
  for (const { terms, least, onlyIf } of rows) {
    const sum = LinearExpr.weightedSum(
      terms.map(([, at]) => columns[at]),
      terms.map(([by]) => by),
    );
    const constraint = model.addLinearConstraint(sum, least, 1e12);
    const literal = onlyIf && booleans[onlyIf.variable];
    if (literal) constraint.onlyEnforceIf(onlyIf.value ? literal : literal.not());
  }
  const CENTS = 100;
  model.minimize(
    LinearExpr.weightedSum(
      columns,
      variables.map(({ cost }) => Math.round(cost * CENTS)),
    ),
  );
  const solver = new CpSolver();
  const status = await solver.solve(model, { numSearchWorkers: 4, maxTimeInSeconds: seconds });
  return {
    proved: solver.statusName(status) === 'OPTIMAL',
    cost: solver.objectiveValue() / CENTS,
    bound: solver.best_objective_bound / CENTS,
  };
}

const [peer, file, runways, seconds] = process.argv.slice(2);
const { scenario } = await importScenario(
  { name: file, bytes: readFileSync(file) },
  { runways: Number(runways) },
);
const problem = compileProblem(scenario);
const start = firstComeFirstServed(problem);
if (!start) throw new Error(`${file} has no first come, first served schedule to start from.`);
const result = await (peer === 'highs' ? byHighs : byCpSat)(textbookModel(problem, start), Number(seconds));
// CP-SAT's threads would keep the process alive.
process.stdout.write(`${JSON.stringify(result)}\n`, () => process.exit());

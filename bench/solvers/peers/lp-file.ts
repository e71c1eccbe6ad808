import type { Model, Row } from './textbook-model.ts';

/** The model in CPLEX's LP format, with the variables x0, x1 and so on. Times may be fractions: an optimum is whole. */
export function lpFileOf(model: Model): string {
  const { variables, rows } = model;
  const sum = (terms: Row['terms']) =>
    terms.map(([by, at]) => `${by < 0 ? '-' : '+'} ${Math.abs(by)} x${at}`).join('\n ');
  return [
    // Every variable is named here, so that columns keep their order.
    `Minimize\n ${sum(variables.map(({ cost }, at) => [cost, at]))}`,
    'Subject To',
    ...rows.map((row) => withBigM(row, model)).map(({ terms, least }) => ` ${sum(terms)} >= ${least}`),
    'Bounds',
    ...variables.map(({ lower, upper }, at) => ` ${lower} <= x${at} <= ${upper}`),
    'Generals',
    ...variables.flatMap(({ isBinary }, at) => (isBinary ? ` x${at}` : [])),
    'End\n',
  ].join('\n');
}

/** The starting schedule, as a name and a value on each line. */
export const startOf = ({ variables }: Model): string =>
  variables.map(({ hint }, at) => `x${at} ${hint}\n`).join('');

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

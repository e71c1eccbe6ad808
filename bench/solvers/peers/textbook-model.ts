import { needSameGaps, separationBetween } from '../../../src/engine/problem/gaps.ts';
import { type Plan, planCost } from '../../../src/engine/problem/plan.ts';
import type { Problem } from '../../../src/engine/problem/problem.ts';

export interface Variable {
  lower: number;
  upper: number;
  isBinary: boolean;
  cost: number;
  /** Its value in the starting schedule. */
  hint: number;
}

/** The sum of the terms is at least `least`; with `onlyIf`, only while that binary has that value. */
export interface Row {
  terms: [coefficient: number, variable: number][];
  least: number;
  onlyIf?: { variable: number; value: 0 | 1 };
}

export interface Model {
  variables: Variable[];
  rows: Row[];
}

/**
 * The model of Beasley et al. (2000) for identical, independent runways, with the usual preprocessing:
 * windows narrowed by the cost of `start`, and no order to choose where windows or twins settle it.
 */
export function textbookModel(problem: Problem, start: Plan): Model {
  const { size, runwayCount, gaps, availability } = problem;
  const { target, earlyPenalty, latePenalty } = problem.costs;
  const variables: Variable[] = [];
  const rows: Row[] = [];
  const whole = (lower: number, upper: number, hint: number, cost = 0) =>
    variables.push({ lower, upper, isBinary: false, cost, hint }) - 1;
  const binary = (hint: boolean) =>
    variables.push({ lower: 0, upper: 1, isBinary: true, cost: 0, hint: Number(hint) }) - 1;
  const equal = (terms: Row['terms'], value: number) =>
    rows.push(
      { terms, least: value },
      { terms: terms.map(([by, variable]) => [-by, variable]), least: -value },
    );

  const ceiling = planCost(problem, start) + 1e-6;
  const earliest = availability.earliest.map((time, i) =>
    Math.max(time, Math.ceil(target[i] - ceiling / earlyPenalty[i])),
  );
  const latest = availability.latest.map((time, i) =>
    Math.min(time, Math.floor(target[i] + ceiling / latePenalty[i])),
  );

  const time = problem.ids.map((_, i) => whole(earliest[i], latest[i], start.time[i]));
  const onRunway = problem.ids.map((_, i) => {
    const late = start.time[i] - target[i];
    const before = whole(0, Math.max(0, target[i] - earliest[i]), Math.max(0, -late), earlyPenalty[i]);
    const after = whole(0, Math.max(0, latest[i] - target[i]), Math.max(0, late), latePenalty[i]);
    equal(
      [
        [1, time[i]],
        [1, before],
        [-1, after],
      ],
      target[i],
    );
    if (runwayCount === 1) return [];
    const choices = problem.runwayIds.map((_id, runway) => binary(start.runway[i] === runway));
    equal(
      choices.map((choice) => [1, choice]),
      1,
    );
    return choices;
  });
  if (runwayCount > 1) rows.push({ terms: [[1, onRunway[0][start.runway[0]]]], least: 1 });

  const goesFirst = (i: number, j: number) =>
    latest[i] < earliest[j] ||
    (i < j &&
      needSameGaps(gaps, i, j) &&
      availability.earliest[i] <= availability.earliest[j] &&
      target[i] <= target[j] &&
      availability.latest[i] <= availability.latest[j] &&
      latePenalty[i] >= latePenalty[j] &&
      earlyPenalty[i] <= earlyPenalty[j]);
  const isClearOf = (i: number, j: number) => latest[i] + separationBetween(gaps, i, j) <= earliest[j];

  for (let j = 0; j < size; j++) {
    for (let i = 0; i < j; i++) {
      if (isClearOf(i, j) || isClearOf(j, i)) continue;
      const shared = runwayCount > 1 ? binary(start.runway[i] === start.runway[j]) : undefined;
      onRunway[i].forEach((choice, runway) => {
        rows.push({
          terms: [
            [1, shared!],
            [-1, choice],
            [-1, onRunway[j][runway]],
          ],
          least: -1,
        });
      });
      const separate = (leader: number, follower: number, onlyIf?: Row['onlyIf']) => {
        const gap = separationBetween(gaps, leader, follower);
        const terms: Row['terms'] = [
          [1, time[follower]],
          [-1, time[leader]],
        ];
        rows.push(
          shared === undefined
            ? { terms, least: gap, onlyIf }
            : { terms: [...terms, [-gap, shared]], least: 0, onlyIf },
        );
      };
      if (goesFirst(i, j)) separate(i, j);
      else if (goesFirst(j, i)) separate(j, i);
      else {
        const variable = binary(start.time[i] <= start.time[j]);
        separate(i, j, { variable, value: 1 });
        separate(j, i, { variable, value: 0 });
      }
    }
  }
  return { variables, rows };
}

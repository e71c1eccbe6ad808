// A late penalty that rises: in a column for each step, as "cost_5" and "cost_15", or in one cell, as we export it.
import { InputError } from '../../engine/model/flaws.ts';
import type { LateStep } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { listed, Unread } from '../findings.ts';
import { cellAt, columnName, readCell, type Table } from '../table/table.ts';
import { fitAs } from '../words/header-names.ts';
import { wordsOf } from '../words/words.ts';
import type { List } from './list.ts';

/** Penalty columns whose headers differ only in a number: the minute of delay up to which each holds. */
function stepColumnsIn({ headers }: Table): { column: number; minutes: number }[] {
  const steps = headers.slice(0, 100).flatMap((header, column) => {
    const [, before, minutes, after] = /^(\D*)(\d+)(\D*)$/.exec(wordsOf(header)) ?? [];
    const name = `${before} ${after}`;
    const isLate = minutes && fitAs('penalty', name) + fitAs('latePenalty', name) > 0;
    return isLate ? [{ column, minutes: Number(minutes), name }] : [];
  });
  const alike = steps.filter(({ name }) => name === steps[0].name).sort((a, b) => a.minutes - b.minutes);
  return alike.length > 1 ? alike : [];
}

/** The columns that `--costs steps` reads beside the late penalty. */
export const laterStepColumns = ({ table, options }: List): number[] =>
  options.costs === 'steps' ? stepColumnsIn(table).map(({ column }) => column) : [];

/** Each row's steps. `readPenalty` reads a column as the late penalty was read. */
export function readLateSteps(
  list: List,
  readPenalty: (column: number) => (number | string)[],
): LateStep<number | string>[][] {
  const { table, columns, options, found } = list;
  if (columns.lateSteps !== undefined) return stepsInCells(list, columns.lateSteps);
  const steps = stepColumnsIn(table);
  const names = listed(steps.map(({ column }) => columnName(table, column)));
  const beginsWithPenalty = steps.length > 0 && steps[0].column === columns.latePenalty;
  if (beginsWithPenalty) found.facts.stepColumns = steps.map(({ column }) => column);
  if (options.costs !== 'steps') {
    if (beginsWithPenalty)
      found.note(`The late penalty is flat. To let it rise through ${names}, set --costs to steps.`);
    return table.rows.map(() => []);
  }
  if (!beginsWithPenalty)
    throw new InputError(
      steps.length > 0
        ? `the steps begin with ${columnName(table, steps[0].column)}, which is not the late penalty. Choose it with --map latePenalty=COLUMN, or leave out --costs.`
        : 'no columns hold costs that rise in steps, such as "cost_5" and "cost_15". Add them, or leave out --costs.',
    );
  const starts = steps.slice(0, -1).map(({ minutes }) => minutes);
  found.note(
    `The late penalty rises through ${names}, after ${listed(starts)} minutes${found.facts.hasClock ? '' : ' of 60 units'}.`,
  );
  const penalties = steps.slice(1).map(({ column }) => readPenalty(column));
  return table.rows.map((_, at) =>
    starts.map((minutes, nth) => ({ after: minutes * 60, penalty: penalties[nth][at] })),
  );
}

/** `300: 1.5 | 900: 4`, in the scenario's own units. */
export const stepsAsText = (steps: LateStep[]): string =>
  steps.map(({ after, penalty }) => `${after}: ${penalty}`).join(' | ');

function stepsInCells({ table, found }: List, column: number): LateStep[][] {
  function read(cell: string): LateStep[] | Unread {
    const pairs = cell
      .split('|')
      .map((step) => step.split(':').map((figure) => (figure.trim() === '' ? NaN : Number(figure))));
    return pairs.every((pair) => pair.length === 2 && pair.every(Number.isFinite))
      ? pairs.map(([after, penalty]) => ({ after, penalty }))
      : new Unread(`${quoted(cell)} is not a list of steps. Write it as "300: 1.5 | 900: 4".`);
  }
  return table.rows.map((row) => {
    const steps = cellAt(row, column) === '' ? [] : readCell(table, row, column, found, read);
    return typeof steps === 'string' ? [] : steps;
  });
}

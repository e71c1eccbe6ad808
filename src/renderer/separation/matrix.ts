import { readNumber } from '../../display/clock-typing.ts';
import type { Draft, MatrixKey } from '../../engine/model/scenario.ts';
import { type CellBounds, entriesOfBlock, type Entry } from '../sheet/model.ts';
import { matrixOf, withRetyped } from './changes.ts';
import { BETWEEN_GAPS, readSeparation } from './units.ts';

/** Copies only the rows that change, so that an edit to a large matrix stays cheap to make and to undo. */
export function withGaps(draft: Draft, entries: Entry[], key: MatrixKey = 'matrix'): Draft {
  const { separation } = draft;
  const before = matrixOf(separation, key) ?? [];
  const matrix = [...before];
  for (const { row, column, text } of entries) {
    if (separation.by === 'pair' && row === column) continue;
    while (matrix.length < row) matrix.push([]);
    if (matrix[row] === before[row]) matrix[row] = [...(matrix[row] ?? [])];
    while (matrix[row].length < column) matrix[row].push('');
    matrix[row][column] = readSeparation(text, draft, { key, row, column });
  }
  const changed = { ...separation, [key]: matrix };
  return {
    ...draft,
    separation: changed.by === 'class' && key === 'matrix' ? withRetyped(changed, entries) : changed,
  };
}

/** Where a pasted block goes: by its headings if it has the matrix's own, or else at the selection. Undefined if it does not fit. */
export function pastedGaps(pasted: string[][], into: CellBounds, names: string[]): Entry[] | undefined {
  const isSpaced = pasted.every((row) => row.length === 1);
  const block = isSpaced ? pasted.map(([text]) => text.split(BETWEEN_GAPS)) : pasted;
  const entries = byHeadings(block, names) ?? entriesOfBlock(block, into);
  const fits = ({ row, column }: Entry) => row < names.length && column < names.length;
  return entries.every((entry) => fits(entry) || entry.text === '') ? entries.filter(fits) : undefined;
}

function byHeadings([top, ...rest]: string[][], names: string[]): Entry[] | undefined {
  if (rest.length === 0 || rest[0].length < 2) return undefined;
  // The corner may be missing, or hold anything but a gap.
  const followers =
    top.length < rest[0].length ? top : readNumber(top[0]) === undefined ? top.slice(1) : undefined;
  const lower = names.map((name) => name.toLowerCase());
  const placeOf = (name: string, nth: number) =>
    lower[nth] === name.toLowerCase() ? nth : lower.indexOf(name.toLowerCase());
  const [rows, columns] = [rest.map(([name], nth) => placeOf(name, nth)), followers?.map(placeOf)];
  if (!columns || [...rows, ...columns].includes(-1)) return undefined;
  return rows.flatMap((row, down) =>
    columns.map((column, across) => ({ row, column, text: rest[down][across + 1] ?? '' })),
  );
}

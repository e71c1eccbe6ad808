// Which column says whether a flight lands or takes off. Its marks are short, and easily mean something else.
import { operationIn } from '../words/cell-words.ts';
import { namesIn, operationNamedIn } from '../words/header-names.ts';
import { PLACE } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import type { Choosing } from './list.ts';

/** Yes and no tell the operation only under a header that names one, and S under "Direction" may be south. */
export function tellOperations(header: string, cells: string[]): boolean {
  if (operationNamedIn(header)) return true;
  const areBearings = /dir|richt/i.test(header) && cells.every((cell) => /^[NSEW]{1,2}$/i.test(cell));
  return !areBearings && cells.some((cell) => operationIn(cell, true));
}

/** Where no header names it, it is a column that holds both operations and nothing else. */
export function findOperationColumn({ table, columns, options }: Choosing, samples: string[][]): void {
  const hasOnlyLandingTimes =
    columns.departure === undefined &&
    operationNamedIn(table.headers[columns.target ?? -1] ?? '') === 'arrival';
  const column = samples.findIndex((cells, at) => {
    const isStatus = at === columns.status && options.map?.status === undefined;
    const operations = new Set(cells.map((cell) => operationIn(cell, true)));
    if (
      operations.size !== 2 ||
      operations.has(undefined) ||
      (Object.values(columns).includes(at) && !isStatus)
    )
      return false;
    if (cells.some((cell) => operationIn(cell, false))) return true;
    // A and D may as well be gates, terminals or wake classes.
    const header = table.headers[at];
    return (
      cells.every((cell) => /^[AD]$/.test(cell)) &&
      !hasOnlyLandingTimes &&
      namesIn(header).length === 0 &&
      !PLACE.test(wordsOf(header))
    );
  });
  if (column < 0) return;
  if (column === columns.status) delete columns.status;
  columns.operation = column;
}

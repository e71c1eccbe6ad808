import { InputError } from '../../engine/model/flaws.ts';
import { Unread } from '../findings.ts';
import { looksNumeric } from '../table/numbers.ts';
import { isMissing } from '../words/cell-words.ts';
import { cellAt, columnName, readCell } from '../table/table.ts';
import { checkPairCount, readGap, readSelfGap } from './gaps.ts';
import type { List } from './list.ts';

/** A pair matrix that the list holds itself, and the columns that it takes up. */
export interface OwnMatrix {
  matrix: (number | string)[][];
  columns: number[];
}

/** Reads a matrix from a list in a cell, or from columns beside the flights. */
export function readOwnMatrix(list: List): OwnMatrix | undefined {
  const { table, found, readNumber } = list;
  if (list.columns.separation !== undefined) return readListsInCells(list, list.columns.separation);
  const columns = columnsByName(list) ?? columnsByNumber(list) ?? columnsByDiagonal(list);
  if (!columns) return undefined;
  checkPairCount(columns.length);
  found.note(
    `Separation is by pair, from columns ${Math.min(...columns) + 1} to ${Math.max(...columns) + 1}. Rows lead and columns follow.`,
  );
  const read = (cell: string) => readGap(cell, readNumber);
  const matrix = table.rows.map((row, leader) => {
    const problems = found.problems.length;
    // One fault a row is enough: a matrix of the wrong kind has millions.
    return columns.map((column, follower) => {
      if (leader === follower) return readSelfGap(cellAt(row, column), readNumber);
      const gap = readCell(table, row, column, found, read);
      if (found.problems.length > problems + 1) found.problems.pop();
      return gap;
    });
  });
  return { matrix, columns };
}

function readListsInCells({ table, found, readNumber }: List, column: number): OwnMatrix {
  const count = table.rows.length;
  checkPairCount(count);
  found.note(
    `Separation is by pair, from the lists in ${columnName(table, column)}. Rows lead and their lists follow.`,
  );
  const matrix = table.rows.map((row, leader) => {
    const gaps = readCell(table, row, column, found, (cell) => {
      const bare = cell.replace(/np\.\w+|array|["'[\](){}]/g, '').trim();
      // Beside semicolons or bare spaces, a comma is a decimal mark.
      const items = bare
        .split(/[;|]/.test(bare) ? /\s*[;|]\s*/ : /,\s|^\S*$/.test(bare) ? /\s*,\s*/ : /\s+/)
        .filter((item, at, all) => item || at < all.length - 1);
      if (items.length !== count)
        return new Unread(`the list has ${items.length} separations. Give ${count}, one for each aircraft.`);
      const read = items.map((item, follower) =>
        (leader === follower ? readSelfGap : readGap)(item, readNumber),
      );
      return read.find((gap) => gap instanceof Unread) ?? (read as number[]);
    });
    return typeof gaps === 'string' ? Array<string>(count).fill('') : gaps;
  });
  return { matrix, columns: [column] };
}

const freeColumns = ({ table, columns }: List) =>
  [...table.headers.keys()].filter((at) => !Object.values(columns).includes(at));

/** Headers that repeat the flights' ids or callsigns, in any order. They survive a sorting of the rows. */
function columnsByName(list: List): number[] | undefined {
  const { table, columns } = list;
  const byHeader = new Map(
    freeColumns(list).map((at) => [table.headers[at].replace(/^separation before /i, ''), at]),
  );
  const index = table.headers[0] === '' ? 0 : undefined;
  for (const names of [columns.id, columns.callsign, index]) {
    const matched = table.rows.map((row) => byHeader.get(cellAt(row, names) || ' ') ?? -1);
    if (names === undefined || matched.length === 0) continue;
    if (!matched.includes(-1) && new Set(matched).size === matched.length) return matched;
  }
  const ours = table.headers.findIndex((header) => /^separation before /i.test(header));
  if (ours < 0) return undefined;
  throw new InputError(
    `${columnName(table, ours)}: the separation columns do not match the flights' ids. Give one column for each id.`,
  );
}

/** Headers that count up, as 0, 1, 2 or S1, S2, S3 do. */
function columnsByNumber(list: List): number[] | undefined {
  const { table } = list;
  const series = new Map<string, { column: number; number: number }[]>();
  for (const column of freeColumns(list)) {
    const [, prefix, digits] = /^(\D{0,30})(\d{1,5})(?:\.0|\D?)$/.exec(table.headers[column]) ?? [];
    if (digits === undefined || /unnamed/i.test(prefix)) continue;
    if (!series.has(prefix)) series.set(prefix, []);
    series.get(prefix)!.push({ column, number: Number(digits) });
  }
  for (const [prefix, members] of series) {
    members.sort((a, b) => a.number - b.number);
    if (members[0].number > 1 || members.some(({ number }, at) => number !== members[0].number + at))
      continue;
    const columns = members.map(({ column }) => column);
    const named = /^(s|sep\S*|интервал\S*|)[ _.[(]*$/i.test(prefix);
    if (columns.length === table.rows.length && (named || hasDiagonal(list, columns))) return columns;
    if (named && columns.length > 2 && !list.options.separation)
      throw new InputError(
        `${columnName(table, columns[0])}: the matrix that begins here has ${columns.length} columns for ${table.rows.length} aircraft. Give one for each, or set --separation.`,
      );
  }
  return undefined;
}

/** The last columns, one for each flight, if they have no headers or their diagonal shows what they are. */
function columnsByDiagonal(list: List): number[] | undefined {
  const { table } = list;
  const last = Math.max(-1, ...Object.values(list.columns));
  const columns = freeColumns(list)
    .filter((at) => at > last)
    .slice(-table.rows.length);
  if (table.rows.length < 2 || columns.length !== table.rows.length) return undefined;
  const labelled =
    /sep|интервал/i.test(table.headers[columns[0]]) &&
    columns.slice(1).every((at) => /^(unnamed.*)?$/i.test(table.headers[at]));
  return labelled || hasDiagonal(list, columns) ? columns : undefined;
}

function hasDiagonal({ table }: List, columns: number[]): boolean {
  const isSelf = (cell: string) => isMissing(cell) || /^(0|9{3,}|inf\w*|x)([.,]0+)?$/i.test(cell);
  const neighbour = (at: number) => cellAt(table.rows[at], columns[(at + 1) % columns.length]);
  return (
    table.rows.every((row, at) => isSelf(cellAt(row, columns[at])) && looksNumeric(neighbour(at))) &&
    columns.some((_, at) => !isSelf(neighbour(at)))
  );
}

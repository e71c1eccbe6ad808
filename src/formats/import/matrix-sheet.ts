import { InputError } from '../../engine/model/flaws.ts';
import { quoted } from '../file.ts';
import { looksNumeric } from '../table/numbers.ts';
import { type Row, type Sheet } from '../table/sheet.ts';
import { wordsOf } from '../words/words.ts';
import { isClockTime } from '../time/stamp.ts';
import { checkPairCount } from './gaps.ts';

/** A matrix as it is written on a sheet of its own. Rows lead, columns follow. */
export interface WrittenMatrix {
  /** Of rows and columns alike; undefined for bare figures. */
  labels?: string[];
  cells: {
    text: (leader: number, follower: number) => string;
    line: (leader: number, follower: number) => number;
  };
  size: number;
  /** Its title and corner, which may name its unit. */
  caption: string;
}

const LEADER = /lead|preced|first|ahead|front|from|веду|первы|впереди/;
const FOLLOWER = /follow|trail|succeed|second|behind|\bto\b|ведом|следу|втор|позади/;

const isGap = (cell: string) => looksNumeric(cell.replace(/ ?nm$/i, '')) || isClockTime(cell);
const labelKey = (label: string) => label.toLowerCase();

/** Finds a square table, labelled or bare, or a list of leader, follower and separation. */
export function matrixIn({ rows: all }: Sheet): WrittenMatrix {
  const rows = all.slice(
    0,
    all.findLastIndex(({ cells }) => cells.some(isGap) || cells.join('').length < 3) + 1,
  );
  const matrix = pairList(rows) ?? labelledSquare(rows) ?? bareSquare(rows);
  if (matrix) return matrix;
  throw new InputError(
    'no separation matrix was found. Give a square table with the same labels along its top and its side; rows lead and columns follow.',
  );
}

function labelledSquare(rows: Row[]): WrittenMatrix | undefined {
  for (const [top, header] of rows.slice(0, 20).entries()) {
    const body = rows.slice(top + 1);
    // The labels may stand to the right of a blank margin, or of a word such as "Leader".
    for (const side of [0, 1, 2]) {
      const labels = body.map(({ cells }) => cells[side] ?? '');
      // Text with spaces has no blank to stand in the corner.
      const heads =
        header.cells.length === labels.length && side === 0 ? ['', ...header.cells] : header.cells;
      const columnOf = new Map(heads.map((head, at) => [at > side ? labelKey(head) : '', at]));
      const columns = labels.map((label) => (label === '' ? -1 : (columnOf.get(labelKey(label)) ?? -1)));
      if (labels.length === 0 || columns.includes(-1) || new Set(columns).size < labels.length) continue;
      if (isGap(heads[side] ?? '')) continue;
      checkPairCount(labels.length);
      if (heads.length - side - 1 > labels.length) {
        const lacking = heads.find(
          (head, at) =>
            at > side &&
            !columns.includes(at) &&
            head !== '' &&
            (head.length === 1 || body.some(({ cells }) => isGap(cells[at] ?? ''))),
        );
        if (lacking)
          throw new InputError(
            `line ${header.line}: the column ${quoted(lacking)} has no row. Give a row for each column.`,
          );
      }
      const ragged = body.find(({ cells }) => cells.length > heads.length);
      if (ragged)
        throw new InputError(
          `line ${ragged.line}: the row has more values than there are columns. Give ${labels.length}.`,
        );

      const corner = wordsOf(heads.slice(0, side + 1).join(' '));
      const [leader, follower] = [LEADER, FOLLOWER].map((words) =>
        corner.replace(/seconds/g, '').search(words),
      );
      const turned = follower >= 0 && leader > follower;
      return {
        labels,
        size: labels.length,
        caption: rows
          .slice(0, top)
          .flatMap(({ cells }) => cells)
          .concat(heads.slice(0, side + 1))
          .join(' '),
        cells: {
          text: (a, b) => body[turned ? b : a].cells[columns[turned ? a : b]] ?? '',
          line: (a, b) => body[turned ? b : a].line,
        },
      };
    }
  }
  return undefined;
}

/** Figures alone, perhaps under a row and beside a column that only count them. */
function bareSquare(all: Row[]): WrittenMatrix | undefined {
  const first = all.findIndex(({ cells }) => cells.some(isGap));
  let rows = all.slice(first);
  const counts = (cells: string[]) =>
    cells.length > 1 &&
    cells.every((cell, at) => cell === String(Number(cells[0]) + at)) &&
    Number(cells[0]) <= 1;
  if (first < 0) return undefined;
  if (rows[0].cells.length === rows.length - 1 && counts(rows[0].cells)) rows = rows.slice(1);
  const margin = Math.min(...rows.map(({ cells }) => cells.findIndex(Boolean)));
  if (rows.some(({ cells }) => /^\p{L}/u.test(cells[margin] ?? '') && cells !== rows[0].cells))
    return undefined;
  checkPairCount(rows.length);
  // The last row may end before its blank diagonal.
  const ragged = rows.find(
    ({ cells }, at) =>
      cells.length - margin !== rows.length && !(at === rows.length - 1 && cells.length - margin === at),
  );
  if (ragged)
    throw new InputError(
      `line ${ragged.line}: the row has ${ragged.cells.length - margin} values, and the matrix ${rows.length} rows. Make it square.`,
    );
  return {
    size: rows.length,
    caption: all
      .slice(0, first)
      .flatMap(({ cells }) => cells)
      .join(' '),
    cells: { text: (a, b) => rows[a].cells[margin + b] ?? '', line: (a) => rows[a].line },
  };
}

function pairList(rows: Row[]): WrittenMatrix | undefined {
  const top = rows
    .slice(0, 20)
    .findIndex(
      ({ cells }) =>
        cells.length === 3 &&
        cells.some((cell) => LEADER.test(wordsOf(cell)) && !FOLLOWER.test(wordsOf(cell))),
    );
  const heads = rows[top]?.cells.map((cell) => wordsOf(cell).replace(/seconds/g, 's')) ?? [];
  const [leader, follower] = [LEADER, FOLLOWER].map((words) => heads.findIndex((head) => words.test(head)));
  if (leader < 0 || follower < 0 || leader === follower) return undefined;

  const body = rows.slice(top + 1);
  const labels = [...new Set(body.flatMap(({ cells }) => [cells[leader] ?? '', cells[follower] ?? '']))];
  checkPairCount(labels.length);
  const byPair = new Map<string, Row>();
  for (const row of body) {
    const pair = [row.cells[leader], row.cells[follower]].join('\n');
    if (byPair.has(pair))
      throw new InputError(`line ${row.line}: the pair ${quoted(pair)} is given twice. Keep one.`);
    byPair.set(pair, row);
  }
  const rowOf = (a: number, b: number) => byPair.get(`${labels[a]}\n${labels[b]}`);
  return {
    labels,
    size: labels.length,
    caption: rows
      .slice(0, top + 1)
      .flatMap(({ cells }) => cells)
      .join(' '),
    cells: {
      text: (a, b) => rowOf(a, b)?.cells[3 - leader - follower] ?? '',
      line: (a, b) => (rowOf(a, b) ?? rows[top]).line,
    },
  };
}

import type { Findings } from '../findings.ts';
import { isClockTime } from '../time/stamp.ts';
import { givesNoTime } from '../words/cell-words.ts';
import { headerScore, namesIn, namesPenalty } from '../words/header-names.ts';
import { wordsOf } from '../words/words.ts';
import { looksNumeric } from './numbers.ts';
import type { Row } from './sheet.ts';

const ROWS_SEARCHED = 50;
const UNIT =
  /^(h{1,2} ?mm( ?ss)?|yyyy.*|dd mm.*|mm dd.*|utc|z|lt|local|(\S+ )?(per )?(s|secs?|seconds?|min|minutes?|hours|с|сек|мин)|eur|usd|руб|units?|text|)$/;

export const isFigure = (cell: string): boolean => cell !== '' && (looksNumeric(cell) || isClockTime(cell));
export const filled = ({ cells }: Row): string[] => cells.filter(Boolean);

/** The row that names the most fields, above the figures; failing that, the last row of words above them. */
export function findHeader(rows: Row[]): number {
  const top = rows.slice(0, ROWS_SEARCHED);
  const widest = Math.max(...top.map((row) => filled(row).length));
  const isWide = (row: Row) => filled(row).length * 2 > widest;
  // A header below the first flight belongs to a later part of the list.
  const firstFlight = top.findIndex(
    (row) => isWide(row) && filled(row).length > 2 && row.cells.some(isClockTime),
  );
  const scoreOf = (row: Row) =>
    // A line such as "Date, 1 March" above the table is narrower than the header.
    row.cells.some(isClockTime)
      ? 0
      : headerScore(row.cells) * (isWide(row) || filled(row).length > 2 ? 1 : 0.4);
  const scores = top.map(scoreOf);
  if (scores.slice(0, Math.max(0, firstFlight)).some((score) => score >= 2)) scores.fill(0, firstFlight);
  const best = Math.max(0, ...scores);
  if (best >= 2) {
    const at = scores.indexOf(best);
    // Of a header in two rows, the lower one stands over the columns.
    return scores[at + 1] >= 2 && isAllWords(top[at + 1]) ? at + 1 : at;
  }
  const firstFigures = top.findIndex((row) => isWide(row) && row.cells.some(isFigure));
  if (firstFigures < 0) return best > 0 ? scores.indexOf(best) : 0;
  // The headers of a matrix are figures too.
  if (
    scores[firstFigures] >= 1 &&
    scores[firstFigures + 1] === 0 &&
    top[firstFigures + 1].cells.every((cell) => !cell || isFigure(cell))
  )
    return firstFigures;
  const above = top[firstFigures - 1];
  const scored = scores.lastIndexOf(best, firstFigures - 1);
  if (above && best >= 1 && scored >= 0) return scored;
  return above && isWide(above) ? firstFigures - 1 : -1;
}

/** A flight with no figures still says why it has no time. */
const isAllWords = (row: Row) =>
  !row.cells.some(isFigure) && !filled(row).some((cell) => givesNoTime(cell) && namesIn(cell).length === 0);

/** The columns' names, from the header and the rows beside it, and how many rows below it they took. */
export function readHeader(rows: Row[], at: number, found: Findings): { headers: string[]; taken: Row[] } {
  const [above, header] = [rows[at - 1], rows[at]];
  const isAdjacent = above?.line === header.line - 1;
  let headers = [...header.cells];
  if (isAdjacent && above.cells.length > 1) headers = withGroups(headers, above);
  if (isAdjacent && isTranslation(above, header)) headers = plainerOf(headers, above.cells);

  const taken: Row[] = [];
  for (const row of rows.slice(at + 1, at + 3)) {
    if (!rows.slice(at + 2, at + 6).some(({ cells }) => cells.some(isFigure))) break;
    if (isUnitsRow(row)) {
      headers = headers.map((name, column) => (row.cells[column] ? `${name} (${row.cells[column]})` : name));
      found.note('Took the row under the header for its units.', row.line);
    } else if (isTranslation(row, header)) {
      headers = plainerOf(headers, row.cells);
      found.note('Took the row under the header for a second header.', row.line);
    } else break;
    taken.push(row);
  }
  return { headers, taken };
}

function isUnitsRow(row: Row): boolean {
  if (row.cells.some((cell) => /\d/.test(cell))) return false;
  return filled(row).every((cell) => /^[[(].*[\])]$/.test(cell) || UNIT.test(wordsOf(cell)));
}

/** The same header in another language: words over nearly every column, and none of them twice. */
function isTranslation(row: Row, header: Row): boolean {
  const words = filled(row);
  return (
    words.length >= Math.max(2, filled(header).length * 0.75) &&
    row.cells.length <= header.cells.length &&
    new Set(words).size === words.length &&
    new Set(filled(header)).size === filled(header).length &&
    !words.some((cell) => /\d/.test(cell)) &&
    isAllWords(row)
  );
}

const surestFit = (header: string) => Math.max(header ? 0 : -1, ...namesIn(header).map(({ fit }) => fit));

/** For each column, the name that says more. */
const plainerOf = (names: string[], others: string[]) =>
  names.map((name, at) => (surestFit(others[at] ?? '') > surestFit(name) ? others[at] : name));

/** A header of two rows: a blank takes the name above it, and so does "Early" under "Penalty", or a name that repeats. */
function withGroups(names: string[], above: Row): string[] {
  let group = '';
  return Array.from({ length: Math.max(names.length, above.cells.length) }, (_, at) => {
    const name = names[at] ?? '';
    group = above.cells[at] || group;
    if (name === '') return isFigure(above.cells[at] ?? '') ? '' : (above.cells[at] ?? '');
    const isSide = namesPenalty(group) && /^(early|late|ран\S*|поздн\S*)$/.test(wordsOf(name));
    return isSide || names.indexOf(name) !== names.lastIndexOf(name) ? `${group} ${name}`.trim() : name;
  });
}

/** Whether a row below the header is a header again, in any language. Over other columns it is one only if `anyOrder`. */
export function repeatsHeader(row: Row, headerRows: Row[], headers: string[], anyOrder: boolean): boolean {
  if (headerRows.some(({ cells }) => cells[0] === row.cells[0] && cells.join() === row.cells.join()))
    return true;
  if (row.cells.some((cell) => /\d/.test(cell)) || !isAllWords(row) || headerScore(row.cells) < 2)
    return false;
  const fieldOf = (header: string | undefined) => namesIn(header ?? '')[0]?.field;
  return anyOrder || row.cells.every((cell, at) => [undefined, fieldOf(headers[at])].includes(fieldOf(cell)));
}

import Papa from 'papaparse';
import { InputError } from '../../engine/model/flaws.ts';
import { FILE_LIMITS } from '../file.ts';
import type { Findings } from '../findings.ts';
import { headerScore } from '../words/header-names.ts';
import { settingIn, withSettingsApart } from './setting-rows.ts';
import { type Row, rowOf, type Sheet, TOO_MANY } from './sheet.ts';

interface TextLayout {
  source: Sheet['source'];
  name: string;
  /** For text that is parted by spaces, and so has no delimiter. */
  cell?: RegExp;
}

/** In order of trust: a tab or a semicolon seldom stands inside a value, as a comma or a space does. */
const LAYOUTS: TextLayout[] = [
  { source: '\t', name: 'tabs' },
  { source: ';', name: 'semicolons' },
  { source: '|', name: 'bars' },
  { source: ',', name: 'commas' },
  { source: 'spaces', name: 'runs of spaces', cell: /"[^"]*"|\S+(?: \S+){0,200}/g },
  {
    source: 'spaces',
    name: 'spaces',
    cell: /"[^"]*"|(?:\d{1,4}[-/.]\d\d?[-/.]\d{2,4} (?=\d\d?:))?\S+(?: [ap]m\b)?/gi,
  },
];

const SAMPLE = { lines: 100, characters: 200_000 };
/** Excel's own limit: a saved sheet may have this many lines of bare separators. */
const MOST_LINES = 1_048_577;

/** Reads CSV, TSV, a Markdown table or columns of text. Our own `# Setting` rows come as a second sheet. */
export function readDelimited(whole: string, found: Findings): Sheet[] {
  const declared = /^"?sep=([^\n])"?[^\w\n]*\n/i.exec(whole.slice(0, 5000));
  const text = withoutEmptyEnd(declared ? whole.slice(declared[0].length - 1) : whole);
  if (occursOver(text, '\n', MOST_LINES)) throw new InputError(TOO_MANY.rows);
  if (occursOver(text, '""', FILE_LIMITS.values)) throw new InputError(TOO_MANY.cells);
  const layout = LAYOUTS.find(({ source }) => source === declared?.[1]) ?? guessLayout(text);
  if (occursOver(text, layout.cell ? ' ' : layout.source, FILE_LIMITS.values))
    throw new InputError(TOO_MANY.cells);

  const rows: Row[] = [];
  eachRow(text, layout, (row, fault) => {
    if (fault) throw new InputError(`line ${row.line}: ${fault}`);
    if (rows.length >= FILE_LIMITS.rows) throw new InputError(TOO_MANY.rows);
    // A program that changes the separator may pass over lines that look like comments.
    if (row.cells.length === 1 && /^# [A-Za-z ]+,/.test(row.cells[0])) {
      const [cells] = Papa.parse<string[]>(row.cells[0], { delimiter: ',' }).data;
      if (settingIn({ ...row, cells })) row.cells = cells;
    }
    if (!isRule(row)) rows.push(row);
  });
  if (rows.some(({ cells }) => cells.length > 1)) found.note(`Columns are separated by ${layout.name}.`);
  return withSettingsApart({ name: '', source: layout.source, rows });
}

/** The layout under which rows are most alike, and the most headers make sense. */
function guessLayout(text: string): TextLayout {
  const lines = text.trimStart().slice(0, SAMPLE.characters).split('\n');
  const sample = lines
    .filter((line) => !line.startsWith('# ') || line === lines[0])
    .slice(0, SAMPLE.lines)
    .join('\n');
  const scores = LAYOUTS.map((layout, rank) => {
    const rows: string[][] = [];
    try {
      eachRow(sample, layout, ({ cells }) => rows.push(cells));
    } catch (error) {
      // Past a limit under the wrong layout; under the right one, reading the file will say so.
      if (!(error instanceof InputError)) throw error;
    }
    const parted = rows.filter((cells) => cells.length > 1).length / (rows.length || 1);
    const named = Math.max(
      0,
      ...rows.slice(0, 30).map((cells) => (cells.length > 1 ? headerScore(cells) : 0)),
    );
    // Spaces stand in titles and in values, so they must part the rows alike to count.
    const widths = rows.map((cells) => cells.length);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    const trust = layout.cell ? 0.5 * Math.sqrt(alike / (rows.length || 1)) : 1;
    return parted < 0.2 && named < 2 ? 0 : Math.sqrt(parted) * (1 + named) * trust * (1 - rank / 20);
  });
  return LAYOUTS[scores.indexOf(Math.max(...scores))];
}

function eachRow(text: string, { source, cell }: TextLayout, take: (row: Row, fault?: string) => void): void {
  if (cell) return eachSpacedRow(text, cell, take);
  let line = 1;
  Papa.parse<string[]>(withoutPaddingAroundQuotes(text, source), {
    delimiter: source,
    newline: '\n',
    step({ data, errors }) {
      const fault =
        errors[0] && 'a quotation mark is not closed at the end of its cell. Close it, or remove it.';
      const row = fault
        ? { line, cells: [''], span: 1 }
        : rowOf(line, source === '|' && data[0] === '' && isBarred(text) ? data.slice(1) : data);
      if (row) take(row, fault);
      line++;
      for (const raw of data) if (raw.includes('\n')) line += raw.split('\n', MOST_LINES).length - 1;
    },
  });
}

/** A Markdown table opens every line with a bar. */
const isBarred = (text: string) => text.endsWith('|') && text[text.lastIndexOf('\n') + 1] === '|';

/** A row with blanks has too few cells; they are then placed by where they stand under the fullest row. */
function eachSpacedRow(text: string, cell: RegExp, take: (row: Row) => void): void {
  let columns: RegExpExecArray[] = [];
  const overlap = (a: RegExpExecArray, b: RegExpExecArray) =>
    a.index < b.index + b[0].length && b.index < a.index + a[0].length;
  text.split('\n').forEach((line, at) => {
    if (line.length > 40 * FILE_LIMITS.columns) throw new InputError(`line ${at + 1}: ${TOO_MANY.columns}`);
    const parts = [...line.matchAll(cell)];
    let cells = parts.map(([part]) => part.replace(/^"(.*)"$/, '$1'));
    if (parts.length > columns.length) columns = parts;
    else if (parts.length > 1 && parts.length < columns.length && columns.length < 100) {
      const places = parts.map((part) => columns.findIndex((column) => overlap(part, column)));
      if (line.includes('  ') && places.every((place, nth) => place > (places[nth - 1] ?? -1)))
        cells = columns.map((_, place) => cells[places.indexOf(place)] ?? '');
    }
    const row = rowOf(at + 1, cells);
    if (row) take(row);
  });
}

/** Papa takes a quotation mark after a space for text. */
function withoutPaddingAroundQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "') && !text.includes('" ')) return text;
  const field = new RegExp(`(?<=^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,200}") *(?=[${delimiter}]|$)`, 'gm');
  return occursOver(text, '"', 2_000_000)
    ? text
    : text.replace(field, (_, quotedField: string) => quotedField);
}

/** A line drawn under a header, as in `|---|:--:|`. */
const isRule = ({ cells }: Row) =>
  cells.every((cell) => /^[-=:+_ ]*$/.test(cell)) && cells.some((cell) => cell.length > 2);

function withoutEmptyEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && ' \n\t,;'.includes(text[last])) last--;
  const lineEnd = text.indexOf('\n', last);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

function occursOver(text: string, mark: string, most: number): boolean {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0 && count <= most; at = text.indexOf(mark, at + 1)) count++;
  return count > most;
}

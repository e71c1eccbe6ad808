import { InputError } from '../../engine/model/flaws.ts';
import type { Separation } from '../../engine/model/scenario.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { defaultPreset, presetSeparation, schemeOf } from '../../engine/model/wake.ts';
import { type NamedBytes, quoted, stemOf, within } from '../file.ts';
import { Findings, Unread } from '../findings.ts';
import { openFile, sheetsOf } from '../open.ts';
import type { ImportOptions } from '../options.ts';
import { type NumberReader, numberReader } from '../table/numbers.ts';
import { type Sheet } from '../table/sheet.ts';
import { wordsOf } from '../words/words.ts';
import { cellAt } from '../table/table.ts';
import { readGap, readSelfGap, tooShortForSeconds } from './gaps.ts';
import type { List } from './list.ts';
import { matrixIn, type WrittenMatrix } from './matrix-sheet.ts';

/** A matrix from a file or a sheet of its own, before it is matched with the flights. */
export interface MatrixSource {
  /** For a message. */
  place: string;
  written: WrittenMatrix;
  readNumber: NumberReader;
  unit?: 'nm' | 'min' | 's';
}

const UNITS = {
  nm: /\b(nm|nmi|miles)\b|мил[иья]/,
  min: /\b(mins?|minutes)\b|минут/,
  s: /\b(s|secs?|seconds)\b|секунд/,
};
const MATRIX_SHEET = /sep|matri|wake|spacing|интервал|матриц|эшелон/i;

export function matrixFromFile(
  file: NamedBytes,
  options: ImportOptions,
  found: Findings,
): Promise<MatrixSource> {
  return within(file.name, async () => {
    const quiet = new Findings();
    const sheets = await sheetsOf(await openFile(file, options.encoding, quiet), quiet);
    const sheet = sheets.find(({ name }) => MATRIX_SHEET.test(name)) ?? sheets.find(holdsMatrix) ?? sheets[0];
    if (!sheet) throw new InputError('the workbook has no sheets. Choose another.');
    return sourceOf(sheet, file.name, `${stemOf(file.name)} ${sheet.name}`, options, found);
  });
}

/** The matrix on another sheet of the list's workbook, if there is one. */
export function matrixFromSheets(
  sheets: Sheet[],
  options: ImportOptions,
  found: Findings,
): Promise<MatrixSource> | undefined {
  const named = sheets.filter(
    ({ name, rows }) => /sep|matri|интервал|матриц|эшелон/i.test(name) && rows.length > 0,
  );
  const sheet =
    named.find(holdsMatrix) ?? named[0] ?? sheets.find((one) => one.rows.length > 1 && holdsMatrix(one));
  const place = `sheet ${quoted(sheet?.name ?? '')}`;
  return sheet && within(place, () => sourceOf(sheet, place, sheet.name, options, found));
}

function holdsMatrix(sheet: Sheet): boolean {
  try {
    return matrixIn(sheet).size > 1;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function sourceOf(
  sheet: Sheet,
  place: string,
  name: string,
  options: ImportOptions,
  found: Findings,
): MatrixSource {
  const written = matrixIn(sheet);
  const inMiles = sheet.rows.some(({ cells }) => cells.some((cell) => /\d ?nm$/i.test(cell)));
  const unitIn = (text: string) =>
    (['nm', 'min', 's'] as const).find((unit) => UNITS[unit].test(wordsOf(text)));
  const unit = inMiles ? 'nm' : (unitIn(written.caption) ?? unitIn(name.replace(/\bmin\b/i, '')));
  return { place, written, unit, readNumber: numberReader(sheet, options, found) };
}

/** For each flight, its row of the matrix; undefined if the matrix is by class. */
export function pairRows(
  { written: { labels, size }, place }: MatrixSource,
  { table, columns }: List,
): number[] | undefined {
  const count = table.rows.length;
  const rowOf = new Map(labels?.map((label, at) => [label, at]));
  const rowsBy = (column?: number) => table.rows.map((row) => rowOf.get(cellAt(row, column)) ?? -1);
  if (count > 0 && !rowsBy(columns.class).includes(-1)) return undefined;
  const named = [columns.id, columns.callsign]
    .map(rowsBy)
    .find((rows) => !rows.includes(-1) && new Set(rows).size === count);
  if (named && count > 0) return named;

  const counting =
    labels?.every(
      (label, at) => /^\D{0,20}\d+$/.test(label) && [at, at + 1].includes(Number(label.replace(/\D/g, ''))),
    ) ?? true;
  if (!counting || (labels && columns.class !== undefined && size !== count)) return undefined;
  if (size === count) return [...table.rows.keys()];
  throw new InputError(
    `${place}: the matrix has ${size} rows for ${count} aircraft. Give a row for each, or label its rows and columns with classes.`,
  );
}

export function separationFrom(
  source: MatrixSource,
  rows: number[] | undefined,
  clocked: boolean,
  found: Findings,
): Separation {
  const { written, place, unit, readNumber } = source;
  const { labels = [], cells } = written;
  const order = rows ?? [...labels.keys()];
  const figures = order.map((leader) =>
    order.map((follower) => {
      const text = cells.text(leader, follower);
      if (rows && leader === follower) return readSelfGap(text, readNumber);
      if (unit === 'nm' && /^(|-|mrs|\(?\*\)?)$/i.test(text)) return 0;
      const gap = readGap(text.replace(/ ?nm$/i, ''), readNumber);
      if (!(gap instanceof Unread))
        return unit === 'min' && clocked && /\d$/.test(text) && !text.includes(':')
          ? Math.ceil(Number((gap * 60).toFixed(6)))
          : gap;
      const [ahead, behind] = [leader, follower].map((at) => labels[at] ?? `aircraft ${at + 1}`);
      throw new InputError(
        `${place}: line ${cells.line(leader, follower)}, ${behind} behind ${ahead}: ${gap.reason}`,
      );
    }),
  );
  found.note(
    `Separation is by ${rows ? 'pair' : 'class'}, from ${place}${unit === 'min' && clocked ? ', in minutes' : ''}. Rows lead and columns follow, unless its corner says otherwise.`,
  );
  if (unit === 'nm')
    return fromMiles({ by: 'class', classes: rows ? [] : labels, matrix: figures }, place, found);

  const longest = clocked && !unit && tooShortForSeconds(figures, Boolean(rows));
  if (longest)
    throw new InputError(
      `${place}: the longest separation is ${longest}, which is too short for seconds. Write "NM", "minutes" or "seconds" in the matrix's corner.`,
    );
  return rows ? { by: 'pair', matrix: figures } : { by: 'class', classes: labels, matrix: figures };
}

function fromMiles(miles: Separation & { by: 'class' }, place: string, found: Findings): Separation {
  const scheme = schemeOf(miles);
  if (!scheme)
    throw new InputError(
      `${place}: miles can be turned into seconds only for the class letters of a known scheme. Give the matrix in seconds.`,
    );
  const table = WAKE_TABLES[scheme];
  const at = table.classes.map(({ letter }) => miles.classes.indexOf(letter));
  const minima = at.map((leader) => at.map((follower) => miles.matrix[leader][follower]));
  const preset = defaultPreset(scheme);
  const { classes, matrix } = presetSeparation(preset, { ...table, unit: 'nm', minima });
  found.note(
    `Miles were turned into seconds at the default approach speeds, with a radar minimum of ${preset.radarMinimumNm} NM.`,
  );
  return { by: 'class', classes, matrix };
}

import { InputError } from '../../engine/model/flaws.ts';
import { FILE_LIMITS } from '../file.ts';

/** Rows of cells, from a workbook or from delimited text. */
export interface Sheet {
  name: string;
  /** What parted the cells: it hints at the decimal mark, and at how a row can go wrong. */
  source: 'workbook' | ',' | ';' | '\t' | '|' | 'spaces';
  /** None is empty. */
  rows: Row[];
  hidden?: boolean;
  /** From 0. */
  hiddenColumns?: Set<number>;
  /** The day of the 1900 system from which a workbook counts its dates. */
  epoch?: number;
}

export interface Row {
  /** The line of the file, or the row of the sheet, from 1. */
  line: number;
  /** Cleaned, and ending with the last that holds anything. */
  cells: string[];
  /** How many cells were written, blank ones too. */
  span: number;
  /** Hidden by hand, or by a filter. */
  hidden?: boolean;
  /** The columns that are merged with the row above. */
  fromAbove?: Set<number>;
}

/** Stands in a cell whose formula has no saved value. */
export const UNCALCULATED = '#UNCALCULATED!';

/** As in Excel. */
const LONGEST_CELL = 32_767;

export const TOO_MANY = {
  rows: `the file has more rows than the limit of ${FILE_LIMITS.rows}. Split it.`,
  columns: `the file has more columns than the limit of ${FILE_LIMITS.columns}. Remove those that are not needed.`,
  cells: `the file has more cells than the limit of ${FILE_LIMITS.values}. Split it, or remove columns that are not needed.`,
};

/** Undefined for a row with nothing in it. */
export function rowOf(line: number, raw: string[]): Row | undefined {
  if (raw.some((cell) => cell.length > LONGEST_CELL))
    throw new InputError(
      `line ${line}: a cell is longer than the limit of ${LONGEST_CELL} characters. Shorten it.`,
    );
  const cells = raw.map(cleanText);
  cells.length = cells.findLastIndex(Boolean) + 1;
  if (cells.length > FILE_LIMITS.columns) throw new InputError(`line ${line}: ${TOO_MANY.columns}`);
  return cells.length > 0 ? { line, cells, span: raw.length } : undefined;
}

/** Drops padding and what cannot be seen, so that texts that look the same are the same. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\p{Cc}\u00A0\u2007\u2009\u202F]+/gu, ' ')
    .replace(/[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g, '')
    .normalize()
    .trim();
}

/** Text that a spreadsheet would run as a formula, or that we would take for a setting. CSV puts `'` before it. */
export const NEEDS_GUARD = /^'*[=+\-@#\t\r]/;

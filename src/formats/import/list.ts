import type { Findings } from '../findings.ts';
import type { Field, ImportOptions } from '../options.ts';
import type { NumberReader } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import { HINTS } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import type { ListSettings } from './settings.ts';

/** The column of each field, from 0. */
export type Columns = Partial<Record<Field, number>>;

/** A list of arrivals whose columns are known: what each step of reading it starts from. */
export interface List {
  table: Table;
  columns: Columns;
  settings: ListSettings;
  /** We exported it, so every cell means what it says, and nothing is to be guessed. */
  isOurs: boolean;
  readNumber: NumberReader;
  options: ImportOptions;
  found: Findings;
}

/** A list while its columns are being chosen. */
export type Choosing = Pick<List, 'table' | 'columns' | 'options' | 'found'>;

export function columnHinted({ headers }: Table, hint: keyof typeof HINTS): number | undefined {
  const column = headers.findIndex((header) => HINTS[hint].test(wordsOf(header)));
  return column < 0 ? undefined : column;
}

import type { Operation, Scenario } from '../../engine/model/scenario.ts';
import type { Findings } from '../findings.ts';
import type { Field, ImportOptions } from '../options.ts';
import type { NumberReader } from '../table/numbers.ts';
import type { Row } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { HINTS } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import type { ListSettings } from './settings.ts';

/** The column of each field, from 0. */
export type Columns = Partial<Record<Field, number>>;

/** What one row does on the runway. */
export interface Movement {
  operation: Operation;
  /** Nothing says so: it is an arrival by default. */
  isAssumed?: boolean;
  /** The list's columns as they apply to it: a departure's target is its take-off time. */
  columns: Columns;
  /** For the take-off of a turnaround: how long before its landing, in the row above, its day may begin. */
  turnaround?: { lead: number };
}

/** A list of flights whose columns are known: what each step of reading it starts from. */
export interface List {
  table: Table;
  columns: Columns;
  movements: Map<Row, Movement>;
  settings: ListSettings;
  /** The scenario that it updates, which gives its times their zone and date. */
  newsOf?: Scenario;
  /** We exported it, so every cell means what it says, and nothing is to be guessed. */
  isOurs: boolean;
  readNumber: NumberReader;
  options: ImportOptions;
  found: Findings;
}

/** A list while its columns are being chosen. */
export type Choosing = Pick<List, 'table' | 'columns' | 'options' | 'found'>;

export const columnsOf = ({ movements }: List, row: Row): Columns => movements.get(row)!.columns;

export const takesOff = ({ movements }: List, row: Row): boolean =>
  movements.get(row)!.operation === 'departure';

export function columnHinted({ headers }: Table, hint: keyof typeof HINTS): number | undefined {
  const column = headers.findIndex((header) => HINTS[hint].test(wordsOf(header)));
  return column < 0 ? undefined : column;
}

import { flawsOf, InputError, validScenario } from '../../engine/model/flaws.ts';
import { CLASS_MATRICES, type Draft } from '../../engine/model/scenario.ts';
import type { NamedBytes } from '../file.ts';
import { type Facts, Findings, type RowProblem } from '../findings.ts';
import type { Field, ImportOptions } from '../options.ts';
import type { Table } from '../table/table.ts';
import { type Reading, readDraft } from './import.ts';
import type { Columns } from './list.ts';

/** What importing a file with these options would give, or how far it gets. */
export interface ImportPreview extends Pick<Reading, 'kind' | 'sheets' | 'sheet'> {
  /** Present if the file can be imported. Where there are problems, their cells keep their text, to be fixed in the desk. */
  draft?: Draft;
  /** Why the file as a whole cannot be read. */
  refusal?: string;
  /** In the order of their lines; `badRows` counts them all. */
  problems: RowProblem[];
  badRows: number;
  /** Every guess and default. */
  notes: string[];
  facts?: Facts;
  /** A list's first rows and its bad ones. `columns` holds the column of each field, from 0. */
  table?: {
    headers: string[];
    rows: { line: number; cells: string[]; isLeftOut?: boolean }[];
    rowCount: number;
    columns: Columns;
  };
}

const SHOWN = { rows: 30, badRows: 100, columns: 40, letters: 200, problems: 2000 };

/** The desk's table marks a bad cell of these, and keeps its text. */
const FIXABLE: Field[] = [
  'type',
  'class',
  'earliest',
  'target',
  'scheduled',
  'departure',
  'departureEstimate',
  'latest',
  'earlyPenalty',
  'latePenalty',
  'pin.time',
];

export async function previewImport(file: NamedBytes, options: ImportOptions): Promise<ImportPreview> {
  const reading: Reading = { found: new Findings() };
  let draft: Draft | undefined;
  let refusal: string | undefined;
  try {
    const read = await readDraft(file, options, reading);
    if (reading.kind !== 'list') checkOpenable(read, reading);
    draft = read;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusal = error.message;
  }

  return { ...previewOf(reading, draft), refusal };
}

/** What a reading has come to, with its draft if the desk can open that. */
export function previewOf(reading: Reading, draft?: Draft): ImportPreview {
  const { kind, sheets, sheet, table, columns = {}, found } = reading;
  const distinct = new Map(found.problems.map((problem) => [`${problem.line} ${problem.message}`, problem]));
  const problems = [...distinct.values()].sort((a, b) => a.line - b.line);
  const badLines = new Set(problems.map(({ line }) => line));
  const fixable = new Set(FIXABLE.flatMap((field) => columns[field] ?? []));
  return {
    kind,
    sheets,
    sheet,
    draft: problems.every(({ column }) => column !== undefined && fixable.has(column)) ? draft : undefined,
    problems: problems.slice(0, SHOWN.problems),
    badRows: badLines.size,
    notes: found.notes,
    facts: found.facts,
    table: table && { ...sampleOf(table, badLines, columns, draft), columns },
  };
}

/** An unfinished scenario file opens, as it was saved. One that no edit in the desk could mend does not. */
function checkOpenable(draft: Draft, { kind, found }: Reading): void {
  const size = draft.separation.by === 'pair' ? draft.aircraft.length : draft.separation.classes.length;
  const { separation } = draft;
  const matrices =
    separation.by === 'pair' ? [separation.matrix] : CLASS_MATRICES.map(({ key }) => separation[key]);
  const sound =
    draft.runways.length > 0 &&
    matrices.every((matrix) => !matrix || [matrix, ...matrix].every(({ length }) => length === size)) &&
    new Set(draft.aircraft.map(({ id }) => id)).size === draft.aircraft.length;
  const [flaw] = flawsOf(draft);
  if (!flaw) return;
  if (kind !== 'scenario' || !sound || flaw.reason.includes('the limit') || flaw.path.length === 1)
    validScenario(draft);
  found.note(
    `The scenario is unfinished, and will open with its faults marked. The first is ${flaw.place}: ${flaw.reason}`,
  );
}

function sampleOf(
  { headers, rows: flights }: Table,
  badLines: Set<number>,
  columns: Columns,
  draft: Draft | undefined,
) {
  // A turnaround is two flights, but one row of the file.
  const rows = flights.filter(({ line }, at) => line !== flights[at - 1]?.line);
  const planned = new Set(flights.filter((_, at) => !draft?.aircraft[at].excluded).map(({ line }) => line));
  const width = Math.max(SHOWN.columns, ...Object.values(columns).map((column) => column + 1));
  const cut = (cells: string[]) => cells.slice(0, width).map((cell) => cell.slice(0, SHOWN.letters));
  const bad = rows.slice(SHOWN.rows).filter(({ line }) => badLines.has(line));
  const shown = [...rows.slice(0, SHOWN.rows), ...bad.slice(0, SHOWN.badRows)];
  return {
    headers: cut(headers),
    rows: shown.map((row) => ({
      line: row.line,
      cells: cut(row.cells),
      ...(!planned.has(row.line) && { isLeftOut: true }),
    })),
    rowCount: rows.length,
  };
}

import { markedAsFilled } from '../../engine/model/filled-window.ts';
import { clockFace } from '../../engine/model/clock.ts';
import { flawsOf, InputError } from '../../engine/model/flaws.ts';
import { type Draft, SCENARIO_HEADER, type Separation } from '../../engine/model/scenario.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { defaultPreset, presetSeparation } from '../../engine/model/wake.ts';
import { quoted } from '../file.ts';
import { listed, Unread } from '../findings.ts';
import type { Field } from '../options.ts';
import { isMissing } from '../table/sheet.ts';
import { cellAt, columnName, readCell, valuesIn } from '../table/table.ts';
import { readClasses, refuseBareLetters } from './classes.ts';
import { displacedRow, tooShortForSeconds } from './gaps.ts';
import type { List } from './list.ts';
import { readOwnMatrix } from './matrix-beside.ts';
import { type MatrixSource, pairRows, separationFrom } from './matrix-file.ts';
import { readPenalties } from './penalties.ts';
import { readRunways } from './runways.ts';
import { readTimeline } from './timeline.ts';
import { fillWindows } from './windows.ts';

type Figure = number | string;

/** Reads a list's rows as a draft. A cell that cannot be read is recorded as a problem, and keeps its text. */
export function readArrivals(list: List, name: string, source: MatrixSource | undefined): Draft {
  const { table, columns, settings, options } = list;
  const own = options.separation || settings.separation ? undefined : readOwnMatrix(list);
  if (!own) refuseRaggedRows(list);
  noteUnusedColumns(list, own?.columns ?? []);
  const rowsOfMatrix = !own && source ? pairRows(source, list) : undefined;
  const { clock, rows: times } = readTimeline(list, Boolean(own ?? rowsOfMatrix));

  const separation: Separation<Figure> = own
    ? { by: 'pair', matrix: own.matrix }
    : source
      ? separationFrom(source, rowsOfMatrix, Boolean(clock), list.found)
      : (!options.separation && settings.separation) || presetFor(list);
  if (separation.by === 'pair') refuseDisplacedRows(list, separation.matrix);

  const longest = own && clock && !settings.clock && tooShortForSeconds(own.matrix, true);
  if (longest)
    throw new InputError(
      `the longest separation beside the flights is ${longest}, which is too short for seconds. Give seconds, or write the unit, as in "${longest} min".`,
    );

  const textIn = (field: Field) =>
    table.rows
      .map((row) => cellAt(row, columns[field]))
      .map((cell) => (isMissing(cell) && !settings.runways ? '' : cell));
  const [callsigns, types] = [textIn('callsign'), textIn('type')];
  const classes = separation.by === 'class' ? readClasses(list, separation) : textIn('class');
  // A data frame writes 7 as 7.0.
  const idIn = (cell: string) => (settings.runways ? cell : cell.replace(/^(\d+)\.0$/, '$1'));
  const ids =
    columns.id === undefined ? idsFrom(callsigns) : table.rows.map((row) => idIn(cellAt(row, columns.id)));
  const { runways, allowed, pinned } = readRunways(list);
  const penalties = readPenalties(list, Boolean(clock));

  const aircraft = table.rows.map((row, at) => {
    const [time, runway] = [times[at]['pin.time'], pinned[at]];
    const excluded =
      columns.excluded !== undefined &&
      readCell(table, row, columns.excluded, list.found, readYesOrNo) === true;
    return {
      id: ids[at],
      ...(callsigns[at] && { callsign: callsigns[at] }),
      ...(types[at] && { type: types[at] }),
      ...(classes[at] && { class: classes[at] }),
      earliest: '',
      target: times[at].target ?? '',
      latest: '',
      earlyPenalty: penalties.early[at],
      latePenalty: penalties.late[at],
      ...(allowed[at].length > 0 && { runways: allowed[at] }),
      ...((time !== undefined || runway) && {
        pin: { ...(time !== undefined && { time }), ...(runway && { runway }) },
      }),
      ...(excluded && { excluded }),
    };
  });
  const { runwayGaps } = settings;
  const draft: Draft = {
    ...SCENARIO_HEADER,
    name: settings.name ?? name,
    ...(clock && { clock }),
    runways,
    ...(runwayGaps && { runwayGaps }),
    separation,
    aircraft,
  };
  fillWindows(draft, times, list);
  draft.aircraft = draft.aircraft.map((flight, at) => markedAsFilled(flight, times[at]));
  placeFlaws(list, draft);
  return draft;
}

function presetFor(list: List): Separation {
  const { options, found } = list;
  if (typeof options.separation !== 'string') refuseBareLetters(list);
  const preset = defaultPreset(typeof options.separation === 'string' ? options.separation : 'icao');
  const { title, unit } = WAKE_TABLES[preset.scheme];
  const how =
    unit === 'nm'
      ? `, turned into seconds at the default approach speeds with a radar minimum of ${preset.radarMinimumNm} NM`
      : ', in seconds';
  found.note(
    `Separation is the ${title} preset${how}.${options.separation ? '' : ' To change that, set --separation.'}`,
  );
  return presetSeparation(preset);
}

/** A callsign serves as the id. One that repeats gets a number, since its flights are still different flights. */
function idsFrom(callsigns: string[]): string[] {
  const given = new Set(callsigns);
  const counts = new Map<string, number>();
  return callsigns.map((callsign, at) => {
    const base = callsign || String(at + 1);
    let count = counts.get(base) ?? Number(!callsign && given.has(base));
    do count++;
    while (count > 1 && given.has(`${base}#${count}`));
    counts.set(base, count);
    return count === 1 ? base : `${base}#${count}`;
  });
}

function readYesOrNo(cell: string): boolean | Unread {
  if (/^(y|yes|true|1|1\.0|x|✓|да|истина|excluded|cancell?ed)$/i.test(cell)) return true;
  if (isMissing(cell) || /^(n|no|false|0|0\.0|нет|ложь)$/i.test(cell)) return false;
  return new Unread(`${quoted(cell)} is neither yes nor no. Enter one of them.`);
}

/** A separator inside a value, or a missing value among spaces, puts the rest of its row under the wrong headers. */
function refuseRaggedRows({ table, found }: List): void {
  const { source, headerWidth, rows } = table;
  if (source === 'workbook' || headerWidth === 0) return;
  for (const { line, cells, span } of rows) {
    // Under a blank header a value may be a remark, but not if it also makes the row longer than the header.
    const shifted =
      (cells.length > headerWidth && span > table.headerSpan) || (source === 'spaces' && span < headerWidth);
    if (!shifted) continue;
    const remedy =
      source === 'spaces'
        ? 'Write - for a blank, and put quotation marks around a value with spaces.'
        : `Put quotation marks around any value that holds ${source === '\t' ? 'a tab' : `"${source}"`}.`;
    found.problems.push({
      line,
      message: `the whole row: it has ${cells.length} values under ${headerWidth} headers. ${remedy}`,
    });
  }
}

function refuseDisplacedRows({ table }: List, matrix: Figure[][]): void {
  const row = displacedRow(matrix);
  if (row < 0) return;
  throw new InputError(
    `line ${table.rows[row].line}: the matrix marks another aircraft as this one itself, so the rows are out of order. Put them back in the order of its columns.`,
  );
}

function noteUnusedColumns({ table, columns, found }: List, matrixColumns: number[]): void {
  const used = new Set([...Object.values(columns), ...matrixColumns]);
  const unused = [...table.headers.keys()].filter((at) => !used.has(at) && valuesIn(table, at).length > 0);
  if (unused.length > 0) found.note(`Not used: ${listed(unused.map((at) => columnName(table, at)))}.`);
  for (const row of table.rows) {
    if (unused.some((at) => /^(cancell?ed|diverted|отмен\S*)$/i.test(cellAt(row, at))))
      found.note(
        'A flight that an unused column calls cancelled or diverted is still in the list.',
        row.line,
      );
  }
}

/** Adds the model's own objections to the rows that they concern. */
function placeFlaws({ table, columns, found }: List, draft: Draft): void {
  const faulty = new Set(found.problems.map(({ line }) => line));
  for (const { path, place, reason } of flawsOf(draft)) {
    const [part, at, ...steps] =
      path[1] === 'matrix' && draft.separation.by === 'pair' ? ['pair', ...path.slice(2)] : path;
    const row =
      (part === 'aircraft' || part === 'pair') && typeof at === 'number' ? table.rows[at] : undefined;
    if (!row) throw new InputError(`${place}: ${reason}`);
    if (faulty.has(row.line)) continue;
    faulty.add(row.line);
    const column = part === 'pair' ? undefined : columns[steps.join('.') as Field];
    const { earliest, latest } = draft.aircraft[at as number];
    const show = clockFace(draft.clock).time;
    const reversed =
      steps[0] === 'latest' &&
      typeof earliest === 'number' &&
      typeof latest === 'number' &&
      latest < earliest;
    const why = reversed
      ? `${show(latest)} is before the earliest time, ${show(earliest)}. Make it the same or later.`
      : reason;
    found.problems.push({
      line: row.line,
      column,
      message: `${column === undefined ? place : columnName(table, column)}: ${why}`,
    });
  }
}

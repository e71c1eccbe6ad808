import type { DraftFigure } from '../../display/clock-typing.ts';
import { clockFace } from '../../display/clock.ts';
import { duplicateFlights } from '../../engine/model/duplicates.ts';
import { markedAsFilled } from '../../engine/model/filled-window.ts';
import { flawsOf, InputError } from '../../engine/model/flaws.ts';
import { type Draft, SCENARIO_HEADER, type Separation } from '../../engine/model/scenario.ts';
import { startingGapsInWords, withNeededMatrices } from '../../engine/model/wake-matrices.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { defaultPreset, presetSeparation } from '../../engine/model/wake.ts';
import { listed } from '../findings.ts';
import type { Field } from '../options.ts';
import { UNCALCULATED } from '../table/sheet.ts';
import { cellAt, columnName, refuseCell, valuesIn } from '../table/table.ts';
import { readClasses, refuseBareLetters } from './classes.ts';
import { displacedRow, tooShortForSeconds } from './gaps.ts';
import { leftOutOf } from './left-out.ts';
import { laterStepColumns } from './late-steps.ts';
import { type List, takesOff } from './list.ts';
import { readOwnMatrix } from './matrix-beside.ts';
import { type MatrixSource, pairRows, separationFrom } from './matrix-file.ts';
import { callsignsOf, idsOf, textsIn } from './names.ts';
import { readPenalties, withCostsAskedFor } from './penalties.ts';
import { readRoutes } from './routes.ts';
import { readRunways } from './runways.ts';
import { fillInLeftOut } from './stand-ins.ts';
import { readTimeline } from './timeline.ts';
import { fillWindows } from './windows.ts';

/** Reads a list's rows as a draft. A cell that cannot be read is recorded as a problem, and keeps its text. */
export function readFlights(list: List, name: string, source: MatrixSource | undefined): Draft {
  const { table, settings, options } = list;
  const own = options.separation || settings.separation ? undefined : readOwnMatrix(list);
  if (!own) refuseRaggedRows(list);
  noteUnusedColumns(list, [...(own?.columns ?? []), ...laterStepColumns(list)]);
  const rowsOfMatrix = !own && source ? pairRows(source, list) : undefined;
  const callsigns = callsignsOf(list);
  const leftOut = leftOutOf(list, callsigns);
  const firstFigureProblem = list.found.problems.length;
  const { clock, rows: times } = readTimeline(list, leftOut, Boolean(own ?? rowsOfMatrix));
  list.found.facts.hasClock = clock !== undefined;

  const separation: Separation<DraftFigure> = own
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

  const types = textsIn(list, 'type');
  const classes = separation.by === 'class' ? readClasses(list, separation) : textsIn(list, 'class');
  const ids = idsOf(list, callsigns);
  const { runways, allowed, pinned } = readRunways(list);
  const { routes, ofRows: routeOf } = readRoutes(list);
  const penalties = readPenalties(list, Boolean(clock));

  const heaviest = separation.by === 'class' ? separation.classes[0] : undefined;
  fillInLeftOut(list, leftOut, firstFigureProblem, { times, classes, penalties, heaviest });
  refuseUncalculated(list, leftOut);

  const aircraft = table.rows.map((row, at) => {
    const [time, runway] = [times[at]['pin.time'], pinned[at]];
    return {
      id: ids[at],
      ...(callsigns[at] && { callsign: callsigns[at] }),
      ...(types[at] && { type: types[at] }),
      ...(classes[at] && { class: classes[at] }),
      ...(takesOff(list, row) && { operation: 'departure' as const }),
      ...(routeOf[at] && { route: routeOf[at] }),
      earliest: '',
      target: times[at].target ?? '',
      latest: '',
      earlyPenalty: penalties.early[at],
      latePenalty: penalties.late[at],
      ...(penalties.steps[at].length > 0 && { lateSteps: penalties.steps[at] }),
      ...(allowed[at].length > 0 && { runways: allowed[at] }),
      ...((time !== undefined || runway) && {
        pin: { ...(time !== undefined && { time }), ...(runway && { runway }) },
      }),
      ...(leftOut[at] && { excluded: true }),
    };
  });
  const { runwayGaps, rules } = settings;
  const bare: Draft = {
    ...SCENARIO_HEADER,
    name: settings.name ?? name,
    ...(clock && { clock }),
    runways,
    ...(runwayGaps && { runwayGaps }),
    ...(routes.length > 0 && { routes }),
    ...rules,
    separation,
    aircraft,
  };
  const draft = withCostsAskedFor(list, withTakeOffGaps(list, bare));
  fillWindows(draft, times, list, () => settleDuplicates(list, draft));
  draft.aircraft = draft.aircraft.map((flight, at) => markedAsFilled(flight, times[at]));
  placeFlaws(list, draft);
  return draft;
}

function withTakeOffGaps({ found }: List, draft: Draft): Draft {
  const filled = withNeededMatrices(draft);
  if (filled !== draft) found.note(startingGapsInWords(draft));
  return filled;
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

/** A formula without a value is refused in any column that is used, as no default may stand in for it. */
export function refuseUncalculated({ table, columns, found }: List, leftOut: unknown[]): void {
  const refused = new Set(found.problems.map(({ line, column }) => `${line} ${column}`));
  table.rows.forEach((row, at) => {
    for (const column of leftOut[at] ? [] : Object.values(columns))
      if (cellAt(row, column) === UNCALCULATED && !refused.has(`${row.line} ${column}`))
        refuseCell(table, row, column, found, '');
  });
}

function settleDuplicates({ table, options, found }: List, draft: Draft): void {
  const duplicates = new Set<unknown>(duplicateFlights(draft));
  found.facts.duplicates = duplicates.size;
  if (options.duplicates !== 'drop') return;
  draft.aircraft.forEach((aircraft, at) => {
    if (!duplicates.has(aircraft)) return;
    aircraft.excluded = true;
    found.note('Duplicates were left out.', table.rows[at].line);
  });
}

/** A separator inside a value, or a missing value among spaces, puts the rest of its row under the wrong headers. */
export function refuseRaggedRows({ table, found }: List): void {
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

export function refuseDisplacedRows({ table }: List, matrix: DraftFigure[][]): void {
  const row = displacedRow(matrix);
  if (row < 0) return;
  throw new InputError(
    `line ${table.rows[row].line}: the matrix marks another aircraft as this one itself, so the rows are out of order. Put them back in the order of its columns.`,
  );
}

export function noteUnusedColumns({ table, columns, found }: List, matrixColumns: number[]): void {
  const used = new Set([...Object.values(columns), ...matrixColumns]);
  const unused = [...table.headers.keys()].filter((at) => !used.has(at) && valuesIn(table, at).length > 0);
  if (unused.length > 0) found.note(`Not used: ${listed(unused.map((at) => columnName(table, at)))}.`);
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

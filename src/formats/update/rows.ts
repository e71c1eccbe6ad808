// Reads each row of a list twice over: what it says, and the flight that it adds if it is news of none.
import { duplicateFlights } from '../../engine/model/duplicates.ts';
import { InputError } from '../../engine/model/flaws.ts';
import type { Aircraft, Scenario } from '../../engine/model/scenario.ts';
import type { ListedFlight, NewerList } from '../../engine/model/update/newer-list.ts';
import { quoted } from '../file.ts';
import { Findings, listed } from '../findings.ts';
import { readClasses } from '../import/classes.ts';
import {
  noteUnusedColumns,
  refuseDisplacedRows,
  refuseRaggedRows,
  refuseUncalculated,
} from '../import/flights.ts';
import { laterStepColumns } from '../import/late-steps.ts';
import { leftOutOf } from '../import/left-out.ts';
import { columnsOf, type List } from '../import/list.ts';
import { readOwnMatrix } from '../import/matrix-beside.ts';
import { callsignsOf, idsOf, textsIn } from '../import/names.ts';
import { readPenalties } from '../import/penalties.ts';
import { readRoutes, routeKey } from '../import/routes.ts';
import { readRunways } from '../import/runways.ts';
import { readTimeline } from '../import/timeline.ts';
import { cellAt, refuseCell } from '../table/table.ts';
import { isMissing } from '../words/cell-words.ts';
import { fitAs } from '../words/header-names.ts';
import { newcomersOf } from './newcomers.ts';
import { rebaser } from './rebase.ts';

/** `defaults` gets the notes that matter only if some flight is new. */
export function readRows(list: List, scenario: Scenario, defaults: Findings): NewerList {
  const { table, columns, options, found } = list;
  if (columns.id === undefined && columns.callsign === undefined)
    throw new InputError(
      'no column says which flight a row is. Choose one with --map callsign=COLUMN or --map id=COLUMN.',
    );
  const own = readOwnMatrix(list);
  if (own) refuseDisplacedRows(list, own.matrix);
  else refuseRaggedRows(list);
  if (own && scenario.separation.by === 'class')
    found.note("The list's own matrix was not used: the scenario keeps its separation by class.");
  noteUnusedColumns(list, [...(own?.columns ?? []), ...laterStepColumns(list)]);
  const callsigns = callsignsOf(list);
  const leftOut = leftOutOf(list, callsigns);

  const firstFigureProblem = found.problems.length;
  const { clock, rows: times } = readTimeline(list, leftOut, false);
  found.facts.hasClock = scenario.clock !== undefined;
  const targets = times.flatMap(({ target }) => numberIn(target) ?? []);
  const rebased = rebaser(clock, targets, scenario, found);
  const timeIn = (time: number | string | undefined) =>
    typeof time === 'number' ? rebased(time) : undefined;
  const penalties = penaltiesIn(list, clock !== undefined, defaults);
  const classes = classesIn(list, scenario, defaults);
  const { allowed, pinned } = runwaysIn(list, scenario);
  // A cancelled flight often lacks its figures, and needs none.
  const unneeded = new Set(table.rows.filter((_, at) => leftOut[at]).map(({ line }) => line));
  for (const { line } of table.rows.filter((_, at) => !leftOut[at])) unneeded.delete(line);
  found.problems.push(...found.problems.splice(firstFigureProblem).filter(({ line }) => !unneeded.has(line)));
  refuseUncalculated(list, leftOut);
  const ids = idsIn(list, callsigns);
  found.refuseProblems();

  const types = textsIn(list, 'type');
  const { routes, ofRows } = routesIn(list, scenario);
  const rows = table.rows.map((row, at): Omit<ListedFlight, 'asNew'> => {
    const { operation, isAssumed } = list.movements.get(row)!;
    const pin = present({ time: timeIn(times[at]['pin.time']), runway: pinned[at] });
    const given = present({
      id: ids[at],
      callsign: callsigns[at] || undefined,
      type: types[at] || undefined,
      class: classes[at].named,
      operation: isAssumed ? undefined : operation,
      route: ofRows[at] || undefined,
      earliest: timeIn(times[at].earliest),
      target: timeIn(times[at].target),
      latest: timeIn(times[at].latest),
      ...penalties[at],
      runways: allowed[at].length > 0 ? allowed[at] : undefined,
      pin: Object.keys(pin).length > 0 ? pin : undefined,
      excluded: leftOut[at] ? true : undefined,
    });
    return {
      place: `line ${row.line}`,
      given,
      classOfType: classes[at].ofType,
      lacks: leftOut[at] ? undefined : classes[at].lacks,
      soughtAs: isAssumed && found.facts.mayBeEither ? undefined : operation,
    };
  });

  const newcomers = newcomersOf(
    rows,
    classes.map(({ inferred }) => inferred),
    list,
    scenario,
    defaults,
  );
  const duplicates = new Set(duplicateFlights({ aircraft: newcomers }));
  found.facts.duplicates = duplicates.size;
  const all = rows.map((row, at) => ({ ...row, asNew: newcomers[at] }));
  // A hidden row is no news, and neither is a repeat that was asked to be dropped.
  const isNews = (_: unknown, at: number) =>
    leftOut[at] !== 'hidden' && !(options.duplicates === 'drop' && duplicates.has(newcomers[at]));
  const pairGaps = own?.matrix.filter(isNews).map((gaps) => gaps.filter(isNews).map(Number));
  return { rows: all.filter(isNews), routes, pairGaps };
}

const numberIn = (figure: number | string | undefined) => (typeof figure === 'number' ? figure : undefined);

const present = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;

function idsIn(list: List, callsigns: string[]): (string | undefined)[] {
  const { table, columns, found } = list;
  if (columns.id === undefined) return [];
  const seen = new Set<string>();
  return idsOf(list, callsigns).map((id, at) => {
    if (cellAt(table.rows[at], columns.id) === '') return undefined;
    if (seen.has(id))
      refuseCell(
        table,
        table.rows[at],
        columns.id!,
        found,
        `${quoted(id)} is used twice. Give each flight one row.`,
      );
    seen.add(id);
    return id;
  });
}

/** A blank cell says nothing, and a column of late penalties nothing of early ones. */
function penaltiesIn(list: List, clocked: boolean, defaults: Findings): Partial<Aircraft>[] {
  const { table, columns, found } = list;
  const hasAny = (columns.earlyPenalty ?? columns.latePenalty) !== undefined;
  const since = found.problems.length;
  const isForBoth = hasAny && fitAs('penalty', table.headers[columns.latePenalty ?? -1] ?? '') > 0;
  const sides = { earlyPenalty: columns.earlyPenalty ?? (isForBoth ? columns.latePenalty : undefined) };
  const { early, late, steps } = readPenalties({ ...list, found: hasAny ? found : defaults }, clocked);
  found.facts.unpriced ??= defaults.facts.unpriced;
  const rowAt = new Map(table.rows.map((row) => [row.line, row]));
  found.problems.push(
    ...found.problems
      .splice(since)
      .filter(({ line, column }) => !isMissing(cellAt(rowAt.get(line)!, column))),
  );
  return table.rows.map((row, at) => {
    const figure = (column: number | undefined, read: number | string) =>
      isMissing(cellAt(row, column)) ? undefined : numberIn(read);
    const lateSteps = steps[at].flatMap(({ after, penalty }) =>
      typeof after === 'number' && typeof penalty === 'number' ? { after, penalty } : [],
    );
    return {
      earlyPenalty: figure(sides.earlyPenalty, early[at]),
      latePenalty: figure(columns.latePenalty, late[at]),
      lateSteps: lateSteps.length > 0 ? lateSteps : undefined,
    };
  });
}

/** A flight that the scenario has needs no class from the list, so the want of one is only recorded. */
function classesIn(
  list: List,
  { separation }: Scenario,
  defaults: Findings,
): { named?: string; inferred?: string; ofType?: string; lacks?: string }[] {
  const { table, columns, options, found } = list;
  const cells = textsIn(list, 'class');
  if (separation.by === 'pair') return cells.map((cell) => ({ named: cell || undefined }));
  if ((columns.class ?? columns.type ?? options.unknownClass) === undefined) {
    const lacks = `no column gives its wake class or aircraft type. Add one, or set --unknown-class to one of ${listed(separation.classes)}.`;
    return cells.map(() => ({ lacks }));
  }
  const classes = readClasses({ ...list, found: defaults }, separation);
  const faults = new Map(defaults.problems.splice(0).map((problem) => [problem.line, problem]));
  // What stands in for an unknown class must not replace a known one.
  const isTold = (columns.class ?? columns.type) !== undefined;
  const known = isTold ? readClasses({ ...list, options: {}, found: new Findings() }, separation) : [];
  return table.rows.map((row, at) => {
    const fault = faults.get(row.line);
    if (fault && cells[at]) found.problems.push(fault);
    return {
      named: cells[at] ? known[at] : undefined,
      inferred: classes[at],
      ofType: known[at],
      lacks: fault?.message,
    };
  });
}

function runwaysIn(list: List, { runways }: Scenario) {
  const { table, found } = list;
  const use = readRunways({ ...list, settings: { runways } });
  const ids = runways.map(({ id }) => id);
  table.rows.forEach((row, at) => {
    for (const field of ['runways', 'pin.runway'] as const) {
      const names = field === 'runways' ? use.allowed[at] : [use.pinned[at]];
      const stranger = names.find((name) => name !== undefined && !ids.includes(name));
      if (stranger === undefined) continue;
      const reason = `${quoted(stranger)} is not one of the scenario's runways, ${listed(ids)}. Correct it, or put the column aside with --map ${field}=none.`;
      refuseCell(table, row, columnsOf(list, row)[field]!, found, reason);
    }
  });
  return use;
}

/** A route that the scenario has keeps its name and its gap. */
function routesIn(list: List, scenario: Scenario) {
  const known = new Map(scenario.routes?.map(({ id }) => [routeKey(id), id]));
  const { routes, ofRows } = readRoutes({ ...list, found: new Findings() });
  const added = routes.filter(({ id }) => !known.has(routeKey(id)));
  for (const { id, gap } of added)
    list.found.note(`The route ${id} is new, with a gap of ${gap}. To change that, set --route-gap.`);
  return { routes: added, ofRows: ofRows.map((name) => known.get(routeKey(name)) ?? name) };
}

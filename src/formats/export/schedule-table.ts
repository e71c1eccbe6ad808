import { type ScheduleColumn, scheduleColumns } from '../../display/schedule-columns.ts';
import { savingOf, verdictOf } from '../../display/standing.ts';
import { callsignOf, flightsLeftOut } from '../../engine/model/scenario.ts';
import { type Cell, timeCells, withoutEmptyColumns } from './cells.ts';
import { countsOf, OUT_OF_DATE, type Report, runInWords } from './report.ts';

/** A spreadsheet's cell holds little more. */
const MOST_LETTERS = 30_000;

/** The landing order under its header. */
export function scheduleRows({ scenario, landings, face, outOfDate }: Report): Cell[][] {
  const timeCell = timeCells(
    scenario.clock,
    landings.flatMap(({ time, aircraft }) => [time, aircraft.target]),
  );
  const columns = scheduleColumns('sheet', scenario);
  const titleOf = ({ title, kind }: ScheduleColumn) =>
    scenario.clock && (kind === 'deviation' || kind === 'gap') ? `${title} (s)` : title;
  const rows = landings.map((landing) => [
    ...columns.map(({ kind, value }) => {
      const cell = value(landing);
      return kind === 'time' && typeof cell === 'number' ? timeCell(cell) : cell;
    }),
    face.zone,
    outOfDate ? 'Out of date' : undefined,
  ]);
  return withoutEmptyColumns(
    [[...columns.map(titleOf), 'Time zone', 'Note'], ...rows],
    columns.filter(({ optional }) => !optional).map(titleOf),
  );
}

export function summaryRows(report: Report): Cell[][] {
  const { scenario, result, warnings, rules, baselineCost, outOfDate, face, date } = report;
  const leftOut = flightsLeftOut(scenario).map(callsignOf);
  const counts = countsOf(report);
  const rows: Cell[][] = [
    ['Scenario', scenario.name],
    ['From', report.run && runInWords(report.run)],
    ['Note', outOfDate ? OUT_OF_DATE : undefined],
    ['Date', date],
    ['Time zone', face.zone ?? 'None: times are plain units'],
    ['Status', result.status],
    ['Standing', verdictOf(result, warnings)],
    ...warnings.map(({ message }) => ['Warning', message.slice(0, MOST_LETTERS)]),
    ['Cost', result.cost],
    ['Cost unit', scenario.costUnit || undefined],
    ['Lower bound', result.bound],
    ['First come, first served', result.fcfsCost ?? undefined],
    [
      'First come, with nothing pinned',
      baselineCost === result.fcfsCost ? undefined : (baselineCost ?? undefined),
    ],
    ['Saving', savingOf(result.cost, baselineCost)],
    ['Landings', counts.arrival],
    ['Take-offs', counts.departure || undefined],
    ['Runways', scenario.runways.map(({ id }) => id).join(', ')],
    ...rules.map(({ title, text }) => [title, text.slice(0, MOST_LETTERS)]),
    ['Left out', leftOut.join(', ').slice(0, MOST_LETTERS) || undefined],
    ['Method', result.method],
    ['Seed', result.seed],
    ['Notice', NOTICE],
  ];
  return rows.filter(([, value]) => value !== undefined);
}

export const NOTICE = 'A planning aid, not certified for separating live traffic.';

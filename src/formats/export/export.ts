import { flawsOf, InputError, validScenario } from '../../engine/model/flaws.ts';
import type { SolveResult } from '../../engine/model/result.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import { SETTINGS_SHEET } from '../table/setting-rows.ts';
import type { Exported, ScenarioFormat, ScheduleFormat } from './formats.ts';
import { type Report, type ReportedRun, reportOf } from './report.ts';
import { writeJson, writeScenarioFile } from './json.ts';
import { scenarioRows } from './scenario-table.ts';
import { scheduleRows, summaryRows } from './schedule-table.ts';

// Each writer's library is loaded only for its own format.

/** More would unpack to over the limit for a workbook. */
const MOST_WORKBOOK_CELLS = 1_000_000;

const whole = (content: string | Uint8Array): Exported => ({
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  losses: [],
});

/** Runs the rule checker again, and throws an `InputError` rather than export a schedule that fails it. */
export async function exportSchedule(
  scenario: Scenario,
  result: SolveResult,
  format: ScheduleFormat,
  outOfDate = false,
  run?: ReportedRun,
): Promise<Exported> {
  const report = reportOf(scenario, result, outOfDate, run);
  switch (format) {
    case 'json':
      return whole(scheduleJson(report));
    case 'csv':
      return whole((await import('./csv.ts')).writeCsv(scheduleRows(report)));
    case 'xlsx': {
      const { writeWorkbook } = await import('./excel.ts');
      const schedule = { name: 'Schedule', rows: scheduleRows(report), isList: true };
      return whole(
        await writeWorkbook([schedule, { name: 'Summary', rows: summaryRows(report), isList: false }]),
      );
    }
    case 'svg':
      return whole((await import('./svg.ts')).chartSvg(report).svg);
    case 'png':
      return (await import('./png.ts')).chartPng(report);
    case 'pdf':
      return (await import('./pdf.ts')).writePdf(report);
  }
}

/** Only the scenario file can hold an unfinished draft. */
export async function exportScenario(draft: Draft, format: ScenarioFormat): Promise<Exported> {
  if (format === 'touchdown' || format === 'json') {
    const unfinished =
      'The scenario is unfinished. The file keeps it as typed, for the window; the command line will refuse it.';
    return { ...whole(writeScenarioFile(draft)), losses: flawsOf(draft).next().done ? [] : [unfinished] };
  }
  const scenario = validScenario(draft);
  if (format === 'txt') {
    const { text, losses } = (await import('./orlib.ts')).writeOrLibrary(scenario);
    return { ...whole(text), losses };
  }
  const { bytes } = whole(await scenarioTable(scenario, format));
  const { lossesIn } = await import('./read-back.ts');
  return { bytes, losses: await lossesIn({ name: format, bytes }, scenario) };
}

async function scenarioTable(scenario: Scenario, format: 'csv' | 'xlsx'): Promise<string | Uint8Array> {
  const { flights, settings } = scenarioRows(scenario);
  if (format === 'csv') return (await import('./csv.ts')).writeCsv(flights, settings);
  const size = scenario.separation.matrix.length;
  if (size ** 2 > MOST_WORKBOOK_CELLS)
    throw new InputError(
      `A workbook cannot hold a separation matrix of ${size} rows. Choose CSV or the scenario file.`,
    );
  const { writeWorkbook } = await import('./excel.ts');
  return writeWorkbook([
    { name: 'Aircraft', rows: flights, isList: true },
    { name: SETTINGS_SHEET, rows: settings, isList: false },
  ]);
}

function scheduleJson({ scenario, result, landings, warnings, rules, outOfDate }: Report): string {
  const { history: _history, landings: _landings, ...fields } = result;
  const clock = scenario.clock && { zone: 'UTC', ...scenario.clock };
  const rows = landings.map(({ id, callsign, aircraft: { operation, route }, runway, time }) => ({
    id,
    ...(callsign !== id && { callsign }),
    ...(operation === 'departure' && { operation }),
    route,
    runway,
    time,
  }));
  return writeJson({
    scenario: scenario.name,
    clock,
    outOfDate,
    ...fields,
    costUnit: scenario.costUnit,
    ...(rules.length > 0 && { rules }),
    warnings,
    landings: rows,
  });
}

import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import { LONGEST_RUN_NAME } from '../../display/run-names.ts';
import { strandingOf } from '../../engine/model/cause.ts';
import { checkSchedule } from '../../engine/model/check.ts';
import { InputError } from '../../engine/model/flaws.ts';
import type { SolveResult } from '../../engine/model/result.ts';
import { sameProblem } from '../../engine/model/same.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import { asWritten } from '../../engine/model/version.ts';
import { baselineCostOf } from '../../engine/solve/baseline.ts';
import type { Run, RunSummary } from '../api.ts';
import { PlannerError } from '../failure.ts';
import { labelsOf } from './run-labels.ts';
import { StorageError } from './storage-error.ts';

const SUMMARY = `id, scenario_id AS scenarioId, finished_at AS finishedAt,
  status, cost, bound, method, elapsed_ms AS elapsedMs, number, name, cost_unit AS costUnit, thin_gap AS thinGap`;
const RUNS = 'run JOIN run_label ON run_id = id';

/** SQLite has no booleans. */
type SummaryRow = Omit<RunSummary, 'thinGap'> & { thinGap: number };
const summaryOf = (row: SummaryRow): RunSummary => ({ ...row, thinGap: row.thinGap === 1 });

/** Hundreds of runs of a full day. Saving waits for a search, so it must end even among huge ones. */
const MOST_BYTES_SEARCHED = 4e6;

type NewRun = Pick<Run, 'scenarioId' | 'finishedAt' | 'scenario' | 'result'> & { name?: string };

/** Every run keeps a copy of its scenario, and this makes the copies several times smaller. */
const pack = (value: unknown) => gzipSync(JSON.stringify(value), { level: 1 });

function unpack(database: Database, packed: Buffer): unknown {
  try {
    return JSON.parse(gunzipSync(packed).toString());
  } catch {
    throw new StorageError('damaged', database.name);
  }
}

export function listRuns(database: Database, scenarioId: number): RunSummary[] {
  return database
    .prepare<[number], SummaryRow>(`SELECT ${SUMMARY} FROM ${RUNS} WHERE scenario_id = ? ORDER BY id DESC`)
    .all(scenarioId)
    .map(summaryOf);
}

export function openRun(database: Database, id: number): Run {
  const row = database
    .prepare<[number], SummaryRow & { scenario: Buffer; result: Buffer }>(
      `SELECT ${SUMMARY}, scenario, result FROM ${RUNS} WHERE id = ?`,
    )
    .get(id);
  if (!row) throw missingRun(id);
  const run = checked({
    ...summaryOf(row),
    scenario: unpack(database, row.scenario) as Scenario,
    result: unpack(database, row.result) as SolveResult,
  });
  return { ...run, result: withStranded(run), baselineCost: baselineCostOf(run.scenario, run.result) };
}

/** A run that was stored without a cause names one stranded flight, however many there are. */
function withStranded({ scenario, result }: NewRun): SolveResult {
  const cause = result.status === 'infeasible' && !result.cause ? strandingOf(scenario) : undefined;
  return cause?.stranded.length ? { ...result, cause } : result;
}

export function findRun(database: Database, scenarioId: number, draft: Draft): Run | null {
  const packedOf = database.prepare<[number], Buffer>('SELECT scenario FROM run WHERE id = ?').pluck();
  let searched = 0;
  for (const { id } of listRuns(database, scenarioId)) {
    const packed = packedOf.get(id)!;
    if (sameProblem(unpack(database, packed) as Scenario, draft)) return openRun(database, id);
    if ((searched += packed.length) > MOST_BYTES_SEARCHED) break;
  }
  return null;
}

export function addRun(database: Database, run: NewRun): Run {
  const { scenarioId, finishedAt, scenario, result, name = '' } = checked(run);
  const { status, cost, bound, method, elapsedMs } = result;
  const summary = { scenarioId, finishedAt, status, cost, bound, method, elapsedMs };
  const labels = { ...labelsOf(scenario), name: tidied(name).slice(0, LONGEST_RUN_NAME) };
  const insert = database.transaction(() => {
    const { lastInsertRowid } = database
      .prepare(
        `INSERT INTO run (scenario_id, finished_at, status, cost, bound, method, elapsed_ms, result, scenario)
         VALUES (:scenarioId, :finishedAt, :status, :cost, :bound, :method, :elapsedMs, :result, :scenario)`,
      )
      .run({ ...summary, result: pack(result), scenario: pack(asWritten(scenario)) });
    return database
      .prepare<unknown[], Pick<Run, 'id' | 'number'>>(
        `INSERT INTO run_label (run_id, number, name, cost_unit, thin_gap)
         VALUES (:id, (SELECT count(*) FROM run WHERE scenario_id = :scenarioId), :name, :costUnit, :thinGap)
         RETURNING run_id AS id, number`,
      )
      .get({ ...labels, thinGap: Number(labels.thinGap), id: lastInsertRowid, scenarioId })!;
  });
  return {
    ...summary,
    ...labels,
    ...insert(),
    scenario,
    result,
    baselineCost: baselineCostOf(scenario, result),
  };
}

export function renameRun(database: Database, id: number, typed: string): void {
  const name = tidied(typed);
  if (name === '' || name.length > LONGEST_RUN_NAME)
    throw new InputError(`Give the run a name of 1 to ${LONGEST_RUN_NAME} letters.`);
  const { changes } = database.prepare('UPDATE run_label SET name = ? WHERE run_id = ?').run(name, id);
  if (changes === 0) throw missingRun(id);
}

const tidied = (name: string) => name.replace(/[\s\p{Cc}]+/gu, ' ').trim();

const missingRun = (id: number) =>
  new PlannerError('missing', `Run ${id} is not in the library. Choose another from the list.`);

/** A schedule passes the rule checker on its way in, and again on its way out. */
function checked<Checked extends NewRun>(run: Checked): Checked {
  const { cost, landings } = run.result;
  if (cost === null && landings.length === 0) return run;
  const [fault] = checkSchedule(run.scenario, landings).faults;
  if (!fault) return run;
  throw new PlannerError('internal', `A schedule was withheld, because ${fault.message}. Solve again.`);
}

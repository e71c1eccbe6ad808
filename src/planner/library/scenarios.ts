import type { Database } from 'better-sqlite3';
import type { Draft } from '../../engine/model/scenario.ts';
import { asWritten } from '../../engine/model/version.ts';
import type { ScenarioSummary, StoredScenario } from '../api.ts';
import { PlannerError } from '../failure.ts';

export function listScenarios(database: Database): ScenarioSummary[] {
  return database
    .prepare<[], Omit<ScenarioSummary, 'deleted'> & { deleted: number }>(
      `SELECT id, name, aircraft_count AS aircraftCount, updated_at AS updatedAt, deleted
       FROM scenario ORDER BY updated_at DESC, id DESC`,
    )
    .all()
    .map((row) => ({ ...row, deleted: row.deleted === 1 }));
}

export function createScenario(database: Database, draft: Draft, updatedAt?: string): StoredScenario {
  const { lastInsertRowid } = database
    .prepare(
      `INSERT INTO scenario (revision, name, aircraft_count, updated_at, draft)
       VALUES (1, :name, :aircraftCount, :updatedAt, :draft)`,
    )
    .run(columnsOf(draft, updatedAt));
  return { id: Number(lastInsertRowid), revision: 1, draft };
}

export function openScenario(database: Database, id: number): StoredScenario {
  const { revision, draft } = rowOf(database, id);
  return { id, revision, draft: JSON.parse(draft) as Draft };
}

export function saveScenario(database: Database, id: number, baseRevision: number, draft: Draft): number {
  const columns = columnsOf(draft);
  const { changes } = database
    .prepare(
      `UPDATE scenario
       SET revision = revision + 1, name = :name, aircraft_count = :aircraftCount,
           updated_at = :updatedAt, draft = :draft
       WHERE id = :id AND revision = :baseRevision`,
    )
    .run({ ...columns, id, baseRevision });
  if (changes === 1) return baseRevision + 1;

  const stored = rowOf(database, id);
  // The same save again, from a window that never heard the first answer.
  if (stored.draft === columns.draft) return stored.revision;
  throw new PlannerError(
    'conflict',
    'This scenario was changed in another window, so your edit was not saved over it.',
  );
}

export function setDeleted(database: Database, id: number, deleted: boolean): void {
  const { changes } = database
    .prepare('UPDATE scenario SET deleted = ? WHERE id = ?')
    .run(Number(deleted), id);
  if (changes === 0) throw missing(id);
}

export function requireScenario(database: Database, id: number): void {
  if (!database.prepare('SELECT 1 FROM scenario WHERE id = ?').get(id)) throw missing(id);
}

function rowOf(database: Database, id: number) {
  const row = database
    .prepare<[number], { revision: number; draft: string }>(
      'SELECT revision, draft FROM scenario WHERE id = ?',
    )
    .get(id);
  if (!row) throw missing(id);
  return row;
}

const columnsOf = (draft: Draft, updatedAt = new Date().toISOString()) => ({
  name: draft.name,
  aircraftCount: draft.aircraft.length,
  updatedAt,
  draft: JSON.stringify(asWritten(draft)),
});

const missing = (id: number) =>
  new PlannerError('missing', `Scenario ${id} is not in the library. Choose another from the list.`);

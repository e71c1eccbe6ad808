import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/engine/solve/solve.ts';
import { readWhole, writeWhole } from '../../../src/formats/disk.ts';
import { openDatabase } from '../../../src/planner/library/database.ts';
import { MIGRATIONS } from '../../../src/planner/library/migrations.ts';
import { addRun, listRuns } from '../../../src/planner/library/runs.ts';
import { createScenario, listScenarios, openScenario } from '../../../src/planner/library/scenarios.ts';
import { isLockedForOthers } from '../../support/lock.ts';
import { tempFolder } from '../../support/planner.ts';
import { paperExample, readCase, wholeAirport } from '../../support/scenarios.ts';

function libraryWithWork() {
  const file = join(tempFolder(), 'library.sqlite');
  const database = openDatabase(file);
  createScenario(database, readCase('day-150.json'));
  database.close();
  return file;
}

function reading(file, read) {
  const database = new Sqlite(file);
  try {
    return read(database);
  } finally {
    database.close();
  }
}

const versionOf = (database) => database.pragma('user_version', { simple: true });

test('a commit is on the disk before it is acknowledged', () => {
  const database = openDatabase(libraryWithWork());
  expect(database.pragma('synchronous', { simple: true })).toBe(2);
  database.close();
});

test('a schedule that breaks a rule is never stored', async () => {
  const database = openDatabase(libraryWithWork());
  const [[{ id }], scenario] = [listScenarios(database), paperExample()];
  const result = await solve(scenario, { method: 'fcfs' });
  result.landings[1].time = result.landings[0].time;
  expect(() => addRun(database, { scenarioId: id, finishedAt: '', scenario, result })).toThrow(/withheld/);
  expect(listRuns(database, id)).toEqual([]);
  database.close();
});

test('an open library is neither read nor replaced under any name, and keeps its lock', async () => {
  const [file, elsewhere] = [libraryWithWork(), tempFolder()];
  const database = openDatabase(file);
  createScenario(database, paperExample());
  symlinkSync(dirname(file), join(elsewhere, 'folder'), 'junction');
  linkSync(file, join(elsewhere, 'hard.csv'));
  const names = [file, `${file}-wal`, `${file}.lock`, relative('.', file)];
  names.push(join(elsewhere, 'folder', 'library.sqlite'), join(elsewhere, 'hard.csv'));
  // Windows lets only an administrator link to a file by name.
  if (process.platform !== 'win32') {
    symlinkSync(file, join(elsewhere, 'soft.pdf'));
    names.push(join(elsewhere, 'soft.pdf'));
  }
  for (const name of names) {
    await expect(readWhole(name)).rejects.toThrow(/cannot read .* the library that Touchdown has open/);
    await expect(writeWhole(name, Buffer.from('plan'))).rejects.toThrow(/cannot write .* has open/);
  }
  expect(isLockedForOthers(file)).toBe(true);

  database.close();
  expect(isLockedForOthers(file)).toBe(false);
  expect(await readWhole(file)).toEqual(readFileSync(file));
  expect(reading(file, listScenarios)).toHaveLength(2);
});

describe('an upgrade', () => {
  const addNote = 'ALTER TABLE scenario ADD COLUMN note TEXT';

  test('first makes a backup of the library as it was', () => {
    const file = libraryWithWork();
    openDatabase(file, [...MIGRATIONS, addNote]).close();

    const backup = `${file}.version-${MIGRATIONS.length}.backup`;
    expect(reading(file, versionOf)).toBe(MIGRATIONS.length + 1);
    expect(reading(backup, versionOf)).toBe(MIGRATIONS.length);
    expect(reading(backup, listScenarios)).toEqual(reading(file, listScenarios));
  });

  test('that fails at its second step takes back its first', () => {
    const file = libraryWithWork();
    expect(() => openDatabase(file, [...MIGRATIONS, 'DELETE FROM scenario', 'NONSENSE'])).toThrow(/NONSENSE/);
    expect(reading(file, versionOf)).toBe(MIGRATIONS.length);
    expect(reading(file, listScenarios)).toHaveLength(1);
  });

  test('that is not needed makes no backup', () => {
    const file = libraryWithWork();
    openDatabase(file).close();
    expect(readdirSync(join(file, '..'))).toEqual(['library.sqlite', 'library.sqlite.lock']);
  });
});

describe('a library that cannot be used is named, and keeps every byte', () => {
  const rewritten = (change) => (file) => writeFileSync(file, change(readFileSync(file)));

  test.each([
    ['from a newer version', (file) => openDatabase(file, [...MIGRATIONS, '']).close(), /newer version/],
    ['with a ruined header', rewritten((bytes) => bytes.fill(7, 0, 50)), /is damaged/],
    ['with a ruined page', rewritten((bytes) => bytes.fill(255, 4096, 8192)), /is damaged/],
    ['cut short', rewritten((bytes) => bytes.subarray(0, bytes.length - 8192)), /is damaged/],
    ['that is text', rewritten(() => 'Flight,ETA\nABX101,07:05\n'), /not a Touchdown library/],
    [
      "that is another program's",
      (file) => reading(file, (it) => it.pragma('application_id = 1')),
      /not a Touchdown/,
    ],
  ])('%s', (_title, spoil, message) => {
    const file = libraryWithWork();
    spoil(file);
    const before = readFileSync(file);
    expect(() => openDatabase(file)).toThrow(message);
    expect(() => openDatabase(file)).toThrow(file);
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(existsSync(`${file}-wal`)).toBe(false);
  });
});

test('a stored scenario has the version of its rules, in a library that release 1.0 refuses', () => {
  const file = join(tempFolder(), 'library.sqlite');
  const database = openDatabase(file);
  const drafts = [
    { ...wholeAirport(), version: 1 },
    { ...paperExample(), version: 2, routes: [] },
  ];
  const stored = drafts.map((draft) => openScenario(database, createScenario(database, draft).id).draft);
  database.close();
  expect(stored).toEqual([wholeAirport(), paperExample()]);
  expect(() => openDatabase(file, MIGRATIONS.slice(0, 1))).toThrow(/newer version/);
});

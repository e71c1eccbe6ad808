import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { causeInWords } from '../../../src/display/cause.ts';
import { clockOn } from '../../../src/display/clock.ts';
import { DEFAULT_OPTIONS } from '../../../src/engine/model/result.ts';
import { startPlanner, tempFolder } from '../../support/planner.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

/** With a clock, its gap of 10 s is thin. */
const thin = scenarioOf([plane('a', 100), plane('b', 100)], {
  clock: clockOn('2026-03-01', 'UTC'),
  costUnit: 'EUR',
});

test('a run keeps its number, name, unit and thin gap through a restart and a backup', async () => {
  const planner = startPlanner();
  const { id } = await planner.ask('createScenario', thin);
  const first = await planner.solve(id, { ...thin, clock: undefined, costUnit: undefined });
  await planner.ended(
    await planner.ask('startSolve', id, thin, { ...DEFAULT_OPTIONS, method: 'fcfs' }, 'Pinned a'),
  );
  await planner.ask('renameRun', first.id, ' <b>For the\ntower ');
  const listed = [
    { number: 2, name: 'Pinned a', costUnit: 'EUR', thinGap: true },
    { number: 1, name: '<b>For the tower', costUnit: '', thinGap: false },
  ];
  const backup = await planner.ask('backUpLibrary');
  await planner.close();
  expect(await startPlanner(planner.folder).ask('listRuns', id)).toMatchObject(listed);

  const other = startPlanner();
  await other.ask('restoreLibrary', backup);
  const [restored] = await other.ask('listScenarios');
  expect(await other.ask('listRuns', restored.id)).toMatchObject(listed);
});

test('a name that is blank or too long is refused, as is a run that is not there', async () => {
  const { ask, failure, solve } = startPlanner();
  const run = await solve((await ask('createScenario', thin)).id, thin);
  for (const name of [' ', 'x'.repeat(121)])
    expect(await failure('renameRun', run.id, name)).toMatchObject({ kind: 'input' });
  expect(await failure('renameRun', run.id + 1, 'x')).toMatchObject({ kind: 'missing' });
});

test('the runs of an older library gain their labels, even beside a damaged one', async () => {
  const folder = tempFolder();
  const file = join(folder, 'library.sqlite');
  copyFileSync(new URL('../../fixtures/releases/1.0.0/library.sqlite', import.meta.url), file);
  const old = new Sqlite(file);
  const { scenario_id: id } = old.prepare('SELECT scenario_id FROM run').get();
  const add = old.prepare(`INSERT INTO run VALUES (NULL, ?, '', 'optimal', 0, 0, 'best', 1, x'00', ?)`);
  add.run(id, gzipSync(JSON.stringify(thin)));
  add.run(id, Buffer.from('damaged'));
  old.close();

  const runs = await startPlanner(folder).ask('listRuns', id);
  expect(runs.map(({ number }) => number)).toEqual(runs.map((_, at) => runs.length - at));
  expect(runs.slice(0, 3)).toMatchObject([
    { name: '', thinGap: false },
    { name: '', costUnit: 'EUR', thinGap: true },
    { name: '', costUnit: '', thinGap: false },
  ]);
});

test('an impossible run that was stored without a cause opens with all its stranded flights', async () => {
  const closure = { from: 0, to: 2000 };
  const closed = scenarioOf([plane('a', 100), plane('b', 200)], {
    runways: [{ id: 'A', closures: [closure] }],
  });
  const planner = startPlanner();
  const stored = await planner.ask('createScenario', closed);
  const { id, result } = (await planner.ended(await planner.start(stored.id, closed))).value;
  await planner.close();
  const database = new Sqlite(join(planner.folder, 'library.sqlite'));
  const older = { ...result, cause: undefined, repairs: undefined, repaired: undefined };
  database.prepare('UPDATE run SET result = ?').run(gzipSync(JSON.stringify(older)));
  database.close();

  const opened = await startPlanner(planner.folder).ask('openRun', id);
  expect(opened.result.conflict).toHaveLength(1);
  expect(causeInWords(closed, opened.result)).toMatch(
    /^The closure of A from 0 to 2000 strands 2 flights, .*traffic\.$/,
  );
});

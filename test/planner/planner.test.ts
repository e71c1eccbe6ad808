import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { checkSchedule } from '../../src/engine/model/check.ts';
import { startPlanner } from '../support/planner.ts';
import { paperExample, plane, readCase, scenarioOf } from '../support/scenarios.ts';

/** Its proof is out of reach, so it is solved until it is stopped. */
const day = readCase('day-150-all-rules.json');
const endless = { timeLimitSeconds: 3600 };

describe('the library', () => {
  test('keeps an unfinished scenario, and any text, exactly as typed through a restart', async () => {
    const first = startPlanner();
    const { id, revision } = await first.ask('createScenario', scenarioOf([]));
    const typed = scenarioOf([plane('1', '7:5x', { latest: '', callsign: 'Аэрофлот \0 \ud800' })], {
      name: "'); DROP TABLE scenario; --",
    });
    await first.ask('saveScenario', id, revision, typed);
    await first.close();

    const second = startPlanner(first.folder);
    expect(await second.ask('openScenario', id)).toEqual({ id, revision: 2, draft: typed });
    expect(await second.ask('listScenarios')).toMatchObject([{ id, name: typed.name, aircraftCount: 1 }]);
  });

  test('refuses a save that would overwrite what another window saved', async () => {
    const { ask, failure, events } = startPlanner();
    const { id } = await ask('createScenario', scenarioOf([]));
    await ask('saveScenario', id, 1, scenarioOf([], { name: 'Theirs' }));

    expect(await failure('saveScenario', id, 1, scenarioOf([], { name: 'Mine' }))).toMatchObject({
      kind: 'conflict',
    });
    expect((await ask('openScenario', id)).draft.name).toBe('Theirs');
    expect(events.at(-1)).toEqual({ type: 'scenario-saved', scenarioId: id, revision: 2 });
  });

  test('refuses a save meant for another library', async () => {
    const [home, other] = [startPlanner(), startPlanner()];
    const { id } = await home.ask('createScenario', scenarioOf([]));
    await other.ask('createScenario', paperExample());
    expect(await other.failure('saveScenario', id, 1, scenarioOf([]))).toMatchObject({ kind: 'missing' });
  });

  test('takes the same save twice, as when its first answer was lost', async () => {
    const { ask } = startPlanner();
    const { id } = await ask('createScenario', scenarioOf([]));
    expect(await ask('saveScenario', id, 1, paperExample())).toBe(2);
    expect(await ask('saveScenario', id, 1, paperExample())).toBe(2);
  });

  test('keeps a deleted scenario and its runs, to be restored', async () => {
    const { ask, solve } = startPlanner();
    const { id } = await ask('createScenario', paperExample());
    await solve(id, paperExample());
    await ask('setDeleted', id, true);
    expect(await ask('listScenarios')).toMatchObject([{ deleted: true }]);
    await ask('setDeleted', id, false);
    expect(await ask('listScenarios')).toMatchObject([{ deleted: false }]);
    expect(await ask('listRuns', id)).toHaveLength(1);
  });

  test('creates every example that it lists', async () => {
    const { ask } = startPlanner();
    const examples = await ask('listExamples');
    expect(examples.length).toBeGreaterThanOrEqual(3);
    for (const { key } of examples)
      expect((await ask('createFromExample', key)).draft.aircraft).not.toEqual([]);
  });
});

describe('a call from a window', () => {
  const OWN = Symbol('the id of the one scenario');

  test.each([
    ['input', 'constructor'],
    ['input', { toString: 'listScenarios' }],
    ['input', 'listScenarios', 'extra'],
    ['input', 'openScenario', '1 OR 1=1'],
    ['input', 'openScenario', 1.5],
    ['input', 'createScenario', { ...paperExample(), aircraft: [null] }],
    ['input', 'saveScenario', 1, 1],
    ['input', 'startSolve', OWN, paperExample(), { method: 'magic', seed: '1', timeLimitSeconds: 1 }],
    [
      'input',
      'startSolve',
      OWN,
      scenarioOf([plane('1', '')]),
      { method: 'ga', seed: '1', timeLimitSeconds: 1 },
    ],
    ['input', 'restoreLibrary', { name: 'x', bytes: '/etc/passwd' }],
    ['missing', 'openScenario', 2],
    ['missing', 'saveScenario', 2, 1, paperExample()],
    ['missing', 'setDeleted', 2, true],
    ['missing', 'openRun', 1],
    ['missing', 'startSolve', 2, paperExample(), { method: 'ga', seed: '1', timeLimitSeconds: 1 }],
    ['missing', 'createFromExample', '../../package'],
  ])('is refused as %s when it is a wrong %s, and changes nothing', async (kind, name, ...args) => {
    const { ask, failure, events } = startPlanner();
    const { id } = await ask('createScenario', paperExample());
    expect(await failure(name, ...args.map((given) => (given === OWN ? id : given)))).toMatchObject({ kind });
    expect(events).toHaveLength(1);
    expect(await ask('listSolves')).toEqual([]);
  });
});

describe('a solve', () => {
  test("costs 700 on the paper's example, and its run keeps the scenario as it then stood", async () => {
    const first = startPlanner();
    const { id } = await first.ask('createScenario', paperExample());
    const solveId = await first.start(id, paperExample());
    await first.ask('saveScenario', id, 1, scenarioOf([]));
    const { value: run } = await first.ended(solveId);
    await first.close();

    const second = startPlanner(first.folder);
    expect(run).toMatchObject({ cost: 700, scenarioId: id, scenario: paperExample() });
    expect(await second.ask('listRuns', id)).toMatchObject([{ id: run.id, cost: 700 }]);
    expect(await second.ask('openRun', run.id)).toEqual(run);
  });

  test('reports progress, lets edits be saved meanwhile, and keeps its best when stopped', async () => {
    const { ask, start, ended, events } = startPlanner();
    const { id } = await ask('createScenario', day);
    const solveId = await start(id, day, endless);
    await vi.waitUntil(() => events.some(({ progress }) => progress?.landings?.length), 100_000);
    expect(await ask('saveScenario', id, 1, { ...day, name: 'Edited' })).toBe(2);
    expect(await ask('listSolves')).toEqual([{ solveId, scenarioId: id }]);

    await ask('stopSolve', solveId);
    const { result } = (await ended(solveId)).value;
    expect(result.stopped).toBe(true);
    expect(checkSchedule(day, result.landings)).toEqual({ cost: result.cost, faults: [] });
    expect(await ask('listSolves')).toEqual([]);
  });

  test('is stopped by a newer one of its scenario, and by no other', async () => {
    const { ask, start, ended, solve } = startPlanner();
    const [one, other] = [await ask('createScenario', day), await ask('createScenario', day)];
    const older = await start(one.id, day, endless);
    await solve(other.id, paperExample());
    expect(await ask('listSolves')).toMatchObject([{ solveId: older }]);
    const newer = await solve(one.id, paperExample());
    expect((await ended(older)).value.result.stopped).toBe(true);
    expect((await ask('listRuns', one.id))[0].id).toBe(newer.id);
  });

  test('is stopped and stored when the app quits', async () => {
    const first = startPlanner();
    const { id } = await first.ask('createScenario', day);
    await first.start(id, day, endless);
    await first.close();
    expect(await startPlanner(first.folder).ask('listRuns', id)).toHaveLength(1);
  });

  test('whose thread dies says so, stores nothing, and leaves the next one working', async () => {
    const { ask, start, ended, solve } = startPlanner();
    const { id } = await ask('createScenario', day);
    const started = once(process, 'worker');
    const solveId = await start(id, day, endless);
    await (await started)[0].terminate();

    expect((await ended(solveId)).failure.message).toMatch(
      /solver stopped unexpectedly.*Nothing was changed/,
    );
    expect(await ask('listRuns', id)).toEqual([]);
    expect((await ask('openScenario', id)).draft).toEqual(day);
    expect((await solve(id, paperExample())).status).toBe('feasible');
  });
});

describe('a run', () => {
  const paper = paperExample();
  const pinnedAs = (landings) => ({
    ...paper,
    aircraft: paper.aircraft.map((each) => {
      const { time, runway } = landings.find(({ id }) => id === each.id) ?? {};
      return runway ? { ...each, pin: { time, runway } } : each;
    }),
  });
  const pinned = pinnedAs([{ id: '1', runway: '1', time: 400 }]);

  test('is found by its scenario, under any name, and is marked in an export for any other', async () => {
    const { ask, solve } = startPlanner();
    const { id } = await ask('createScenario', paper);
    const [first, rejected] = [await solve(id, paper), await solve(id, pinned)];
    expect(await ask('findRun', id, { ...paper, name: 'Renamed' })).toEqual(first);
    expect(await ask('findRun', id, scenarioOf([]))).toBeNull();

    const isMarked = async (run, ...draft) =>
      JSON.parse(Buffer.from((await ask('exportSchedule', run.id, 'json', ...draft)).file.bytes).toString())
        .outOfDate;
    expect([await isMarked(first), await isMarked(rejected), await isMarked(first, pinned)]).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('has the same saving once it is frozen, on the desk and in an export', async () => {
    const { ask, start, ended } = startPlanner();
    const { id } = await ask('createScenario', paper);
    const { value: free } = await ended(await start(id, paper));
    const { value: frozen } = await ended(await start(id, pinnedAs(free.result.landings)));
    expect([frozen.result.fcfsCost, frozen.baselineCost, free.baselineCost]).toEqual([700, 1210, 1210]);
    const { file } = await ask('exportSchedule', frozen.id, 'svg');
    expect(Buffer.from(file.bytes).toString()).toContain('42% below first come');
  });
});

test('the text of an open cell outlives the planner, but not a later save', async () => {
  const first = startPlanner();
  const { id, revision, draft } = await first.ask('createScenario', scenarioOf([]));
  await first.ask('keepTyping', id, revision, paperExample());
  await first.close();

  const { ask } = startPlanner(first.folder);
  expect(await ask('openScenario', id)).toEqual({ id, revision, draft, typing: paperExample() });
  await ask('saveScenario', id, revision, { ...draft, name: 'Later' });
  expect(await ask('openScenario', id)).not.toHaveProperty('typing');
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { checkSchedule } from '../../src/engine/index.ts';
import { writeOrLibrary } from '../../src/formats/export/orlib.ts';
import { ROOT } from '../support/build.ts';
import { listOf } from '../support/files.ts';
import { paperExample, plane, readCase, scenarioOf } from '../support/scenarios.ts';

const folder = mkdtempSync(join(tmpdir(), 'touchdown-'));
afterAll(() => rmSync(folder, { recursive: true }));

const put = (name, content) =>
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
put('paper.txt', writeOrLibrary(paperExample()).text);
put('list.csv', 'Flight,Wake,Time over fix,Cost\nA1,H,07:05,120\nB2,M,07:05,60\n');
put(
  'impossible.json',
  scenarioOf([plane('a', 5, { latest: 5 }), plane('b', 5, { latest: 5 }), plane('c', 500)]),
);
put('empty.json', '');

function start(line, env = {}) {
  const child = spawn(process.execPath, [join(ROOT, 'src/cli/index.ts'), ...line.split(' ')], {
    cwd: folder,
    env: { ...process.env, ...env },
  });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { child, ended: ended.then(([out, said, [code]]) => ({ out, said, code })) };
}

function touchdown(line, { input = '', env } = {}) {
  const { child, ended } = start(line, env);
  child.stdin.end(input);
  return ended;
}

describe('solve', () => {
  test("--json prints one object with the contract's fields, and 700 for the paper's example", async () => {
    const { out, code } = await touchdown('solve paper.txt --json');
    const result = JSON.parse(out);
    expect(code).toBe(0);
    expect(result).toMatchObject({
      cost: 700,
      method: 'best',
      seed: '1',
      bound: expect.any(Number),
      elapsedMs: expect.any(Number),
    });
    expect(result).not.toHaveProperty('history');
    expect(checkSchedule(paperExample(), result.landings)).toEqual({ cost: 700, faults: [] });
  });

  test('takes the import options, and reports its defaults on standard error alone', async () => {
    const { out, said } = await touchdown(
      'solve list.csv --separation textbook --map target=3 --early 0 --penalty-per second --zone Asia/Tokyo',
    );
    expect(out).toMatch(
      /1 +B2 +1 +07:05:00[^]*2 +A1 +1 +07:06:00 +07:05:00 +\+1:00[^]*Cost 7200[^]*Asia\/Tokyo/,
    );
    expect(said).toMatch(/^(note: .*\n)+$/);
    expect(said).toContain('up to 1800 s after its target');
  });

  test('--keep leaves a stale, partial schedule as it is wherever that is as cheap', async () => {
    const runways = [{ id: 'A' }, { id: 'B' }];
    put('pair.json', scenarioOf([plane('a', 100), plane('b', 100), plane('c', 300)], { runways }));
    put('kept.csv', 'Id,Runway,Time\na,B,100\nc,B,350\ngone,A,5\n');
    const { landings } = JSON.parse((await touchdown('solve pair.json --keep kept.csv --json')).out);
    expect(landings.map(({ id, runway, time }) => `${id} ${runway} ${time}`)).toEqual([
      'b A 100',
      'a B 100',
      'c B 300',
    ]);
  });

  test('exits 3 and writes no file when there is no safe schedule', async () => {
    const { out, code } = await touchdown('solve impossible.json --method fcfs --json --out none.csv');
    expect([code, JSON.parse(out).status, existsSync(join(folder, 'none.csv'))]).toEqual([
      3,
      'unknown',
      false,
    ]);
  });

  test('exits 3 with the conflict when the scenario is impossible', async () => {
    const { out, code } = await touchdown('solve impossible.json');
    expect([code, out]).toEqual([
      3,
      expect.stringMatching(/infeasible.*strands 1 flight\.\nThese cannot all land, even alone: a, b\./),
    ]);
    expect(out).toMatch(/\n {2}Leave [ab] out\. The rest then cost nothing\./);
    const { repairs, repaired } = JSON.parse((await touchdown('solve impossible.json --json')).out);
    expect(repairs.at(-1)).toEqual([{ kind: 'exclude', id: expect.stringMatching(/^[ab]$/) }]);
    expect(repaired).toBeUndefined();
  });

  test.skipIf(process.platform === 'win32')('Ctrl-C ends it with the best so far', async () => {
    const { child, ended } = start('solve - --method paper --time-limit 100 --json --late 9000');
    child.stdin.end(
      listOf(Array.from({ length: 300 }, (_, at) => `${Math.floor(at / 30)}:${10 + (at % 30)}`)),
    );
    // The notes come just before the solve, and nothing is awaited between them.
    await once(child.stderr, 'readable');
    setTimeout(() => child.kill('SIGINT'), 1000);
    expect(JSON.parse((await ended).out).stopped).toBe(true);
  });
});

test('check accepts what solve exports, and exits 3 with every broken rule after an edit', async () => {
  await touchdown('solve paper.txt --method fcfs --out plan.csv');
  expect(await touchdown('check paper.txt plan.csv')).toMatchObject({
    code: 0,
    out: 'Safe: no rule is broken. Cost 1210.\n',
  });

  const edited = readFileSync(join(folder, 'plan.csv'), 'utf8')
    .replace(',106,', ',99,')
    .replace(',258,', ',900,');
  const { code, out } = await touchdown('check paper.txt -', { input: edited });
  expect(code).toBe(3);
  expect(out.split('\n')).toEqual([
    'Unsafe: 2 broken rules. Cost 7840.',
    '  window: 2 lands at 900, outside its window of 195 to 744',
    '  separation: 4 on 1 lands 1 after 3 on 1, and needs 8',
    '',
  ]);
});

describe('convert', () => {
  test("pipes a long scenario whole, whatever the computer's zone", async () => {
    const day = readCase('day-700.json');
    const { out } = await touchdown('convert -', {
      input: JSON.stringify(day),
      env: { TZ: 'America/St_Johns' },
    });
    expect(JSON.parse(out)).toEqual(day);
  });

  test('says what a format cannot hold, and writes it', async () => {
    const { code, said } = await touchdown('convert list.csv --separation icao --out list.txt');
    expect([code, readFileSync(join(folder, 'list.txt'), 'utf8').split('\n')[0]]).toEqual([0, '2 0']);
    expect(said).toContain('warning: The format has no clock');
  });
});

test.each([
  ['solve missing.csv', /cannot read missing.csv: there is no such file/],
  ['solve empty.json', /empty.json: the file is empty/],
  ['solve list.csv', /list.csv: line 2, column 2 "Wake": the class "H".*--separation/],
  ['solve list.csv --separation iaco', /--separation takes icao, .* or a file/],
  ['solve list.csv --map speed=3', /'speed=3' is invalid.*FIELD is one of/],
  ['solve paper.txt --method quick', /'quick' is invalid. Allowed choices/],
  ['solve paper.txt --runways 0', /'0' is invalid. Give a whole number from 1/],
  ['solve paper.txt --time-limit soon', /'soon' is invalid/],
  ['solve paper.txt --out plan.docx', /"plan.docx" does not end in a known format/],
  ['solve paper.txt --out nowhere/plan.csv', /there is no folder nowhere/],
  ['solve list.csv --out ./list.csv', /would replace the file being read/],
  ['convert impossible.json --runways 2', /runways of its own/],
  ['check paper.txt', /missing required argument 'schedule'/],
])('"%s" exits 2 with one line', async (line, message) => {
  const { code, out, said } = await touchdown(line);
  expect([code, out]).toEqual([2, '']);
  expect(said).toMatch(/^error: .*\n$/);
  expect(said).toMatch(message);
});

test('solve, check and convert give the same warnings on standard error, and in their JSON', async () => {
  const clock = { origin: '2026-03-01T00:00:00Z' };
  put('thin.json', scenarioOf([plane('a', 5), plane('b', 5), plane('c', 5, { excluded: true })], { clock }));
  const warnings = [
    { kind: 'thin-gap', message: 'The gap for M behind M is 10 s, where 78 s is usual.' },
    { kind: 'left-out', message: '1 flight is left out: c.' },
  ];
  const solved = await touchdown('solve thin.json --json --out thin-plan.json');
  const checked = await touchdown('check thin.json thin-plan.json --json');
  for (const { code, said } of [solved, checked, await touchdown('convert thin.json')])
    expect([code, said]).toEqual([0, warnings.map(({ message }) => `warning: ${message}\n`).join('')]);
  for (const json of [solved.out, checked.out, readFileSync(join(folder, 'thin-plan.json'), 'utf8')])
    expect(JSON.parse(json).warnings).toEqual(warnings);
  expect(JSON.parse((await touchdown('solve impossible.json --json')).out).warnings).toEqual([]);
});

test('a list with take-offs is solved, shown and checked under the options that it is given', async () => {
  put(
    'mixed.csv',
    'Flight,Type,Way,Time,Exit\nA1,A320,In,07:05,\nB2,B77W,Out,07:05,DET\nC3,A320,Out,07:06,DET\n',
  );
  const options = '--map operation=Way --map route=Exit --route-gap 200 --max-shift 0 --costs eurocontrol';
  const { out, said } = await touchdown(`solve mixed.csv --method fcfs ${options}`);
  expect(out).toMatch(/C3 +Departure +DET +1 +07:09:35[^]*Routes: 200 s[^]*Shift limit[^]*Cost [\d.]+ EUR/);
  expect(said).toContain('not for operational planning');

  put('close.csv', 'Id,Time\nA1,07:05\nB2,07:07\nC3,07:10\n');
  const checked = await touchdown(`check mixed.csv close.csv ${options}`);
  expect(checked).toMatchObject({
    code: 3,
    out: expect.stringMatching(/route: C3 .* needs 200 s on route DET/),
  });
  expect(await touchdown('convert mixed.csv --max-shift 1.5')).toMatchObject({ code: 2, out: '' });
});

describe('update', () => {
  put(
    'day.json',
    scenarioOf([plane('a', 10), plane('b', 100, { earliest: 100 }), plane('c', 200, { earliest: 200 })]),
  );
  put('flown.csv', 'Id,Runway,Time\na,A,10\nb,A,100\nc,A,200\n');
  put('newer.csv', 'Id,Target\nb,150\n');

  test('prints the scenario and says what changed, and solve --keep says who moved', async () => {
    const { out, said, code } = await touchdown(
      'update day.json newer.csv --schedule flown.csv --freeze-until 50 --drop-missing',
    );
    expect(code).toBe(0);
    expect(JSON.parse(out)).toMatchObject({
      frozenUntil: 50,
      aircraft: [{ pin: { time: 10, runway: 'A' } }, { target: 150 }, { excluded: true }],
    });
    expect(said).toMatch(/Frozen until 50: 1 gone, 1 still to come\.\nMoved: 1\n +b +100 → 150\n/);
    const solved = await touchdown('solve - --keep flown.csv --json', { input: out });
    expect(solved.said).toMatch(/1 flight has another time or runway:\n +b +100 → 150\n/);
  });

  test.each([
    ['newer.csv --freeze-until 50', 'Add --schedule'],
    ['newer.csv --schedule flown.csv --freeze-until noon', '"noon" is not a time'],
    ['list.csv', 'plain numbers'],
  ])('with %s exits 2, and leaves the scenario as it was', async (rest, message) => {
    const before = readFileSync(join(folder, 'day.json'), 'utf8');
    const { said, code } = await touchdown(`update day.json ${rest} --out day.json`);
    expect([code, readFileSync(join(folder, 'day.json'), 'utf8')]).toEqual([2, before]);
    expect(said).toMatch(message);
  });
});

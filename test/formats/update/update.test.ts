import { describe, expect, test } from 'vitest';
import { clockFace, clockOn } from '../../../src/display/clock.ts';
import { readTimeNow } from '../../../src/display/time-now.ts';
import { doubtsAbout, movesInWords } from '../../../src/display/update-news.ts';
import { checkSchedule, solve } from '../../../src/engine/index.ts';
import { updateScenario } from '../../../src/engine/model/update/update.ts';
import { defaultPreset, presetSeparation } from '../../../src/engine/model/wake.ts';
import { exportScenario } from '../../../src/formats/export/export.ts';
import { readNewerList } from '../../../src/formats/update/read.ts';
import { fileOf, leftOutIn, read, refusalOf, timesIn } from '../../support/files.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const at = (time) => clockFace(clockOn('2026-03-01', 'UTC')).read(time);

const flight = (id, callsign, time, rest = {}) =>
  plane(id, at(time), {
    callsign,
    earliest: at(time) - 120,
    latest: at(time) + 900,
    latePenalty: 3,
    ...rest,
  });

const dayOf = (aircraft, rest = {}) =>
  scenarioOf(aircraft, {
    clock: clockOn('2026-03-01', 'UTC'),
    runways: [{ id: '27L' }, { id: '27R' }],
    separation: presetSeparation(defaultPreset('icao')),
    ...rest,
  });

const MORNING = dayOf([
  flight('a', 'AAA1', '07:00', { type: 'A320' }),
  flight('b', 'BBB2', '07:10', { class: 'H', runways: ['27R'] }),
  flight('c', 'CCC3', '07:20'),
]);
const FLOWN = MORNING.aircraft.map(({ id, target }) => ({ id, runway: '27R', time: target }));
const until = (time) => ({ past: { until: at(time), landings: FLOWN } });

async function update(scenario, text, { past, dropMissing, ...options } = {}) {
  const { list } = await readNewerList(fileOf(text), options, scenario);
  const done = updateScenario(scenario, list, { past, dropMissing });
  return {
    ...done.scenario,
    after: done.scenario,
    told: done.news.map(({ kind, after }) => `${kind} ${after.id}`),
    doubts: doubtsAbout(scenario, done).join('\n'),
  };
}

describe('a matched flight', () => {
  test('takes its new target with its window, and keeps the rest', async () => {
    const { aircraft, told } = await update(MORNING, 'Flight,ETA\nbbb 2,07:15\nCCC3,07:20\n');
    const [a, b, c] = MORNING.aircraft;
    const later = { earliest: b.earliest + 300, target: b.target + 300, latest: b.latest + 300 };
    expect(aircraft).toEqual([a, { ...b, ...later }, c]);
    expect(told).toEqual(['missing a', 'moved b']);
  });

  test('takes the window, class, runway and late penalty that its row gives, and no blank', async () => {
    const list =
      'Flight,Wake,ETA,Latest,Runway,Late penalty\nAAA1,H,07:01,07:40,rwy 27l,120\nBBB2,,07:10,,,\n';
    const { aircraft } = await update(MORNING, list);
    expect(aircraft[0]).toMatchObject({
      class: 'H',
      earliest: at('06:59'),
      latest: at('07:40'),
      runways: ['27L'],
    });
    expect(aircraft[0]).toMatchObject({ earlyPenalty: 1, latePenalty: 2 });
    expect(aircraft[1]).toEqual(MORNING.aircraft[1]);
  });

  test("takes the class of another type, but keeps the planner's class for the same one", async () => {
    const day = dayOf(['a', 'b', 'c'].map((id) => flight(id, id, '07:00', { type: 'A320', class: 'H' })));
    const { aircraft, told } = await update(
      day,
      'Flight,Type,ETA\na,A320,07:00\nb,A388,07:00\nc,QQQQ,07:00',
      {
        unknownClass: 'L',
      },
    );
    expect(aircraft.map((one) => one.class)).toEqual(['H', 'J', 'H']);
    expect(told).toContain('unclassed c');
  });

  test('is found by id where the list has ids, and stays a departure', async () => {
    const day = dayOf([flight('d', 'OLD1', '07:00', { operation: 'departure' })]);
    const { aircraft } = await update(day, 'Id,Callsign,Target\nd,NEW1,07:30\n');
    expect(aircraft).toMatchObject([
      { id: 'd', callsign: 'NEW1', operation: 'departure', target: at('07:30') },
    ]);
  });

  test('loses a pin outside its new window, and keeps one inside', async () => {
    const day = dayOf(['a', 'b'].map((id) => flight(id, id, '07:00', { pin: { time: at('07:05') } })));
    const { aircraft, told } = await update(day, 'Flight,ETA\na,07:02\nb,07:30\n');
    expect(aircraft.map(({ pin }) => pin?.time)).toEqual([at('07:05'), undefined]);
    expect(told).toContain('unpinned b');
  });
});

describe('a real feed', () => {
  const TWICE = dayOf([flight('am', 'SHT1', '08:00'), flight('pm', 'SHT1', '18:00')]);

  test('has a callsign twice in a day', async () => {
    expect(timesIn(await update(TWICE, 'Flight,ETA\nSHT1,18:20\nSHT1,08:05\n'))).toEqual([
      '08:05:00',
      '18:20:00',
    ]);
    expect((await update(TWICE, 'Flight,ETA\nSHT1,17:00\n')).told).toEqual(['missing am', 'moved pm']);
    const third = await update(TWICE, 'Flight,Type,ETA\nSHT1,A320,12:00\nSHT1,A320,08:00\nSHT1,A320,18:00\n');
    expect(timesIn(third)).toEqual(['08:00:00', '18:00:00', '12:00:00']);
  });

  test('cancels the one of two that is left over, without a time', async () => {
    expect(leftOutIn(await update(TWICE, 'Flight,ETA\nSHT1,Cancelled\nSHT1,08:05\n'))).toEqual(['pm']);
  });

  test('brings a cancelled flight back', async () => {
    const cancelled = await update(MORNING, 'Flight,ETA,Status\nBBB2,,Cancelled\n');
    expect(cancelled.aircraft[1]).toEqual({ ...MORNING.aircraft[1], excluded: true });
    const back = await update(cancelled.after, 'Flight,ETA,Status\nBBB2,07:10,Expected\n');
    expect(back.after).toEqual(MORNING);
    expect(back.told).toContain('back b');
  });

  test('carries estimates across midnight, both ways', async () => {
    const night = dayOf([
      flight('a', 'A1', '00:20'),
      flight('y', 'Y1', '23:50'),
      flight('z', 'Z1', '00:05 +1'),
    ]);
    const moved = await update(night, 'Flight,Type,ETA\nY1,A320,00:10\nZ1,A320,23:58\nN1,A320,00:30\n');
    expect(timesIn(moved)).toEqual(['00:20:00', '00:10:00 +1', '23:58:00', '00:30:00 +1']);
    const board = await update(night, 'Flight,STA,ETA,Latest\nY1,23:50,00:10,00:40\nZ1,00:05,23:58,00:30\n');
    expect(timesIn(board).slice(1)).toEqual(['00:10:00 +1', '23:58:00']);
    expect(timesIn(board, 'latest').slice(1)).toEqual(['00:40:00 +1', '00:30:00 +1']);
  });

  test("puts an evening newcomer on the scenario's own date", async () => {
    expect(timesIn(await update(MORNING, 'Flight,Type,ETA\nN1,A320,22:00\n')).at(-1)).toBe('22:00:00');
  });

  test("is read in the scenario's zone, across a change of clocks", async () => {
    const spring = dayOf([flight('a', 'A1', '00:50')], { clock: clockOn('2026-03-29', 'Europe/London') });
    // The clocks go from 01:00 to 02:00, so this is twenty minutes later.
    for (const time of ['02:10', '01:10Z', '2026-03-29 02:10'])
      expect((await update(spring, `Flight,ETA\nA1,${time}\n`)).aircraft[0].target, time).toBe(at('01:10'));
    const autumn = { ...spring, clock: clockOn('2026-10-25', 'Europe/London') };
    expect(await refusalOf(update(autumn, 'Flight,ETA\nA1,01:10\n'))).toMatch(/twice.*Add its offset/);
    expect((await update(autumn, 'Flight,ETA\nA1,02:10\n')).aircraft[0].target).toBe(at('03:10'));
  });

  test("has dates, which the scenario's date settles, or which a scenario lacks", async () => {
    for (const date of ['01/03/2026', '03/01/2026'])
      expect(timesIn(await update(MORNING, `Flight,ETA\nAAA1,${date} 07:05\n`))[0]).toBe('07:05:00');
    const undated = await read('Flight,Type,ETA\nA1,A320,07:00\n', { zone: 'Europe/Paris' });
    expect(timesIn(await update(undated, 'Flight,ETA\nA1,2026-07-01T05:10Z\n'))).toEqual(['07:10:00']);
  });

  test('gives the same scenario in any order, with other columns, and the second time', async () => {
    const { after } = await update(
      MORNING,
      'Flight,Type,ETA\nAAA1,A320,07:03\nN1,B77W,07:30\nN2,A320,07:30\n',
    );
    const other = 'Gate;Estimated;Aircraft;Callsign\n4;0730;A320;N2\n5;0730;B77W;N1\n6;0703;A320;AAA1\n';
    expect((await update(MORNING, other)).after).toEqual(after);
    const once = await update(MORNING, other, { ...until('07:05'), dropMissing: true });
    const twice = await update(once.after, other, { ...until('07:05'), dropMissing: true });
    expect([twice.after, twice.told]).toEqual([once.after, []]);
  });

  test.each(['json', 'csv', 'xlsx'])('may be our own export, as %s', async (format) => {
    const newer = (await update(MORNING, 'Flight,Type,ETA\nAAA1,A320,07:03\nN1,B77W,07:30\n')).after;
    expect((await update(MORNING, (await exportScenario(newer, format)).bytes)).after).toEqual(newer);
  });

  test('lacks flights, which are dropped on request unless their time is pinned', async () => {
    const day = dayOf([...MORNING.aircraft, flight('p', 'P1', '08:00', { pin: { time: at('08:00') } })]);
    expect(leftOutIn(await update(day, 'Flight,ETA\nAAA1,07:00\n', { dropMissing: true }))).toEqual([
      'b',
      'c',
    ]);
  });

  test.each([0, 60])(
    'brings a newcomer due with a planned flight, which stays (%i s early)',
    async (early) => {
      const day = dayOf([flight('z', 'Z9', '07:00', { earliest: at('07:00') - early, latePenalty: 1 })], {
        runways: [{ id: '27L' }],
      });
      const keep = (await solve(day)).landings;
      const { after } = await update(day, 'Flight,Type,ETA\nA1,A320,07:00\nZ9,A320,07:00\n', { early });
      const { landings } = await solve(after, { keep });
      expect(landings.map(({ id }) => id)).toEqual(['z', 'A1']);
      expect(movesInWords(after, keep, landings)).toEqual([]);
    },
  );
});

describe('the freeze', () => {
  test('pins what has gone, whatever the list says of it', async () => {
    const list = 'Flight,ETA,Status\nAAA1,07:15,\nBBB2,07:10,Cancelled\nCCC3,07:08,\n';
    const { after, told } = await update(MORNING, list, until('07:15'));
    expect(after).toMatchObject({ version: 2, frozenUntil: at('07:15') });
    expect(after.aircraft.slice(0, 2)).toEqual(
      MORNING.aircraft.slice(0, 2).map((one) => ({ ...one, pin: { time: one.target, runway: '27R' } })),
    );
    expect(told).toEqual(['moved c', 'flown b']);
    const { landings } = await solve(after, { keep: FLOWN });
    expect(landings.map(({ time }) => time)).toEqual(['07:00', '07:10', '07:15'].map(at));
  });

  test('lets a go-around land again', async () => {
    const { after, told } = await update(MORNING, 'Flight,ETA\nBBB2,07:25\nCCC3,07:20\n', until('07:12'));
    expect(told).toEqual(['go-around b', 'unpinned b']);
    const { landings } = await solve(after, { keep: FLOWN });
    expect(checkSchedule(after, landings).faults).toEqual([]);
    expect(landings.at(-1)).toEqual({ id: 'b', runway: '27R', time: at('07:25') });
  });

  test('takes a time as typed, on the day of the traffic, or a number of units', () => {
    for (const text of ['7:15', '0715', '715', '07:15:00', '26100', '2026-03-01T07:15Z'])
      expect(readTimeNow(text, MORNING, true), text).toBe(26_100);
    expect(readTimeNow('00:10', dayOf([flight('a', 'A', '23:59')]))).toBe(at('00:10 +1'));
    expect(readTimeNow('1200', dayOf([flight('a', 'A', '00:15')]), true)).toBe(1200);
    expect(readTimeNow('1910', MORNING, true)).toBe(at('19:10'));
    expect(() => readTimeNow('7', MORNING)).toThrow('such as 07:10');
    const autumn = dayOf([flight('a', 'A', '01:10')], { clock: clockOn('2026-10-25', 'Europe/London') });
    expect(() => readTimeNow('01:15', autumn)).toThrow('twice');
  });
});

describe("a whole airport's list", () => {
  test('tells the landing of a callsign from its take-off, and adds routes and gaps', async () => {
    const steps = [{ after: 300, penalty: 4 }];
    const day = dayOf([flight('a', 'X1', '07:00', { route: 'BIG', lateSteps: steps })], {
      routes: [{ id: 'BIG', gap: 90 }],
    });
    const list = 'Flight,Type,Operation,Time,Route\nX1,A320,departure,07:01,DVR\nX1,A320,arrival,07:30,big\n';
    const { aircraft, routes, separation } = await update(day, list);
    expect(aircraft).toMatchObject([
      { id: 'a', target: at('07:30'), route: 'BIG', lateSteps: steps },
      { id: 'X1', operation: 'departure', earliest: at('07:01'), route: 'DVR' },
    ]);
    expect(routes).toEqual([...day.routes, { id: 'DVR', gap: 120 }]);
    expect(separation.departureArrival).toHaveLength(4);
  });

  test('keeps a pair matrix in step, and never guesses a gap', async () => {
    const matrix = [
      [0, 5, 6],
      [7, 0, 8],
      [9, 4, 0],
    ];
    const day = scenarioOf([plane('a', 10), plane('b', 20), plane('c', 30, { class: 'H' })], {
      separation: { by: 'pair', matrix },
    });
    expect((await update(day, 'Id,Target\nc,35\n')).separation.matrix).toEqual(matrix);
    expect((await update(day, 'Id,Class,Target\nn,M,40\n')).separation.matrix).toEqual([
      [0, 5, 6, 7],
      [7, 0, 8, 7],
      [9, 4, 0, 9],
      [7, 7, 8, 0],
    ]);
    expect(await refusalOf(update(day, 'Id,Target\nn,40\n'))).toMatch('no gap for n behind a');
  });
});

describe('a slip', () => {
  test.each([
    ['Flight,ETA\nN1,07:00\n', {}, /line 2 is a new flight.*--unknown-class/],
    ['Flight,ETA\nAAA1,soon\nBBB2,07:00\n', {}, /line 2.*"soon"/],
    ['Flight,Wake,ETA\nAAA1,B,07:00\n', {}, /line 2.*not one of the classes/],
    ['Flight,ETA,Runway\nAAA1,07:00,09L\n', {}, /line 2.*"09L" is not one of the scenario's runways/],
    ['Id,ETA\na,07:00\na,07:05\n', {}, /line 3.*used twice/],
    ['Type,ETA\nA320,07:00\n', {}, /which flight a row is/],
    ['Flight,ETA\nAAA1,07:00\n', { separation: 'faa-cwt' }, /Leave out --separation/],
  ])('is refused: %j', async (list, options, message) => {
    expect(await refusalOf(update(MORNING, list, options))).toMatch(message);
  });

  test.each([
    ['Flight,Type,ETA\nN1,A320,07:00\n', {}, 'the right file'],
    ['Flight,ETA\nAAA1,2026-03-02 07:00\n', {}, 'the right day'],
    ['Id,Flight,ETA\na,CCC3,07:20\nb,AAA1,07:00\n', {}, '--map id=none'],
    ['Flight,ETA\nAAA1,07:00\n', until('17:15'), 'Check the time now'],
    ['Flight,ETA\nAAA1,07:00\n', until('01:15'), 'long before the first flight'],
    ['Flight,ETA\nCCC3,06:00\n', until('07:15'), 'The window of CCC3 ends before 07:15:00'],
  ])('is pointed out: %j', async (list, options, doubt) => {
    expect((await update(MORNING, list, options)).doubts).toMatch(doubt);
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clockFace, clockOn } from '../../src/display/clock.ts';
import { overtakenInWords, queueInWords } from '../../src/display/why.ts';
import { checkSchedule, solve } from '../../src/engine/index.ts';
import { explainSchedule } from '../../src/engine/model/explain.ts';
import { overtakenOf } from '../../src/engine/model/overtaken.ts';
import { queueCauseOf } from '../../src/engine/model/queue-cause.ts';
import { plane, scenarioOf } from '../support/scenarios.ts';

const clock = clockOn('2026-03-01', 'UTC');
const on = (runway, times) => Object.entries(times).map(([id, time]) => ({ id, runway, time }));

function explain(scenario, landings, id) {
  expect(checkSchedule(scenario, landings).faults).toEqual([]);
  const schedule = explainSchedule(scenario, landings);
  return { schedule, landing: schedule.find((each) => each.id === id) };
}

describe('the cause at the head of a queue', () => {
  /** Of c, in a queue of a, b and c, which are all due at 00:02. */
  function causeOf(times, rules = {}, head = {}, others = []) {
    const flights = [plane('a', 120, head), plane('b', 120), plane('c', 120)];
    const scenario = scenarioOf([...flights, ...others.map(({ id }) => plane(id, 60))], { clock, ...rules });
    const [a, b, c] = times;
    const { landing } = explain(scenario, [...on('A', { a, b, c }), ...others], 'c');
    const cause = queueCauseOf(scenario, landing);
    return cause && queueInWords(cause, landing, clockFace(clock));
  }
  const runwayA = (rest) => ({ runways: [{ id: 'A', ...rest }] });
  const withB = (rest) => ({ runways: [{ id: 'A' }, { id: 'B', ...rest }] });
  const [onTime, late] = [
    [120, 130, 140],
    [180, 190, 200],
  ];
  const closed = { from: 60, to: 180 };

  test.each([
    ['a queue of plain demand, which a leads at 00:02:00.', onTime],
    ['the queue that the 00:01 closure of A began.', late, runwayA({ closures: [closed] })],
    [
      'the queue that the 00:01 closure of A to landings began.',
      late,
      runwayA({ closures: [{ ...closed, operation: 'arrival' }] }),
    ],
    ['the queue behind a, which is pinned at 00:03:00.', late, {}, { pin: { time: 180 } }],
    ['the queue behind a, which is pinned at 00:02:00.', onTime, {}, { pin: { time: 120 } }],
    ['the queue that the freeze until 00:03 began.', late, { frozenUntil: 180 }],
    [
      'the queue behind a, which is in the past that is frozen until 00:03:05.',
      late,
      { frozenUntil: 185 },
      { pin: { time: 180 } },
    ],
    ['the queue behind a, whose window opens at 00:03:00.', late, {}, { earliest: 180 }],
    [
      'the queue behind a, which fair order keeps from passing d.',
      late,
      { ...withB(), maxShift: 0 },
      {},
      on('B', { d: 180 }),
    ],
    [
      'the queue that a leads at 00:02:00. The lower rate on A from 00:01 slows that queue.',
      [120, 150, 180],
      runwayA({ spacings: [{ from: 60, to: 600, gap: 30 }] }),
    ],
    [
      'the queue that a leads at 00:02:00. Runway B is for take-offs only.',
      onTime,
      withB({ operation: 'departure' }),
    ],
    [
      'the queue that a leads at 00:02:00. Runway B is closed from 00:02:05 to 00:02:10.',
      onTime,
      withB({ closures: [{ from: 125, to: 130 }] }),
    ],
  ])('is told as: 3rd in %s', (words, ...given) => {
    expect(causeOf(...given)).toBe(`3rd in ${words}`);
  });

  test('is no closure that ended just as the head was due', () => {
    expect(causeOf(onTime, runwayA({ closures: [{ from: 60, to: 120 }] }))).toContain('plain demand');
  });

  test('is not looked for past a gap with slack in it', () => {
    expect(causeOf([180, 190, 201], runwayA({ closures: [closed] }))).toBeUndefined();
  });

  test('lies ahead of a flight that goes early', () => {
    expect(causeOf([59, 49, 39], runwayA({ closures: [closed] }))).toBe(
      'It goes early to make room: it is first of 3 in a queue that must be gone before the 00:01 closure of A.',
    );
  });
});

describe('a flight that was overtaken', () => {
  function told(flights, times) {
    const scenario = scenarioOf(flights);
    const { schedule, landing } = explain(scenario, on('A', times), 'a');
    const overtaken = overtakenOf(scenario, schedule, landing);
    return overtaken && overtakenInWords(overtaken, 'EUR');
  }
  const due = (id, time, rest) => plane(id, time, { earliest: time, ...rest });

  test('is told by whom, and what that saves', () => {
    // Now a loses 22 and c 9 x 5, which is 67. In turn b would lose 8 x 5 and c 17 x 5, which is 125.
    const dear = { latePenalty: 5 };
    expect(told([due('a', 100), due('b', 102, dear), due('c', 103, dear)], { b: 102, c: 112, a: 122 })).toBe(
      'Overtaken by b and c, which were due after it. That saves 58 EUR in all, compared with giving it b’s place and retiming those behind.',
    );
  });

  test('is told when that is a loss', () => {
    expect(told([due('a', 100), due('b', 102)], { b: 102, a: 112 })).toContain(
      'That costs 4 EUR more in all',
    );
  });

  test('is given no figure from a schedule that is unsafe', () => {
    expect(told([due('a', 100), due('b', 102, { latest: 105 })], { b: 102, a: 112 })).toMatch(
      /^Overtaken by b, which was due after it\. No saving is given.*would break a rule\.$/,
    );
  });

  test('is not overtaken by a pinned flight, as under fair order', () => {
    expect(told([due('a', 100), due('b', 102, { pin: { time: 102 } })], { b: 102, a: 112 })).toBeUndefined();
  });

  test('is ahead of them all in the schedule compared, which never beats an optimum', async () => {
    const flight = fc.record({ target: fc.nat(30), latePenalty: fc.integer({ min: 1, max: 9 }) });
    let compared = 0;
    for (const drawn of fc.sample(fc.array(flight, { minLength: 7, maxLength: 7 }), {
      numRuns: 12,
      seed: 1,
    })) {
      const scenario = scenarioOf(
        drawn.map(({ target, latePenalty }, at) => due(`f${at}`, target, { latePenalty })),
        { runways: [{ id: 'A' }, { id: 'B', closures: [{ from: 10, to: 25 }] }] },
      );
      const { landings, cost } = await solve(scenario, { method: 'exact' });
      const schedule = explainSchedule(scenario, landings);
      for (const landing of schedule) {
        const { by, inTurn } = overtakenOf(scenario, schedule, landing) ?? {};
        if (!inTurn) continue;
        compared++;
        const timeOf = ({ id }) => inTurn.landings.find((other) => other.id === id).time;
        expect(Math.min(...by.map(timeOf))).toBeGreaterThanOrEqual(timeOf(landing));
        expect(checkSchedule(scenario, inTurn.landings)).toEqual({
          cost: cost + inTurn.extraCost,
          faults: [],
        });
        expect(inTurn.extraCost).toBeGreaterThanOrEqual(0);
      }
    }
    expect(compared).toBeGreaterThan(5);
  });
});

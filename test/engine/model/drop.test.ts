import { describe, expect, it } from 'vitest';
import { clockFace } from '../../../src/display/clock.ts';
import { refusalInWords } from '../../../src/display/reasons.ts';
import { dropJudge } from '../../../src/engine/model/drop.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const runways = [{ id: 'A', closures: [{ from: 300, to: 400 }] }, { id: 'B' }];
// A medium needs 30 behind a heavy, and a heavy 10 behind a medium.
const separation = {
  by: 'class',
  classes: ['H', 'M'],
  matrix: [
    [20, 30],
    [10, 10],
  ],
};
const heavy = (rest) => plane('heavy', 100, { class: 'H', ...rest });

function refusal(aircraft, runway, time, rest = {}) {
  const scenario = scenarioOf(aircraft, { runways, separation, ...rest });
  const refused = dropJudge(scenario)({ id: 'a', runway, time });
  return refused && refusalInWords(refused, { aircraft: aircraft[0], runway }, clockFace(undefined));
}

describe('a dropped landing', () => {
  it('may take the place of one that is not pinned', () => {
    expect(refusal([plane('a', 0), heavy()], 'A', 100)).toBeUndefined();
  });

  it('stays inside its window, edges included', () => {
    const aircraft = [plane('a', 60, { earliest: 50, latest: 70 })];
    expect([49, 50, 70, 71].map((time) => refusal(aircraft, 'A', time))).toEqual([
      'Its window opens at 50.',
      undefined,
      undefined,
      'Its window closes at 70.',
    ]);
  });

  it('stays out of a closure, which ends at its last instant', () => {
    const closed = 'Runway A is closed from 300 to 400.';
    const answers = [299, 300, 399, 400].map((time) => refusal([plane('a', 0)], 'A', time));
    expect(answers).toEqual([undefined, closed, closed, undefined]);
  });

  it('keeps to its own runways, but not to its old pin', () => {
    expect(refusal([plane('a', 0, { runways: ['A'] })], 'B', 5)).toBe('It may use only A.');
    expect(refusal([plane('a', 0, { pin: { time: 4, runway: 'A' } })], 'A', 5)).toBeUndefined();
  });

  it('hears of a wrong runway before a wrong time', () => {
    expect(refusal([plane('a', 0, { latest: 10, runways: ['B'] })], 'A', 350)).toBe('It may use only B.');
  });

  it('keeps the separation of its side from a pinned landing', () => {
    const aircraft = [plane('a', 0), heavy({ pin: { time: 100, runway: 'A' } })];
    expect([90, 91, 129, 130].map((time) => refusal(aircraft, 'A', time))).toEqual([
      undefined,
      'It would land 9 ahead of heavy, which is pinned at 100, and needs 10.',
      'It would land 29 behind heavy, which is pinned at 100, and needs 30.',
      undefined,
    ]);
  });

  it('minds a pinned landing on another runway only if that is dependent', () => {
    const aircraft = [plane('a', 0), heavy({ pin: { time: 100, runway: 'A' } })];
    expect(refusal(aircraft, 'B', 100)).toBeUndefined();
    expect(refusal(aircraft, 'B', 104, { runwayGaps: [{ between: ['A', 'B'], gap: 5 }] })).toContain(
      'needs 5',
    );
  });

  it('may push a landing pinned only in time to another runway, if one is open', () => {
    expect(refusal([plane('a', 0), heavy({ pin: { time: 100 } })], 'B', 100)).toBeUndefined();
    expect(refusal([plane('a', 0), heavy({ pin: { time: 350 } })], 'B', 350)).toContain('pinned at 350');
  });

  it('ignores the pin of an aircraft that is left out', () => {
    const aircraft = [plane('a', 0), heavy({ pin: { time: 100, runway: 'A' }, excluded: true })];
    expect(refusal(aircraft, 'A', 100)).toBeUndefined();
  });
});

describe('a drop at a whole airport', () => {
  const takeOff = (rest = {}) => plane('a', 0, { operation: 'departure', ...rest });
  const pinned = (rest = {}) => heavy({ pin: { time: 100, runway: 'A' }, ...rest });

  it('keeps off a runway that is for the other operation, always or for a period', () => {
    const modes = [
      { id: 'A', operation: 'arrival' },
      { id: 'B', closures: [{ from: 10, to: 20, operation: 'departure' }] },
    ];
    expect(refusal([takeOff()], 'A', 5, { runways: modes })).toBe('Runway A is for landings only.');
    expect(refusal([takeOff()], 'B', 15, { runways: modes })).toBe(
      'Runway B is closed to take-offs from 10 to 20.',
    );
    expect(refusal([plane('a', 0)], 'B', 15, { runways: modes })).toBeUndefined();
  });

  it('keeps a lower rate from a pinned landing, until that ends', () => {
    const fog = { runways: [{ id: 'A', spacings: [{ from: 0, to: 150, gap: 90 }] }] };
    expect([149, 150].map((time) => refusal([plane('a', 0), pinned()], 'A', time, fog))).toEqual([
      'It would land 49 behind heavy, which is pinned at 100, and needs 90, at the lower rate from 0 to 150.',
      undefined,
    ]);
  });

  it('keeps its route’s gap on any runway', () => {
    const aircraft = [plane('a', 0, { route: 'N' }), pinned({ route: 'N' })];
    expect(refusal(aircraft, 'B', 120, { routes: [{ id: 'N', gap: 50 }] })).toContain(
      'needs 50, since both use route N.',
    );
  });

  it('may not be level with a pinned flight that must follow it', () => {
    const [leader, follower] = [
      { runway: 'B', operation: 'departure' },
      { runway: 'A', operation: 'arrival' },
    ];
    const rest = { operationGaps: [{ leader, follower, gap: 20 }] };
    expect([100, 101].map((time) => refusal([takeOff(), pinned()], 'B', time, rest))).toEqual([
      'It would take off 0 ahead of heavy, which is pinned at 100, and needs 20.',
      undefined,
    ]);
  });

  it('enters the frozen past only if its time is pinned already', () => {
    const frozen = { frozenUntil: 50 };
    expect(refusal([plane('a', 0)], 'A', 49, frozen)).toBe('The plan is frozen until 50.');
    expect(refusal([plane('a', 0, { pin: { time: 20 } })], 'A', 49, frozen)).toBeUndefined();
  });
});

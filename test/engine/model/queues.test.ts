import { describe, expect, it } from 'vitest';
import { clockOn } from '../../../src/display/clock.ts';
import { overloadOf } from '../../../src/engine/model/overload.ts';
import { queuesOf } from '../../../src/engine/model/queues.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const separation = {
  by: 'class',
  classes: ['M'],
  matrix: [[10]],
  arrivalDeparture: [[4]],
  departureArrival: [[4]],
  departureDeparture: [[20]],
};
const takeOff = (id, target, rest = {}) => plane(id, target, { operation: 'departure', ...rest });
const served = (aircraft, rest = {}) =>
  Object.fromEntries(
    queuesOf(scenarioOf(aircraft, { separation, ...rest }))
      .flat()
      .map((flight) => [flight.aircraft.id, flight.served]),
  );

describe('the estimate of a queue', () => {
  it('separates two take-offs across the landing between them', () => {
    expect(served([takeOff('a', 0), plane('b', 1), takeOff('c', 2)])).toEqual({ a: 0, b: 4, c: 20 });
  });

  it('lets landings pass a take-off that waits for the runway to open to it', () => {
    const runways = [{ id: 'A', closures: [{ from: 0, to: 500, operation: 'departure' }] }];
    expect(served([takeOff('a', 0), plane('b', 1), plane('c', 498)], { runways })).toEqual({
      a: 500,
      b: 1,
      c: 504,
    });
  });

  it('keeps a lower rate until it ends', () => {
    const runways = [{ id: 'A', spacings: [{ from: 0, to: 70, gap: 50 }] }];
    const aircraft = ['a', 'b', 'c', 'd'].map((id) => plane(id, 0));
    expect(served(aircraft, { runways })).toEqual({ a: 0, b: 50, c: 70, d: 80 });
  });

  it('keeps a route’s gap across runways, and starts after the freeze', () => {
    const aircraft = ['a', 'b'].map((id) => takeOff(id, 0, { route: 'N' }));
    const rest = { runways: [{ id: 'A' }, { id: 'B' }], routes: [{ id: 'N', gap: 90 }], frozenUntil: 30 };
    expect(served(aircraft, rest)).toEqual({ a: 30, b: 120 });
  });
});

it('finds an overload in fog, at the fog’s rate, where a clear day has none', () => {
  const aircraft = Array.from({ length: 120 }, (_, nth) => plane(String(nth), 90 * nth, { latest: 86_400 }));
  const clear = scenarioOf(aircraft, { clock: clockOn('2026-03-01', 'UTC') });
  expect(overloadOf(clear, [])).toBeUndefined();
  const fog = { ...clear, runways: [{ id: 'A', spacings: [{ from: 0, to: 86_400, gap: 180 }] }] };
  const { demand, capacity } = overloadOf(fog, []);
  expect([demand, capacity].map(Math.round)).toEqual([40, 20]);
});

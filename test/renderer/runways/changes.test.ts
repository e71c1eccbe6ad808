import { describe, expect, it } from 'vitest';
import { clockFace, clockOn } from '../../../src/display/clock.ts';
import { flawsOf } from '../../../src/engine/model/flaws.ts';
import { breachesOf } from '../../../src/engine/model/rules.ts';
import { withClock } from '../../../src/renderer/clock/retime.ts';
import { withoutRunway, withRunwayRenamed } from '../../../src/renderer/runways/changes.ts';
import { LAYOUTS, withLayout } from '../../../src/renderer/runways/layouts.ts';
import { withUseFrom } from '../../../src/renderer/runways/modes.ts';
import { withoutRoute, withRouteRenamed, withTypedRoutes } from '../../../src/renderer/runways/routes.ts';
import { readRate, showRate } from '../../../src/renderer/runways/spacings.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const HOUR = 3600;
const clock = clockOn('2026-03-01', 'UTC');
const three = scenarioOf([], { runways: [{ id: 'A' }, { id: 'B' }, { id: 'C' }] });

describe('a change of use', () => {
  const flight = plane('a', 8 * HOUR, { earliest: 6 * HOUR, latest: 23 * HOUR });
  const day = scenarioOf([flight], { clock, runways: [{ id: 'A', operation: 'arrival' }] });
  const usesAt = (draft, ...hours) =>
    hours.map((hour) =>
      ['arrival', 'departure']
        .filter(
          (operation) =>
            breachesOf(draft, { ...flight, operation }, { runway: 'A', time: hour * HOUR }).length === 0,
        )
        .join(),
    );

  it('keeps the old use before its time, and holds to the end of the traffic', () => {
    const changed = withUseFrom(day, 0, 15 * HOUR, 'departure');
    expect(usesAt(changed, 6, 14.99, 15, 23)).toEqual(['arrival', 'arrival', 'departure', 'departure']);
    const again = withUseFrom(changed, 0, 20 * HOUR, undefined);
    expect(usesAt(again, 6, 15, 20)).toEqual(['arrival', 'departure', 'arrival,departure']);
  });

  it('replaces a later change, and leaves a full closure alone', () => {
    const closed = { ...day, runways: [{ id: 'A', closures: [{ from: 18 * HOUR, to: 19 * HOUR }] }] };
    const changed = withUseFrom(withUseFrom(closed, 0, 15 * HOUR, 'departure'), 0, 12 * HOUR, 'arrival');
    expect(usesAt(changed, 11, 12, 16, 18)).toEqual(['arrival,departure', 'arrival', 'arrival', '']);
  });
});

describe('a layout', () => {
  it.each(Object.keys(LAYOUTS))('%s is valid, and replaces only the gaps of its pair', (key) => {
    const other = withLayout(three, 'crossing', ['A', 'C']);
    const draft = withLayout(withLayout(other, 'crossing', ['B', 'A']), key, ['A', 'B']);
    expect([...flawsOf(draft)]).toEqual([]);
    expect(draft.operationGaps).toEqual([
      ...other.operationGaps,
      ...withLayout(three, key, ['A', 'B']).operationGaps,
    ]);
  });

  it('follows a runway’s name, and goes with the runway', () => {
    const draft = withLayout(three, 'close-parallels', ['A', 'B']);
    expect(withRunwayRenamed(draft, 'A', 'Z').operationGaps).toEqual(
      withLayout(three, 'close-parallels', ['Z', 'B']).operationGaps,
    );
    expect(withoutRunway(draft, 'C').operationGaps).toHaveLength(4);
    expect(withoutRunway(draft, 'B').operationGaps).toEqual([]);
  });
});

describe('a route', () => {
  const flying = (draft, ...routes) => ({
    ...draft,
    aircraft: routes.map((route, at) => plane(String(at), 0, { route })),
  });
  const routesOf = ({ aircraft }) => aircraft.map(({ route }) => route);
  const east = flying({ ...three, routes: [{ id: 'EAST', gap: 120 }] }, 'EAST', undefined);

  it('takes its flights along when it is renamed or removed', () => {
    expect(routesOf(withRouteRenamed(east, 'EAST', 'DVR'))).toEqual(['DVR', undefined]);
    expect([...flawsOf(withoutRoute(east, 'EAST'))]).toEqual([]);
  });

  it('is made by typing its name, and unmade by correcting a slip', () => {
    const slipped = withTypedRoutes(flying(east, 'WSET', 'wset'), east);
    expect(slipped.routes).toEqual([...east.routes, { id: 'WSET', gap: '' }]);
    expect(routesOf(slipped)).toEqual(['WSET', 'WSET']);
    expect(withTypedRoutes(flying(slipped, 'EAST', 'EAST'), slipped).routes).toEqual(east.routes);
  });
});

it('reads a lower rate by the hour, a gap only with its unit, and never seconds as a rate', () => {
  expect(['24', '135 s', '2:15', '135', '0'].map(readRate)).toEqual([150, 135, 135, '135', '0']);
  expect([150, 135, 0].map(showRate)).toEqual(['24', '26.7', '0 s']);
});

it('keeps every period and the freeze reading as they did, on a date when the clocks change', () => {
  const period = { from: 7 * HOUR, to: 8 * HOUR, operation: 'arrival' };
  const draft = scenarioOf([], {
    clock: clockOn('2026-03-01', 'Europe/London'),
    frozenUntil: 6 * HOUR,
    runways: [{ id: 'A', closures: [period], spacings: [{ ...period, gap: 150 }] }],
  });
  const moved = withClock(draft, { date: '2026-03-29', zone: 'Europe/London', keep: 'moments' });
  const shorter = { from: 6 * HOUR, to: 7 * HOUR, operation: 'arrival' };
  expect(moved.runways).toEqual([{ id: 'A', closures: [shorter], spacings: [{ ...shorter, gap: 150 }] }]);
  expect(clockFace(moved.clock).time(moved.frozenUntil)).toBe('06:00:00');
});

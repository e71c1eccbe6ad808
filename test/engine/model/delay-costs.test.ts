import { expect, test } from 'vitest';
import { checkSchedule } from '../../../src/engine/model/check.ts';
import { pricedTypeOf, withEurocontrolCosts } from '../../../src/engine/model/delay-costs.ts';
import { flawsOf, validScenario } from '../../../src/engine/model/flaws.ts';
import { defaultPreset, presetSeparation } from '../../../src/engine/model/wake.ts';

const flight = (rest) => ({
  id: 'a',
  class: 'M',
  earliest: -60,
  target: 0,
  latest: 3600,
  earlyPenalty: 1,
  latePenalty: 1,
  ...rest,
});
const draftOf = (...aircraft) => ({
  format: 'touchdown-scenario',
  version: 1,
  name: '',
  clock: { origin: '2026-03-01T00:00:00Z' },
  runways: [{ id: '1' }],
  separation: presetSeparation(defaultPreset('icao')),
  aircraft,
});

test.each([
  ['arrival', [-29.7, 297, 1187, 3350]],
  ['departure', [-17.8, 178, 844, 2672]],
])(
  "an A320 %s costs the table's totals after 5, 15 and 30 minutes, and half as much early",
  (operation, totals) => {
    const scenario = validScenario(withEurocontrolCosts(draftOf(flight({ type: 'A320', operation }))));
    for (const [at, time] of [-60, 300, 900, 1800].entries())
      expect(checkSchedule(scenario, [{ id: 'a', runway: '1', time }]).cost).toBeCloseTo(
        Math.abs(totals[at]),
        6,
      );
  },
);

test('the steps of every listed type rise', () => {
  for (const type of 'A319 A320 A321 A332 AT43 AT72 B733 B734 B735 B738 B744 B752 B763 DH8D E190'.split(
    ' ',
  )) {
    expect(pricedTypeOf(flight({ type }), 'icao')).toBe(type);
    for (const operation of ['arrival', 'departure'])
      expect([...flawsOf(withEurocontrolCosts(draftOf(flight({ type, operation }))))]).toEqual([]);
  }
});

test.each([
  [{ type: '73H' }, 'icao', 'B738'],
  [{ type: 'A388' }, 'icao', 'B744'],
  [{ type: 'B77W' }, 'icao', 'A332'],
  [{ type: 'CRJ9' }, 'icao', 'E190'],
  [{ type: 'C172' }, 'icao', 'AT43'],
  [{ class: 'H' }, 'icao', 'A332'],
  [{ class: 'I' }, 'faa-cwt', 'AT43'],
  [{ class: 'C' }, 'recat-eu', 'B763'],
  [{ class: 'constructor' }, undefined, 'A320'],
] as const)('%j under %s is priced as a %s', (given, scheme, priced) => {
  expect(pricedTypeOf(flight(given), scheme)).toBe(priced);
});

test('only the chosen flights are priced, and the unit comes with the first', () => {
  const draft = draftOf(flight({}), flight({ id: 'b' }));
  const { aircraft, costUnit } = withEurocontrolCosts(draft, ({ id }) => id === 'b');
  expect([costUnit, ...aircraft.map(({ latePenalty }) => latePenalty)]).toEqual(['EUR', 1, 0.99]);
  expect(withEurocontrolCosts(draft, () => false)).toBe(draft);
});

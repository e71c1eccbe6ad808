import { describe, expect, test } from 'vitest';
import { clockOn } from '../../../src/display/clock.ts';
import { requiredGapsOf } from '../../../src/engine/model/required-gaps.ts';
import { withNeededMatrices } from '../../../src/engine/model/wake-matrices.ts';
import { defaultPreset, presetSeparation } from '../../../src/engine/model/wake.ts';
import { draftSchema } from '../../../src/formats/scenario-schema.ts';
import {
  byClass,
  byPair,
  withFloor,
  withNewClass,
  withoutClass,
  withPreset,
  withPresetGaps,
  withScheme,
} from '../../../src/renderer/separation/changes.ts';
import { pastedGaps, withGaps } from '../../../src/renderer/separation/matrix.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const icao = presetSeparation(defaultPreset('icao'));
const classesOf = ({ aircraft }) => aircraft.map((each) => each.class);

test('from pairs to classes, no gap is shortened, and one that no pair gives is blank', () => {
  const aircraft = [
    plane('a', 0, { class: 'X' }),
    plane('b', 0, { class: 'X' }),
    plane('c', 0, { class: undefined }),
  ];
  const draft = byClass(
    scenarioOf(aircraft, {
      separation: {
        by: 'pair',
        matrix: [
          [999, 1, 2],
          [3, 999, 4],
          [6, 5, 999],
        ],
      },
    }),
  );
  expect(draft.separation).toEqual({
    by: 'class',
    classes: ['X', 'Other'],
    matrix: [
      [3, 4],
      [6, ''],
    ],
  });
  expect(byPair(draft).separation.matrix).toEqual([
    [0, 3, 4],
    [3, 0, 4],
    [6, 6, 0],
  ]);
});

test('a letter is never carried into a scheme where it means something else, and is found again on return', () => {
  const faa = withScheme(scenarioOf([plane('a', 0, { class: 'H' })], { separation: icao }), 'faa-cwt');
  expect(classesOf(faa)).toEqual(['Heavy (ICAO)']);
  expect(classesOf(withScheme(withScheme(faa, 'recat-eu'), 'icao'))).toEqual(['H']);
  const own = scenarioOf([plane('a', 0, { class: 'A' })], {
    separation: { by: 'class', classes: ['A'], matrix: [[1]] },
  });
  expect(classesOf(withScheme(own, 'recat-eu'))).toEqual(['A (own)']);
});

test('a landing rate is a floor under gaps typed by hand too', () => {
  const { separation } = withGaps(scenarioOf([], { separation: icao }), [{ row: 0, column: 0, text: '50' }]);
  expect(withPreset(separation, { ...icao.preset, landingsPerHour: 35 }).matrix[0]).toEqual([
    103, 144, 191, 276,
  ]);
});

const day = scenarioOf([], { clock: { origin: '2026-03-01T00:00:00Z' }, separation: icao });

describe('lifting a landing rate', () => {
  const typed = (draft, text) => withGaps(draft, [{ row: 2, column: 2, text }]);
  const atRate = (draft, landingsPerHour) => {
    const { separation } = draftSchema.parse(JSON.parse(JSON.stringify(draft)));
    return { ...draft, separation: withPreset(separation, { ...separation.preset, landingsPerHour }) };
  };
  const gapAfterLifting = (draft) => atRate(draft, undefined).separation.matrix[2][2];

  test('brings back a typed gap that it had overtaken, or had only matched', () => {
    const raised = atRate(atRate(typed(day, '100'), 30), 20);
    expect(raised.separation.matrix[2][2]).toBe(180);
    expect(atRate(raised, undefined)).toEqual(typed(day, '100'));
    expect(gapAfterLifting(atRate(typed(day, '120'), 30))).toBe(120);
  });

  test('keeps what was typed last, and nothing that was reset', () => {
    const raised = atRate(typed(day, '100'), 30);
    expect(gapAfterLifting(typed(raised, '130'))).toBe(130);
    expect(gapAfterLifting(typed(raised, '2:00'))).toBe(120);
    expect(gapAfterLifting({ ...raised, separation: withPresetGaps(raised.separation) })).toBe(78);
  });
});

describe('a gap for a Medium behind a Heavy', () => {
  const read = (draft, text) => withGaps(draft, [{ row: 1, column: 2, text }]).separation.matrix[1][2];

  test.each([
    ['180', 180],
    ['3:00', 180],
    ['0:02:05', 125],
    ['3 min', 180],
    ['1,5 MIN', 90],
    ['90.2s', 91],
    // The preset's own figure for five miles.
    ['5 NM', 139],
    ['6nm', 165],
    ['3:60', '3:60'],
    ['5 km', '5 km'],
    ['3 m', '3 m'],
  ])('typed as %s is %s', (text, gap) => expect(read(day, text)).toBe(gap));

  test('takes miles at the slowest speed where the classes have none, and no unit without a clock', () => {
    expect(
      read({ ...day, separation: { ...icao, classes: ['a', 'b', 'c', 'd'], preset: undefined } }, '5 NM'),
    ).toBe(150);
    expect(read({ ...day, clock: undefined }, '3 min')).toBe('3 min');
  });

  test('keeps its unit when pasted', () => {
    const entries = pastedGaps([['3 min  5 NM 90']], { top: 0, left: 0, bottom: 0, right: 0 }, icao.classes);
    expect(entries.map(({ text }) => text)).toEqual(['3 min', '5 NM', '90']);
  });
});

test.each([
  [
    'bare',
    [
      ['1', '2'],
      ['3', '4'],
    ],
  ],
  ['spaced', [['1 2'], ['3  4']]],
  [
    'under headings in another order',
    [
      ['Leader', 'b', 'a'],
      ['B', '4', '3'],
      ['A', '2', '1'],
    ],
  ],
  ['under headings with no corner', [['A B'], ['A 1 2'], ['B 3 4']]],
])('a matrix pastes %s', (_, block) => {
  const draft = scenarioOf([], {
    separation: {
      by: 'class',
      classes: ['A', 'B'],
      matrix: [
        [0, 0],
        [0, 0],
      ],
    },
  });
  const entries = pastedGaps(block, { top: 0, left: 0, bottom: 0, right: 0 }, ['A', 'B']);
  expect(withGaps(draft, entries).separation.matrix).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

describe('with take-offs', () => {
  const aircraft = ['arrival', 'departure'].flatMap((operation) =>
    ['H', 'H', 'M', 'M'].map((name, nth) => plane(operation + nth, 0, { class: name, operation })),
  );
  const mixed = withNeededMatrices(
    scenarioOf(aircraft, { clock: clockOn('2026-03-01', 'UTC'), separation: icao }),
  );
  const gapsOf = (draft) => {
    const gaps = requiredGapsOf(draft);
    return aircraft.map((_, row) =>
      aircraft.map((_, column) => row !== column && gaps.between(row, 'A', column, 'A')),
    );
  };

  test('every pair keeps its gap, by pair and back by class', () => {
    expect(gapsOf(byPair(mixed))).toEqual(gapsOf(mixed));
    expect(gapsOf(byClass(byPair(mixed)))).toEqual(gapsOf(mixed));
  });

  test('a landing rate raises only the gaps between landings', () => {
    const expected = gapsOf(mixed).map((gaps, row) =>
      gaps.map((gap, column) => gap && (row < 4 && column < 4 ? 300 : gap)),
    );
    const separation = withPreset(mixed.separation, { ...icao.preset, landingsPerHour: 12 });
    for (const draft of [withFloor(mixed, 300), withFloor(byPair(mixed), 300), { ...mixed, separation }])
      expect(gapsOf(draft)).toEqual(expected);
  });

  test('a class comes and goes in all four matrices', () => {
    const separation = withoutClass(withNewClass(mixed.separation), 0);
    expect(gapsOf({ ...mixed, separation })).toEqual(gapsOf(mixed));
    expect(separation.departureArrival.at(-1)).toEqual(['', '', '', '']);
  });

  test('a gap is typed into its own matrix, never in miles, and is reset with the rest', () => {
    const entries = ['2 min', '5 NM'].map((text, column) => ({ row: 0, column, text }));
    const { separation } = withGaps(mixed, entries, 'arrivalDeparture');
    expect(separation.arrivalDeparture[0].slice(0, 2)).toEqual([120, '5 NM']);
    expect(withPresetGaps(separation)).toEqual(mixed.separation);
  });

  test('another preset brings its own gaps for take-offs', () => {
    const { separation } = withNeededMatrices(withScheme(mixed, 'recat-eu'));
    expect(separation.departureDeparture).toHaveLength(6);
  });
});

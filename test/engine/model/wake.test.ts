import { expect, test } from 'vitest';
import { WAKE_SCHEMES } from '../../../src/engine/model/scenario.ts';
import { classOfType } from '../../../src/engine/model/wake-types.ts';
import { defaultPreset, presetSeparation, schemeOf } from '../../../src/engine/model/wake.ts';

function gap(leader, follower, changes = {}, scheme = 'icao') {
  const { classes, matrix } = presetSeparation({ ...defaultPreset(scheme), ...changes });
  return matrix[classes.indexOf(leader)][classes.indexOf(follower)];
}

test("miles become seconds at the follower's speed, rounded up", () => {
  expect(gap('H', 'H')).toBe(96); // 4 NM at 150 kt
  expect(gap('M', 'M')).toBe(78); // 3 NM at 140 kt is 77.1 s
});

test('behind a faster leader, the gap opens along the approach path', () => {
  expect(gap('H', 'L')).toBe(216); // 6 NM at 120 kt is 180 s, and the 6 NM path adds 180 s - 144 s
  expect(gap('H', 'L', { approachPathNm: 0 })).toBe(180);
});

test('a pair with no wake minimum gets the radar minimum', () => {
  expect([gap('L', 'H'), gap('L', 'H', { radarMinimumNm: 2.5 })]).toEqual([72, 60]);
});

test('a landing rate sets a floor, under the textbook too', () => {
  expect([gap('L', 'H', { landingsPerHour: 35 }), gap('H', 'L', { landingsPerHour: 35 })]).toEqual([
    103, 216,
  ]);
  expect([gap('M', 'H', {}, 'textbook'), gap('M', 'H', { landingsPerHour: 40 }, 'textbook')]).toEqual([
    60, 90,
  ]);
});

test.each(WAKE_SCHEMES)('%s is square, and is known by its letters alone', (scheme) => {
  const { classes, matrix } = presetSeparation(defaultPreset(scheme));
  expect(matrix.map((row) => row.length)).toEqual(classes.map(() => classes.length));
  expect(schemeOf({ by: 'class', classes: classes.toReversed(), matrix })).toBe(scheme);
});

test('a type has a letter in each scheme that has room for it', () => {
  expect(WAKE_SCHEMES.map((scheme) => classOfType('B752', scheme))).toEqual(['M', 'C', 'E', 'M']);
  expect(WAKE_SCHEMES.map((scheme) => classOfType('A388', scheme))).toEqual(['J', 'A', 'A', undefined]);
});

test("a maker's name, a timetable's code or Cyrillic letters may stand for a designator", () => {
  const types = ['Sukhoi Superjet 100', 'Embraer 190', 'Boeing 787-9', '32N', 'А-320', 'В744'];
  expect(types.map((type) => classOfType(type, 'recat-eu')).join('')).toBe('EEBDDB');
});

test('an unknown type, two types, or a family of mixed classes has none', () => {
  expect(['ZZZZ', '', 'A320 or B744'].map((type) => classOfType(type, 'icao'))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([classOfType('B777', 'recat-eu'), classOfType('B777', 'faa-cwt')]).toEqual(['B', undefined]);
});

test.each([
  ['E195-E2', 'D'],
  ['Embraer 190 E2', 'D'],
  ['ERJ 190-400', 'D'],
  ['295', 'D'],
  ['Embraer E195', 'E'],
  ['Boeing 747-100', 'B'],
  ['B737-300', 'E'],
  ['Boeing 737-8', 'D'],
  ['737-8AS(WL)', 'D'],
  ['B767-300F', 'C'],
  ['MD-11F', 'C'],
  ['777F', 'B'],
  ['An-124', 'A'],
  ['Ил-76ТД', 'C'],
  ['Airbus A220-300', 'D'],
  ['A321XLR', 'D'],
  ['CRJ-1000', 'E'],
  ['DHC-8-402', 'E'],
  ['Gulfstream G200', 'E'],
  ['Cessna 172S Skyhawk', 'F'],
  ['Pilatus PC-12/47E', 'F'],
  ['King Air 200', 'F'],
])('%s is %s under RECAT-EU', (type, letter) => {
  expect(classOfType(type, 'recat-eu')).toBe(letter);
});

test.each(['ETA', 'A223', 'Airbus A223', 'G200', 'TBM', 'Boeing Star'])(
  '%s is never taken for a Light',
  (type) => {
    expect(classOfType(type, 'icao')).toBeUndefined();
  },
);

test('a category that a scheme lacks is not borrowed from another', () => {
  expect(WAKE_SCHEMES.map((scheme) => classOfType('A225', scheme))).toEqual(['H', undefined, 'A', 'H']);
});

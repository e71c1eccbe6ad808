import { expect, test } from 'vitest';
import { changesInWords } from '../../src/display/run-names.ts';
import { wholeAirport } from '../support/scenarios.ts';

test.each([
  ['Solved again', (day) => (day.name = 'Renamed')],
  ['Pinned QL2', (day) => (day.aircraft[1].pin = { runway: '27L' })],
  ['Unpinned QL1', (day) => delete day.aircraft[0].pin],
  ['Left out 2 flights', (day) => day.aircraft.slice(2, 4).forEach((one) => (one.excluded = true))],
  ['Changed the window of QL6, removed QL8', (day) => day.aircraft.pop() && day.aircraft[5].latest++],
  ['Added a closure on 27L', (day) => (day.runways[0].closures = [{ from: 0, to: 1 }])],
  ['Removed a lower rate on 27L', (day) => delete day.runways[0].spacings],
  ['Changed the use of 27R', (day) => day.runways[1].closures.shift()],
  ['Lifted fair order', (day) => delete day.maxShift],
  ['Changed the separation', (day) => day.separation.matrix[0][0]++],
  [
    'Frozen until 07:04',
    (day) => {
      day.frozenUntil = 25_440;
      day.aircraft[1].pin = { time: 25_380, runway: '27L' };
    },
  ],
])('a run is named "%s"', (name, change) => {
  const day = wholeAirport();
  change(day);
  expect(changesInWords(wholeAirport(), day)).toBe(name);
});

import { expect, test } from 'vitest';
import { flawsOf } from '../../../src/engine/model/flaws.ts';
import { withNeededMatrices } from '../../../src/engine/model/wake-matrices.ts';
import { defaultPreset, presetSeparation } from '../../../src/engine/model/wake.ts';

const clock = { origin: '2026-03-01T00:00:00Z' };
const presetOf = (scheme) => presetSeparation(defaultPreset(scheme));

function draftOf(separation, operations, rest: object = { clock }) {
  const aircraft = operations.map((operation, at) => ({
    id: `f${at}`,
    operation,
    class: separation.classes[0],
    earliest: 0,
    target: 0,
    latest: 900,
    earlyPenalty: 1,
    latePenalty: 1,
  }));
  return {
    format: 'touchdown-scenario',
    version: 1,
    name: '',
    runways: [{ id: '1' }],
    separation,
    aircraft,
    ...rest,
  };
}
const MIXED = ['arrival', 'departure', 'departure'];
const filled = (separation, rest?) => withNeededMatrices(draftOf(separation, MIXED, rest)).separation;

test('arrivals alone need nothing more', () => {
  const draft = draftOf(presetOf('icao'), ['arrival', 'arrival']);
  expect(withNeededMatrices(draft)).toBe(draft);
});

test('one take-off among landings brings the mixed matrices, which make the draft valid', () => {
  const draft = withNeededMatrices(draftOf(presetOf('textbook'), ['arrival', 'departure']));
  expect([...flawsOf(draft)]).toEqual([]);
  expect(draft.separation).toMatchObject({
    arrivalDeparture: Array(3).fill([75, 75, 75]),
    departureArrival: Array(3).fill([60, 60, 60]),
  });
  expect(draft.separation).not.toHaveProperty('departureDeparture');
});

test('a blank in the table of take-offs is 60 s', () => {
  expect(filled(presetOf('icao')).departureDeparture).toEqual([
    [60, 120, 180, 180],
    [60, 60, 120, 120],
    [60, 60, 60, 120],
    [60, 60, 60, 60],
  ]);
  expect(filled(presetOf('recat-eu')).departureDeparture[2]).toEqual([60, 60, 60, 80, 100, 120]);
});

test("the FAA's classes take the gaps of ICAO's, where H is no Heavy", () => {
  const { departureDeparture } = filled(presetOf('faa-cwt'));
  expect(departureDeparture[0]).toEqual([60, 120, 120, 120, 180, 180, 180, 180, 180]);
  expect(departureDeparture[7]).toEqual([60, 60, 60, 60, 60, 60, 60, 60, 120]);
});

test("some of ICAO's letters, in any order, are read as ICAO's", () => {
  const separation = {
    by: 'class',
    classes: ['M', 'H'],
    matrix: [
      [69, 60],
      [157, 96],
    ],
  };
  expect(filled(separation).departureDeparture).toEqual([
    [60, 60],
    [120, 60],
  ]);
});

test("classes of one's own keep their landing gaps between take-offs, and in plain units between all", () => {
  const separation = {
    by: 'class',
    classes: ['Jet', 'Prop'],
    matrix: [
      [90, 150],
      [40, 70],
    ],
  };
  expect(filled(separation).departureDeparture).toEqual([
    [90, 150],
    [60, 70],
  ]);
  expect(filled(separation, {}).arrivalDeparture).toEqual(separation.matrix);
});

test('a matrix that is there stays', () => {
  const separation = { by: 'class', classes: ['M'], matrix: [[69]], arrivalDeparture: [[50]] };
  expect(filled(separation)).toMatchObject({ arrivalDeparture: [[50]], departureArrival: [[60]] });
});

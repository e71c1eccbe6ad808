import { describe, expect, test } from 'vitest';
import { sameProblem } from '../../../src/engine/model/same.ts';
import { writeScenarioFile } from '../../../src/formats/export/json.ts';
import { notesOn, read, refusal } from '../../support/files.ts';
import { plane, scenarioOf, wholeAirport } from '../../support/scenarios.ts';

const draftWith = (rest?, own?) => scenarioOf([plane('a', 100, own), plane('b', 100)], rest);
const fileWith = (rest?, own?) => JSON.stringify(draftWith(rest, own));
const written = (draft) => JSON.parse(writeScenarioFile(draft));

describe('a scenario is written', () => {
  const use = (runway) => ({ runway, operation: 'arrival' });
  test.each([
    [{}, { operation: 'departure' }],
    [{}, { lateSteps: [{ after: 5, penalty: 2 }] }],
    [{}, { route: 'not yet listed' }],
    [{ maxShift: 0 }, {}],
    [{ frozenUntil: 0 }, {}],
    [{ runways: [{ id: 'A', operation: 'arrival' }] }, {}],
    [{ runways: [{ id: 'A', closures: [{ from: 0, to: 1, operation: 'arrival' }] }] }, {}],
    [{ runways: [{ id: 'A', spacings: [{ from: 0, to: 1, gap: 9 }] }] }, {}],
    [{ operationGaps: [{ leader: use('A'), follower: use('B'), gap: 9 }] }, {}],
  ])('as version 2 with %j %j', (rest, own) => {
    expect(written(draftWith(rest, own))).toEqual({ ...draftWith(rest, own), version: 2 });
  });

  test('as version 1, without a trace of the newer keys, once they say nothing', () => {
    const emptied = draftWith(
      { version: 2, operationGaps: [], routes: [], runways: [{ id: 'A', spacings: [] }] },
      { operation: 'arrival', lateSteps: [] },
    );
    expect(writeScenarioFile(emptied)).toBe(writeScenarioFile(draftWith()));
    expect(written(emptied)).toEqual(draftWith());
    expect(sameProblem(emptied, draftWith())).toBe(true);
  });

  test('as version 1 with its cost unit, which changes no schedule', async () => {
    const priced = draftWith({ costUnit: 'GBP' });
    expect(await read(writeScenarioFile(priced))).toEqual(priced);
  });
});

describe('a version 2 file', () => {
  test('reads back whole', async () => {
    expect(await read(writeScenarioFile(wholeAirport()))).toEqual(wholeAirport());
  });

  test.each([
    [{ max_shift: 3 }, {}, /Write "maxShift"/],
    [{ freezeUntil: 3 }, {}, /"freezeUntil" is not a known key/],
    [{ spacings: [] }, {}, /"spacings" is not a known key/],
    [{ departureDeparture: [[60]] }, {}, /"departureDeparture" is not a known key/],
    [{ operation: 'departure' }, {}, /the scenario: "operation" is not a known key/],
    [{ runways: [{ id: 'A', mode: 'arrival' }] }, {}, /runways 1: "mode" is not a known key/],
    [{}, { maxShift: 1 }, /aircraft 1: "maxShift" is not a known key/],
    [{}, { opertion: 'departure' }, /Write "operation"/],
    [{}, { steps: [] }, /"steps" is not a known key/],
    [{}, { operation: 'landing' }, /operation: it is "landing". Give "arrival" or "departure"/],
    [{}, { route: 'EAST' }, /"EAST" is not a known route/],
    [{}, { operation: 'departure' }, /separation arrivalDeparture: it is missing/],
  ])('with %j %j is refused', async (rest, own, message) => {
    expect(await refusal(fileWith({ version: 2, ...rest }, own))).toMatch(message);
  });
});

describe('a version 1 file', () => {
  test.each([
    [{}, { route: 'EGLL-LFPG' }, 'route'],
    [{}, { operation: 'landing' }, 'operation'],
    [{}, { role: 'cargo' }, 'role'],
    [{ routes: ['EGLL-LFPG'] }, {}, 'routes'],
    [{ operation: 'Night' }, {}, 'operation'],
    [{ frozenUntil: 'Monday' }, {}, 'frozenUntil'],
    [{ runways: [{ id: 'A', operation: 'mixed' }] }, {}, 'operation'],
  ])("opens with another program's %j %j, and says what it ignored", async (rest, own, key) => {
    expect(await read(fileWith(rest, own))).toEqual(draftWith());
    expect(await notesOn(fileWith(rest, own))).toBe(`Ignored the unknown keys "${key}".`);
  });

  test('keeps the rules of version 2 that it has, and refuses one that is misspelt', async () => {
    expect(written(await read(JSON.stringify({ ...wholeAirport(), version: 1 })))).toEqual(wholeAirport());
    expect(await refusal(fileWith({ maxshift: 2 }))).toMatch(/Write "maxShift"/);
  });

  test('keeps its one matrix between all flights, though some are marked as departures', async () => {
    const text = fileWith({}, { operation: 'departure' });
    expect((await read(text)).separation).toMatchObject({
      arrivalDeparture: [[10]],
      departureArrival: [[10]],
    });
    expect(await notesOn(text)).toMatch(/departures, but no gaps of their own/);
  });
});

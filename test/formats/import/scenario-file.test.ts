import { describe, expect, test } from 'vitest';
import { defaultPreset, presetSeparation } from '../../../src/engine/model/wake.ts';
import { writeJson } from '../../../src/formats/export/json.ts';
import { notesOn, read, refusal } from '../../support/files.ts';
import { expectedCases, plane, readCase, scenarioOf } from '../../support/scenarios.ts';

const fileWith = (rest, own) => JSON.stringify(scenarioOf([plane('a', 100, own)], rest));

describe('the scenario file', () => {
  test('reads back as it was written', async () => {
    for (const { file } of expectedCases)
      expect(await read(writeJson(readCase(file)))).toEqual(readCase(file));
  });

  test.each([
    ['a newer version', fileWith({ version: 3 }), /version 3, from a newer Touchdown.*Update/],
    ['another format', '{"landings": []}', /format: it is missing/],
    [
      'a misspelt rule',
      fileWith({ runways: [{ id: 'A', closure: [] }] }),
      /runways 1: "closure" is not a known key. Write "closures"/,
    ],
    ['a rule in snake case', fileWith({ runway_gaps: [] }), /Write "runwayGaps"/],
    ['a rule by another name', fileWith({}, { pinnedAt: 5 }), /aircraft 1: "pinnedAt" is not a known key/],
    ['a rule in the wrong place', fileWith({ closures: [] }), /"closures" is not a known key/],
    ['a pin with a foreign key', fileWith({}, { pin: { at: 5 } }), /pin: "at" is not a known key/],
    [
      'a repeated key',
      fileWith().replace('"runways"', '"runways":[],"runways"'),
      /the key "runways" is given twice/,
    ],
    [
      'a missing figure',
      fileWith({}, { latest: undefined }),
      /aircraft 1, latest: it is missing. Give a number/,
    ],
    ['a figure in quotes', fileWith({}, { target: '100' }), /aircraft 1 \(a\), target: "100" is/],
    ['a wrong type', fileWith({}, { excluded: 'no' }), /excluded: it is "no". Give true or false/],
    ['an unknown separation', fileWith({ separation: { by: 'size' } }), /separation.*"class" or "pair"/],
    [
      'an origin with no offset',
      fileWith({ clock: { origin: '2026-03-01T00:00:00' } }),
      /clock, origin: it is "2026/,
    ],
    [
      'an unknown zone',
      fileWith({ clock: { origin: '2026-03-01T00:00Z', zone: 'Mars' } }),
      /clock, zone: it is "Mars"/,
    ],
    ['a reversed window', fileWith({}, { latest: -1 }), /aircraft 1 \(a\), latest: -1 is before/],
    ['broken JSON', '{\n"format": "touchdown-scenario",\n}', /line 3: this is not valid JSON/],
  ])('with %s is refused', async (_, text, message) => {
    expect(await refusal(text)).toMatch(message);
  });

  test("ignores a key of the user's own and says so, and takes null for absent", async () => {
    const text = fileWith({ comment: 'ours' }, { gate: 'B4', pin: null });
    expect(await read(text)).toEqual(JSON.parse(fileWith()));
    expect(await notesOn(text)).toMatch(/Ignored the unknown keys "gate", "comment"/);
  });

  test('keeps its own runways and separation', async () => {
    expect((await read(fileWith(), { runways: 1 })).runways).toEqual([{ id: 'A' }]);
    expect(await refusal(fileWith(), { runways: 2 })).toMatch(/runways of its own, 1 \(A\), not 2/);
    const underIcao = fileWith({ separation: presetSeparation(defaultPreset('icao')) });
    expect(await read(underIcao, { separation: 'icao' })).toEqual(JSON.parse(underIcao));
    expect(await refusal(underIcao, { separation: 'textbook' })).toMatch(/Leave out --separation/);
  });
});

describe('an OR-Library file', () => {
  const TWO = ' 2 10\n 54 129 155 559 10.00 10.50\n 99999 3\n 120 195 258\n 744 30.00 20.00 15\n 99999\n';

  test('reads as ids 1 to n on runways 1 to R, wrapped anywhere', async () => {
    const scenario = await read(TWO, { runways: 2 });
    expect(scenario.runways).toEqual([{ id: '1' }, { id: '2' }]);
    expect(scenario.aircraft[1]).toEqual({
      id: '2',
      earliest: 195,
      target: 258,
      latest: 744,
      earlyPenalty: 30,
      latePenalty: 20,
    });
    expect(scenario.separation.matrix.flat()).toEqual([99_999, 3, 15, 99_999]);
    for (const space of [' ', '\t'])
      expect(await read(TWO.replace(/\s+/g, space), { runways: 2 })).toEqual(scenario);
  });

  test.each([
    [
      'cut short',
      TWO.replace(/99999\n$/, ''),
      /line 5: the file ends before a separation of aircraft 2 of 2/,
    ],
    ['with more than its count', `${TWO}7\n`, /line 7: "7" follows the last of 2 aircraft/],
    [
      'with a word',
      TWO.replace('258', '25x'),
      /line 4: "25x" is not a number. Enter the target time of aircraft 2/,
    ],
    ['with a time that is not whole', TWO.replace('258', '258.5'), /258.5 is not whole/],
    ['with an absurd count', '999999999 0\n', /limit of 2000/],
  ])('%s is refused', async (_, text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

test('an OR-Library file may have comments, but no infinite figure', async () => {
  const text =
    '// Two aircraft\n2 10 % count, freeze\n0 90 100 300 1 2\n99999 20\n# next\n0 90 105 300 1 3\n20 99999\n';
  expect((await read(text)).aircraft.map(({ target }) => target)).toEqual([100, 105]);
  expect(await refusal(text.replace('20 99999', '20 1e999'))).toMatch(/line 7: "1e999" is not a number/);
});

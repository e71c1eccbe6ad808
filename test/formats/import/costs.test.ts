import { describe, expect, test } from 'vitest';
import { notesOn, read, refusal } from '../../support/files.ts';
import { paperExample } from '../../support/scenarios.ts';

describe("EUROCONTROL's costs", () => {
  const costs = 'eurocontrol';

  test('price a list by type and operation, with their source and caveat', async () => {
    const text = 'Flight,Type,A/D,Time\nA1,A320,A,09:00\nB2,A320,D,09:01\n';
    const { costUnit, aircraft } = await read(text, { costs });
    expect([costUnit, ...aircraft.map(({ latePenalty }) => latePenalty)]).toEqual([
      'EUR',
      297 / 300,
      178 / 300,
    ]);
    expect(aircraft[0].lateSteps.map(({ after }) => after)).toEqual([300, 900]);
    expect(await notesOn(text, { costs })).toMatch(
      /2022 euros, from EUROCONTROL.*not for operational planning/,
    );
  });

  test('go only to the flights without penalties', async () => {
    const text = 'Flight,Type,ETA,Delay cost per second\nA1,A320,09:00,7\nB2,A320,09:01,\n';
    expect((await read(text, { costs })).aircraft.map(({ latePenalty }) => latePenalty)).toEqual([7, 0.99]);
    const priced = text.replace(',\n', ',8\n');
    expect(await read(priced, { costs })).toEqual(await read(priced));
    expect(await notesOn(priced, { costs })).toMatch(/--costs has no effect/);
  });

  test('need a clock', async () => {
    expect(await refusal('Flight,Type,Target\nA1,A320,98\n', { costs })).toMatch(/plain numbers.*--costs/);
  });
});

describe('a column for each step', () => {
  const text = 'mdl,sta,cost_5,cost_15,cost_30\nA332,07:00:00,1.5,2.25,4\n';
  const flightIn = async (options) => (await read(text, { penaltyPer: 'second', ...options })).aircraft[0];

  test('gives a rising penalty on request', async () => {
    expect(await flightIn({ costs: 'steps' })).toMatchObject({
      latePenalty: 1.5,
      lateSteps: [
        { after: 300, penalty: 2.25 },
        { after: 900, penalty: 4 },
      ],
    });
    expect(await notesOn(text, { costs: 'steps' })).not.toMatch(/Not used|could be/);
  });

  test('gives one flat penalty otherwise', async () => {
    expect(await flightIn({ map: { latePenalty: 'cost_5' } })).not.toHaveProperty('lateSteps');
    expect(await notesOn(text)).toMatch(/set --costs to steps/);
  });

  test('is refused where the penalty falls, is missing, or begins elsewhere', async () => {
    const costs = 'steps';
    expect(await refusal(text.replace(',4', ',2'), { costs })).toMatch(/line 2, .*step 2, the penalty falls/);
    expect(await refusal(text.replace(',2.25', ','), { costs })).toMatch(/line 2, column 4 "cost_15"/);
    expect(await refusal(text, { costs, map: { latePenalty: 'cost_15' } })).toMatch(/begin with column 3/);
    expect(await refusal('mdl,sta\nA332,07:00\n', { costs })).toMatch(/no columns hold costs that rise/);
  });
});

test.each([
  ['a list', 'Flight,Type,ETA\nA1,A320,09:00\n'],
  ['a scenario file', JSON.stringify(paperExample())],
  ['an OR-Library file', '1 0\n0 90 100 300 1 2\n99999\n'],
])('a shift limit is set on %s', async (_, text) => {
  expect(await read(text, { maxShift: 0 })).toEqual({ ...(await read(text)), version: 2, maxShift: 0 });
  expect(await notesOn(text, { maxShift: 0 })).not.toMatch(/--max-shift/);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clockFace } from '../../../src/display/clock.ts';
import { flawsOf } from '../../../src/engine/model/flaws.ts';
import { previewImport } from '../../../src/formats/import/preview.ts';
import { draftSchema } from '../../../src/formats/scenario-schema.ts';
import { fieldsOf } from '../../../src/renderer/aircraft/fields.ts';
import { idMaker, withCopies, withoutAircraft } from '../../../src/renderer/aircraft/rows.ts';
import { withTexts } from '../../../src/renderer/aircraft/writing.ts';
import { fileOf } from '../../support/files.ts';
import { plane, readCase, scenarioOf } from '../../support/scenarios.ts';

const clock = { origin: '2026-03-01T00:00:00Z' };
const face = clockFace(clock);
const dayWith = (...targets) =>
  scenarioOf(
    targets.map((text, nth) => plane(`F${nth}`, face.read(text))),
    { clock },
  );

const write = (draft, rows) =>
  withTexts(
    draft,
    rows.map(({ at, ...texts }) => ({ id: at, texts: new Map(Object.entries(texts)) })),
    idMaker(draft.aircraft),
  );

function addedTargets(draft, texts) {
  const { aircraft } = write(
    draft,
    texts.split(' ').map((target) => ({ target })),
  );
  return aircraft
    .slice(draft.aircraft.length)
    .map(({ target }) => face.time(target).replace(/:00( |$)/, ''))
    .join(' ');
}

describe('the day of a time typed without one', () => {
  test.each([
    ['a night in order', '23:50 23:58 00:03', '23:50 23:58 00:03+1'],
    ['a night in no order', '00:03 23:50 00:20 23:58', '00:03+1 23:50 00:20+1 23:58'],
    ['a day in no order', '23:50 00:10 12:00 06:00 18:00', '23:50 00:10 12:00 06:00 18:00'],
    [
      'over a day, roughly in order',
      '05:00 12:00 11:50 18:00 23:59 00:30 06:00',
      '05:00 12:00 11:50 18:00 23:59 00:30+1 06:00+1',
    ],
    ['a list that names a day', '00:03 23:58 00:03+1', '00:03 23:58 00:03+1'],
  ])('pasting %s', (_, texts, shown) => expect(addedTargets(dayWith(), texts)).toBe(shown));

  test('a new flight follows the last one past midnight, or else joins the day’s traffic', () => {
    expect(addedTargets(dayWith('00:10', '23:50'), '00:20')).toBe('00:20+1');
    expect(addedTargets(dayWith('00:10', '18:00'), '23:50')).toBe('23:50');
    expect(addedTargets(dayWith('05:00', '23:00'), '05:30')).toBe('05:30');
    expect(addedTargets(dayWith('23:00'), '00:10 00:20')).toBe('00:10+1 00:20+1');
  });

  test('rubbing out the +1 moves a time to the scenario’s date', () => {
    const draft = write(dayWith(), [{ target: '00:03 +1' }]);
    expect(write(draft, [{ at: '1', target: '00:03:00' }]).aircraft[0].target).toBe(180);
  });
});

describe('when a target changes', () => {
  /** Each step is typed into the first flight of the draft as it comes back from the library. */
  const after = (draft, ...steps) =>
    steps.reduce(
      (now, texts) =>
        write(draftSchema.parse(JSON.parse(JSON.stringify(now))), [{ at: now.aircraft[0].id, ...texts }]),
      draft,
    );
  const windowIn = ({ aircraft: [{ earliest, latest }] }) =>
    `${face.short(earliest)} to ${face.short(latest)}`;
  const added = write(dayWith(), [{ target: '0702', class: 'M' }]);
  const imported = async (text, options = {}) => (await previewImport(fileOf(text), options)).draft;

  test('a window that the desk filled in moves with it, even by way of a slip', () => {
    expect(windowIn(after(added, { target: '0745' }))).toBe('07:44 to 08:15');
    expect(windowIn(after(added, { target: '7.45' }, { target: '' }, { target: '0745' }))).toBe(
      '07:44 to 08:15',
    );
  });

  test('an edge that was typed stays, even where it is the usual one', () => {
    expect(windowIn(after(added, { latest: '0900' }, { target: '0745' }))).toBe('07:44 to 09:00');
    expect(windowIn(after(added, { earliest: '0701', latest: '0732' }, { target: '0710' }))).toBe(
      '07:01 to 07:32',
    );
  });

  test('a window that an import filled in moves with it', async () => {
    const list = 'Flight,Type,Target\nBAW1,A320,07:02\n';
    expect(windowIn(after(await imported(list), { target: '0745' }))).toBe('07:44 to 08:15');
    expect(windowIn(after(await imported(list, { early: 300, late: 600 }), { target: '0745' }))).toBe(
      '07:40 to 07:55',
    );
  });

  test('an edge that the list gave stays', async () => {
    const list = 'Flight,Type,Earliest,Target,Latest\nBAW1,A320,07:01,07:02,07:32\n';
    expect(windowIn(after(await imported(list), { target: '0710' }))).toBe('07:01 to 07:32');
    expect(windowIn(after(await imported(list.replace(',07:32', ',')), { target: '0710' }))).toBe(
      '07:01 to 07:40',
    );
  });

  test('+10 is ten minutes later, and -5 is five sooner', () => {
    expect(windowIn(after(added, { latest: '+10' }))).toBe('07:01 to 07:42');
    expect(windowIn(after(added, { target: '-5' }))).toBe('06:56 to 07:27');
  });

  test('one that is no time is the only fault of its flight', () => {
    const slip = write(dayWith(), [{ target: '7.01', class: 'M' }]);
    expect([...flawsOf(slip)].map(({ path }) => path.at(-1))).toEqual(['target']);
    expect(windowIn(after(slip, { target: '7:01' }))).toBe('07:00 to 07:31');
  });
});

test('a window pasted as blank stays blank', () => {
  expect(write(dayWith(), [{ earliest: '', target: '7:00', latest: '' }]).aircraft).toMatchObject([
    { earliest: '', latest: '' },
  ]);
});

test.each(['day-700.json', 'day-150-all-rules.json', 'everything-1.json'])(
  'all of %s, copied into an empty list, is the same',
  (name) => {
    const scenario = readCase(name);
    const fields = fieldsOf(scenario);
    const rows = scenario.aircraft.map((aircraft) =>
      Object.fromEntries(fields.map(({ key, show }) => [key, show(aircraft)])),
    );
    const { aircraft } = write({ ...scenario, aircraft: [] }, rows);
    const essence = ({ earliest, target, latest, earlyPenalty, latePenalty, pin, runways = [] }) => [
      earliest,
      target,
      latest,
      earlyPenalty,
      latePenalty,
      pin,
      runways,
    ];
    expect(aircraft.map(essence)).toEqual(scenario.aircraft.map(essence));
  },
);

test('whatever is typed in a figure’s cell is either a finite number or kept as it was typed', () => {
  const keys = fc.constantFrom('earliest', 'target', 'latest', 'earlyPenalty', 'latePenalty');
  const texts = fc.string({ unit: fc.constantFrom(...'0123456789:+-., ez'.split('')), maxLength: 9 });
  const property = fc.property(keys, texts, (key, text) => {
    const value = write(dayWith('7:00'), [{ at: 'F0', [key]: text }]).aircraft[0][key];
    return value === text || Number.isFinite(value);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('under a pair matrix a copy has its original’s gaps, and none to the original itself', () => {
  const draft = scenarioOf([plane('a', 0), plane('b', 0)], {
    separation: {
      by: 'pair',
      matrix: [
        [0, 1],
        [2, 0],
      ],
    },
  });
  const copied = withCopies(draft, new Set(['a']), () => 'c');
  expect(copied.separation.matrix).toEqual([
    [0, '', 1],
    ['', 0, 1],
    [2, 2, 0],
  ]);
  expect(withoutAircraft(copied, new Set(['a'])).separation).toEqual(draft.separation);
});

test('a window that was filled in opens at a take-off’s target, and a typed one stays', () => {
  const earlyBy = ({ aircraft }) => aircraft.map(({ target, earliest }) => target - earliest);
  const typed = write(dayWith(), [
    { target: '7:00' },
    { target: '7:00', operation: 'D' },
    { target: '7:00', earliest: '6:59' },
  ]);
  expect(earlyBy(typed)).toEqual([60, 0, 60]);
  const swapped = write(
    typed,
    ['D', 'A', 'D'].map((operation, nth) => ({ at: typed.aircraft[nth].id, operation })),
  );
  expect(earlyBy(swapped)).toEqual([0, 60, 60]);
});
